import { read } from '../model/objects.js';
import { mapSchema } from './matching/map-schema.js';
import { resolveType, type ResolvedType } from './resolve-type.js';
import type { ModelRule, Rules, SchemaRule } from './rules-format.js';
import { ancestorsOf, submodelNames } from './submodel-names.js';
import { constraintRulesOf, valueRulesOf } from './walk-rules.js';

const namesIn = (type: ResolvedType | undefined): string[] =>
  type ? [...(type.name === undefined ? [] : [type.name]), ...namesIn(type.key), ...namesIn(type.element)] : [];

function groupsOf(model: ModelRule): string[] {
  return [
    ...(model.defaultSequence ?? []),
    ...constraintRulesOf(model).flatMap(([rule]) => rule.groups ?? []),
    ...valueRulesOf(model).flatMap(([rule]) => Object.entries(rule.convertGroups ?? {}).flat()),
  ];
}

/** The groups that are used, what they are made of, and those through which a caller can reach them. */
function relatedGroups({ groups = {} }: Rules, used: readonly string[]): Set<string> {
  const membersOf = (name: string): string[] => Object.values(read(groups, name) ?? {}).flat() as string[];
  const found = new Set(used.filter((name) => name !== 'Default'));
  for (const name of found) for (const other in groups) if (membersOf(other).includes(name)) found.add(other);
  for (const name of found) for (const member of membersOf(name)) found.add(member);
  return found;
}

/** Whether a name fits a pattern, in which `*` stands for any text. */
export const matchesName = (pattern: string, name: string): boolean =>
  new RegExp(`^${pattern.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*')}$`).test(name);

function matching(rules: Rules, pattern: string): string[] {
  const names = [...Object.keys(rules.models), ...Object.keys(rules.enums ?? {})];
  const found = names.filter((name) => matchesName(pattern, name));
  if (found.length > 0) return found;
  const near = names.filter((name) => name.toLowerCase().includes(pattern.toLowerCase().replaceAll('*', '')));
  const offered = near.length > 0 ? near : names;
  const list = `${offered.slice(0, 10).join(', ')}${offered.length > 10 ? ', …' : ''}`;
  throw new Error(`No model is called ${pattern}. ${near.length > 0 ? `Did you mean ${list}?` : `There are: ${list}`}`);
}

function refsIn(schema: SchemaRule | undefined): string[] {
  const names: string[] = [];
  mapSchema(schema ?? {}, { value: () => undefined, ref: (name) => names.push(name) });
  return names;
}

/** Some models, and the models, enums and shared schemas that they refer to. */
export function reachableFrom(rules: Rules, names: readonly string[]): { models: Set<string>; schemas: Set<string> } {
  const models = new Set(names);
  const schemas = new Set<string>();
  for (const name of models) {
    const model = read(rules.models, name) as ModelRule | undefined;
    if (!model) continue;
    const types = Object.entries(model.properties).flatMap(([key, rule]) =>
      namesIn(resolveType(rules, rule, ['models', name, 'properties', key])),
    );
    for (const other of [...types, ...ancestorsOf(rules, name), ...Object.values(submodelNames(rules, name))])
      models.add(other);
    for (const [rule] of constraintRulesOf(model)) for (const ref of refsIn(rule.$matches)) schemas.add(ref);
  }
  for (const name of schemas) for (const ref of refsIn(read(rules.schemas, name) as SchemaRule)) schemas.add(ref);
  return { models, schemas };
}

/** Keeps the models whose names match, and all that they refer to. */
export function selectModels(rules: Rules, patterns: readonly string[]): Rules {
  const { models: kept, schemas } = reachableFrom(
    rules,
    patterns.flatMap((pattern) => matching(rules, pattern)),
  );
  const used = Object.entries(rules.models).flatMap(([name, model]) => (kept.has(name) ? groupsOf(model) : []));
  const only = <T>(all: Record<string, T> = {}, names: Set<string>): Record<string, T> =>
    Object.fromEntries(Object.entries(all).filter(([name]) => names.has(name)));
  return {
    ...rules,
    groups: only(rules.groups, relatedGroups(rules, used)),
    enums: only(rules.enums, kept),
    models: only(rules.models, kept),
    schemas: only(rules.schemas, schemas),
    warnings: (rules.warnings ?? []).filter(({ model }) => kept.has(model) || schemas.has(model)),
  };
}
