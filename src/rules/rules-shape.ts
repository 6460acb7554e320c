import { isPlain, type Data, type Key } from '../model/objects.js';
import { expandsTooFar } from './expansion.js';
import { LIST_KEYS, SCHEMA_KEYS, VALUE_KEYS } from './matching/map-schema.js';
import { RulesError, shown } from './rules-error.js';
import type { Rules } from './rules-format.js';

type Shape = (value: unknown, keys: readonly Key[]) => void;

/** Far above real use, and far below the end of the stack. It also stops an object that holds itself. */
const MAX_DEPTH = 100;

const JSON_TYPES = ['string', 'number', 'integer', 'boolean', 'array', 'object', 'null'];

function is(expected: string, test: (value: unknown) => boolean): Shape {
  return (value, keys) => {
    if (keys.length > MAX_DEPTH) throw new RulesError(keys.slice(0, 4), `is nested more than ${MAX_DEPTH} levels deep`);
    if (value === undefined) throw new RulesError(keys, `is missing; it must be ${expected}`);
    if (!test(value)) throw new RulesError(keys, `must be ${expected}, not ${shown(value)}`);
  };
}

function listOf(item: Shape): Shape {
  return (value, keys) => {
    is('a list', Array.isArray)(value, keys);
    for (const [index, entry] of (value as unknown[]).entries()) item(entry, [...keys, index]);
  };
}

function recordOf(item: Shape): Shape {
  return (value, keys) => {
    is('an object', isPlain)(value, keys);
    for (const [key, entry] of Object.entries(value as Data)) item(entry, [...keys, key]);
  };
}

/** Unknown keys are refused, since a misspelt one would switch a rule off. */
function objectOf(shapes: Record<string, Shape>, required: string[] = [], attribute?: Shape): Shape {
  return (value, keys) => {
    is('an object', isPlain)(value, keys);
    for (const key of new Set([...Object.keys(value as Data), ...required])) {
      const entry = (value as Data)[key];
      const shape = Object.hasOwn(shapes, key) ? shapes[key] : key.startsWith('$') ? undefined : attribute;
      if (!shape) throw new RulesError([...keys, key], `is not one of the keys ${Object.keys(shapes).join(', ')}`);
      if (entry !== undefined || required.includes(key)) shape(entry, [...keys, key]);
    }
  };
}

function rulesShape(): Shape {
  const isScalar = (value: unknown): boolean => ['string', 'boolean'].includes(typeof value) || Number.isFinite(value);
  const text = is('text', (value) => typeof value === 'string');
  const name = is('a name', (value) => typeof value === 'string' && value !== '');
  const flag = is('true or false', (value) => typeof value === 'boolean');
  const names = listOf(name);
  const values = listOf(is('text, a number, true or false', isScalar));
  const source = objectOf({ file: text, line: is('a whole number', Number.isInteger) }, ['file', 'line']);
  const json: Shape = (value, keys) => {
    if (Array.isArray(value)) listOf(json)(value, keys);
    else if (isPlain(value)) recordOf(json)(value, keys);
    else if (value !== null) is('a JSON value', isScalar)(value, keys);
  };
  const constraints: Shape = listOf(
    objectOf(
      {
        type: name,
        message: text,
        groups: names,
        payload: json,
        $severity: is('"warning", or left out', (value) => value === 'warning'),
        $parts: (value, keys) => constraints(value, keys),
        $single: flag,
        $or: flag,
        $serverOnly: name,
        $path: (value, keys) => (Array.isArray(value) ? listOf(text) : text)(value, keys),
        $matches: (value, keys) => schema(value, keys),
        $logic: recordOf(json),
        $value: recordOf(json),
        $reads: listOf(text),
        $source: source,
      },
      ['type'],
      json,
    ),
  );
  const each = (keys: string[], shape: Shape): object => Object.fromEntries(keys.map((key) => [key, shape]));
  const inner: Shape = (value, keys) => schema(value, keys);
  const schema: Shape = objectOf({
    ref: name,
    type: listOf(is('a type of JSON Schema', (value) => JSON_TYPES.includes(value as string))),
    enum: listOf(json),
    properties: recordOf(inner),
    ...each(['nullable', 'unsure'], flag),
    ...each(['required', 'unsureWithout'], listOf(text)),
    ...each(['itemsFrom', 'minContains', 'maxContains'], is('a whole number', Number.isInteger)),
    ...each(
      VALUE_KEYS,
      objectOf({ type: name, constraints, elements: objectOf({ type: name }), keys: objectOf({ type: name }) }, [
        'type',
      ]),
    ),
    ...each(SCHEMA_KEYS, inner),
    ...each(LIST_KEYS, listOf(inner)),
  });
  const element: Record<string, Shape> = {
    type: name,
    values,
    label: text,
    emptyAs: is('"text" or "undefined"', (value) => value === 'text' || value === 'undefined'),
    nullWhenEmpty: flag,
    initial: json,
    missingAs: json,
    nullAs: json,
    filledByServer: listOf(is('"missing" or "null"', (value) => value === 'missing' || value === 'null')),
    anyValue: flag,
    constraints,
    valid: flag,
    convertGroups: recordOf(name),
  };
  Object.assign(element, { elements: objectOf(element), keys: objectOf(element) });
  const model = {
    extends: name,
    defaultSequence: names,
    discriminator: name,
    submodels: recordOf(name),
    properties: recordOf(objectOf(element, ['type'])),
    constraints,
  };
  const warning = { model: text, property: text, constraint: text, message: text };
  return objectOf(
    {
      $schema: text,
      version: json,
      groups: recordOf(objectOf({ extends: names, sequence: names })),
      enums: recordOf(values),
      models: recordOf(objectOf(model, ['properties'])),
      schemas: recordOf(schema),
      messages: recordOf(recordOf(text)),
      warnings: listOf(objectOf({ ...warning, source }, Object.keys(warning))),
    },
    ['models'],
  );
}

/** Checks keys and JSON types. Whether the names refer to anything shows when the rules are loaded. */
export function assertRulesShape(value: unknown): asserts value is Rules {
  if (typeof value === 'string') throw new RulesError([], 'must be an object, not text. Parse the JSON first');
  if (isPlain(value)) {
    if (value['version'] === '1' || value['version'] === '2') {
      throw new RulesError(['version'], `must be the number ${value['version']}, without quotes`);
    }
    // A later version may differ in any way, so this comes before all else.
    if (![undefined, 1, 2].includes(value['version'] as number)) {
      throw new RulesError(
        ['version'],
        `${shown(value['version'])} is unknown; this bound-form reads versions 1 and 2`,
      );
    }
    if ('openapi' in value || 'swagger' in value) throw new RulesError([], 'is an OpenAPI document. Use fromOpenApi');
  }
  if (expandsTooFar(value)) {
    throw new RulesError([], 'shares its parts so often that, written out, it would have millions of values');
  }
  rulesShape()(value, []);
}
