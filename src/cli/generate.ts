import { existsSync, realpathSync } from 'node:fs';
import { read } from '../model/objects.js';
import { loadRules } from '../rules/load-rules.js';
import { RulesError } from '../rules/rules-error.js';
import type { ConstraintRule, Rules, RuleWarning } from '../rules/rules-format.js';
import { versionOf } from '../rules/rules-version.js';
import { selectModels } from '../rules/select-models.js';
import { reportEmptyInputs } from './empty-inputs.js';
import { findInputs } from './find-inputs.js';
import { listUnchecked } from './list-unchecked.js';
import { mergeRules, withoutSources, type InputRules } from './merge-rules.js';
import { moduleText } from './module/module-text.js';
import { firstDifference, replaceFile } from './output-file.js';
import { readBundle } from './read-bundle.js';
import { readDocument } from './read-document.js';
import { readJavaFiles, type ServerFlags } from './read-java-files.js';
import { count, type Terminal } from './terminal.js';

/** The command line of `bound-form generate`. */
export interface GenerateOptions extends ServerFlags {
  readonly inputs: readonly string[];
  readonly out: string;
  readonly include: readonly string[] | undefined;
  readonly check: boolean;
  readonly wholePatterns: boolean;
}

async function readInputs(options: GenerateOptions, terminal: Terminal): Promise<InputRules[]> {
  const { out } = options;
  const inputs = findInputs(options.inputs);
  const { documents, bundles } = inputs;
  const parts = [
    ...documents.map((path) => readDocument(path, options, terminal.warn)),
    ...(inputs.sources.length > 0 ? [await readJavaFiles(inputs, options, terminal)] : []),
  ];
  reportEmptyInputs(inputs, parts, terminal.warn);
  parts.push(...bundles.map((path) => readBundle(path, terminal.warn)));
  const sources = [...documents, ...parts.flatMap((part) => part.referenced ?? [])].map((path) => realpathSync(path));
  if (existsSync(out) && sources.includes(realpathSync(out)))
    throw new Error(`${out} is an input. Give --out another file.`);
  return parts;
}

/** Puts the file and line before a fault that shows only when all inputs are joined. */
function located(error: unknown, parts: readonly InputRules[]): unknown {
  if (!(error instanceof RulesError)) return error;
  const part = parts.find(({ rules }) => error.keys.slice(0, 2).reduce<unknown>(read, rules));
  if (!part) return error;
  const source =
    part.locate?.(error.keys) ?? (error.keys.reduce<unknown>(read, part.rules) as ConstraintRule | undefined)?.$source;
  return new Error(`${source ? `${source.file}:${source.line}` : part.path}: ${error.message}`, { cause: error });
}

/** Without lines and paths, the output changes only when a rule does, and is the same on every machine. */
function forOutput({ groups = {}, enums = {}, models, schemas = {}, messages = {}, warnings = [] }: Rules): Rules {
  const plain = warnings.map(({ model, property, constraint, message }) =>
    JSON.stringify({ model, property, constraint, message }),
  );
  const used = <T extends object>(key: string, value: T): object =>
    Object.keys(value).length > 0 ? { [key]: value } : {};
  return {
    version: versionOf({ models, schemas }),
    ...used('groups', groups),
    ...used('enums', enums),
    models: Object.fromEntries(Object.entries(models).map(([name, model]) => [name, withoutSources(model)])),
    ...used('schemas', schemas),
    ...used('messages', messages),
    ...used(
      'warnings',
      [...new Set(plain)].sort().map((text) => JSON.parse(text) as RuleWarning),
    ),
  };
}

/** Reads the inputs and writes, or checks, the output. Nothing is written unless every input is sound. */
export async function generate(options: GenerateOptions, terminal: Terminal): Promise<void> {
  const { out, include, check } = options;
  const parts = await readInputs(options, terminal);
  let rules = mergeRules(parts);
  let warnings: readonly RuleWarning[];
  try {
    if (include) rules = selectModels(rules, include);
    ({ warnings } = loadRules(rules));
  } catch (error) {
    throw located(error, parts);
  }
  const noted = parts.flatMap((part) => part.listed ?? []).filter(({ model }) => !include || read(rules.models, model));
  listUnchecked(warnings, noted, terminal);
  if (
    [rules.models, rules.enums, rules.groups, rules.messages].every((table = {}) => Object.keys(table).length === 0)
  ) {
    throw new Error(`Found no models and no messages in ${options.inputs.join(', ')}.`);
  }

  const text = /\.json$/i.test(out) ? `${JSON.stringify(forOutput(rules), null, 2)}\n` : moduleText(forOutput(rules));
  const line = firstDifference(out, text);
  if (line > 0 && check) {
    const state = existsSync(out) ? `is out of date, first at line ${line}` : 'does not exist';
    throw new Error(`${out} ${state}. Run the same command without --check.`);
  }
  // An untouched file starts no rebuild in a watcher.
  if (line > 0) replaceFile(out, text);
  const content = count(Object.keys(rules.models).length, 'model');
  terminal.print(line > 0 ? `Wrote ${content} to ${out}.` : `${out} is up to date, with ${content}.`);
}
