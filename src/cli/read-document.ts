import { basename, dirname, join, resolve } from 'node:path';
import { isPlain, type Key } from '../model/objects.js';
import { readSchemas, type SchemaOptions } from '../rules/openapi/read-schemas.js';
import type { SchemaFile } from '../rules/openapi/schema-node.js';
import { RulesError } from '../rules/rules-error.js';
import type { Rules, RuleSource } from '../rules/rules-format.js';
import { assertRulesShape } from '../rules/rules-shape.js';
import { constraintRulesOf } from '../rules/walk-rules.js';
import type { InputRules } from './merge-rules.js';
import { parseJson } from './parse-json.js';
import { parseYaml } from './parse-yaml.js';
import { readText } from './read-text.js';

type OpenFile = SchemaFile & { readonly locate: (keys: readonly Key[]) => RuleSource };

const SCHEMA_KEYWORDS = [
  '$schema',
  '$defs',
  '$ref',
  'definitions',
  'components',
  'properties',
  'type',
  'allOf',
  'oneOf',
  'anyOf',
];

/** Parses each file once, so that references between files can go round. */
function open(path: string, opened: Map<string, OpenFile>, notice: (text: string) => void): OpenFile {
  let file = opened.get(resolve(path));
  if (file) return file;
  if (!/\.(json|ya?ml)$/i.test(path)) throw new Error(`${path} is not a .json, .yaml or .yml file`);
  const parsed = (/\.json$/i.test(path) ? parseJson : parseYaml)(path, readText(path, notice));
  file = {
    root: parsed.root,
    name: basename(path).replace(/(\.schema)?\.\w+$/i, ''),
    locate: (keys) => ({ file: path, line: parsed.lineOf(keys) }),
    spelling: parsed.spelling,
    open: (relative) => open(join(dirname(path), relative), opened, notice),
  };
  opened.set(resolve(path), file);
  return file;
}

function readRulesFile({ root, locate }: OpenFile): Rules {
  try {
    assertRulesShape(root);
  } catch (error) {
    if (!(error instanceof RulesError)) throw error;
    const { file, line } = locate(error.keys);
    throw new Error(`${file}:${line}: ${error.message}`, { cause: error });
  }
  // YAML aliases share objects, and each use has a place of its own.
  const rules = JSON.parse(JSON.stringify(root)) as Rules;
  for (const [name, model] of Object.entries(rules.models)) {
    for (const [rule, keys] of constraintRulesOf(model)) rule.$source ??= locate(['models', name, ...keys]);
  }
  for (const [index, warning] of rules.warnings?.entries() ?? []) warning.source ??= locate(['warnings', index]);
  return rules;
}

/** Reads a JSON or YAML file, whose content says whether it is OpenAPI, a JSON Schema or rules. */
export function readDocument(path: string, options: SchemaOptions, notice: (text: string) => void): InputRules {
  const opened = new Map<string, OpenFile>();
  const file = open(path, opened, notice);
  const has = (key: string): boolean => isPlain(file.root) && Object.hasOwn(file.root, key);
  const isOpenApi = has('openapi') || has('swagger');
  if (!isOpenApi && (has('models') || (has('version') && (has('groups') || has('enums'))))) {
    return { path, rules: readRulesFile(file), locate: file.locate };
  }
  if (!isOpenApi && !SCHEMA_KEYWORDS.some(has)) {
    throw new Error(
      `${path}:1: is not OpenAPI (no "openapi" key), a JSON Schema (no "properties") or a rules file (no "models").`,
    );
  }
  const rules = readSchemas(file, options);
  return { path, rules, referenced: [...opened.keys()] };
}
