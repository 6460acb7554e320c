import { isDeepStrictEqual } from 'node:util';
import { read, type Key } from '../model/objects.js';
import { KINDS } from '../rules/resolve-type.js';
import type { ModelRule, Rules, RuleSource } from '../rules/rules-format.js';
import { constraintRulesOf, valueRulesOf } from '../rules/walk-rules.js';
import type { Listed } from './list-unchecked.js';

/** What one input gave. */
export interface InputRules {
  readonly path: string;
  readonly rules: Rules;
  /** Finds a place in `rules`, where the input has the same form. */
  readonly locate?: (keys: readonly Key[]) => RuleSource;
  /** What the browser cannot check, for the command to list. It is not written to the output. */
  readonly listed?: readonly Listed[];
  /** The further files that it took in. */
  readonly referenced?: readonly string[];
}

/** A copy of a model's rule that no longer says where it was read. */
export function withoutSources(model: ModelRule): ModelRule {
  const copy = structuredClone(model);
  for (const [rule] of constraintRulesOf(copy)) delete rule.$source;
  return copy;
}

/** Joins one table of all inputs, sorted by name. Two inputs may define a name only in the same way. */
function join<T>(
  inputs: readonly InputRules[],
  what: string,
  table: (rules: Rules) => Record<string, T> | undefined,
  comparable: (value: T) => unknown = (value) => value,
): Record<string, T> {
  const joined = new Map<string, { value: T; path: string }>();
  for (const { path, rules } of inputs) {
    for (const [name, value] of Object.entries(table(rules) ?? {})) {
      const earlier = joined.get(name);
      if (!earlier) joined.set(name, { value, path });
      else if (!isDeepStrictEqual(comparable(earlier.value), comparable(value))) {
        throw new Error(
          `${earlier.path} and ${path} define the ${what} ${name} differently. Rename one, or generate a file for each.`,
        );
      }
    }
  }
  return Object.fromEntries([...joined.keys()].sort().map((name) => [name, joined.get(name)!.value]));
}

/** One input's model called `File` must not take the place of the built-in type in another. */
function protectBuiltIns(inputs: readonly InputRules[]): void {
  const declares = ({ rules }: InputRules, name: string): boolean =>
    !!(read(rules.models, name) ?? read(rules.enums, name));
  for (const name of Object.keys(KINDS).filter((type) => inputs.some((input) => declares(input, type)))) {
    const use = new RegExp(`(?<=^|[<,]\\s*)${name}(?=$|\\s*[<>,[])`, 'g');
    const models = inputs.filter((input) => !declares(input, name)).flatMap(({ rules }) => Object.values(rules.models));
    for (const [rule] of models.flatMap(valueRulesOf)) if (rule.type) rule.type = rule.type.replace(use, '$$$&');
  }
}

/** The rules of all inputs as one. */
export function mergeRules(inputs: readonly InputRules[]): Rules {
  protectBuiltIns(inputs);
  const locales = [...new Set(inputs.flatMap(({ rules }) => Object.keys(rules.messages ?? {})))].sort();
  const bundle = (locale: string): Record<string, string> =>
    join(inputs, 'message', (rules) => read(rules.messages, locale) as Record<string, string> | undefined);
  return {
    version: 1,
    groups: join(inputs, 'group', (rules) => rules.groups),
    enums: join(inputs, 'enum', (rules) => rules.enums),
    models: join(inputs, 'model', (rules) => rules.models, withoutSources),
    schemas: join(inputs, 'schema', (rules) => rules.schemas),
    messages: Object.fromEntries(locales.map((locale) => [locale, bundle(locale)])),
    warnings: inputs.flatMap(({ rules }) => rules.warnings ?? []),
  };
}
