// Any other library gives its structure as JSON Schema, and can check only whole objects.
// So a field is checked in an object that holds nothing else, and the issues of other fields are dropped.
import { read, type Key } from '../../model/objects.js';
import { PENDING, unsupported, type Layout, type Parsed, type Part } from '../part.js';
import { layoutOfAlternatives, layoutOfValues } from '../reading/alternatives.js';
import { layoutOfIntersection } from '../reading/intersections.js';
import { mapValues, once, skippedWhenMissing } from '../reading/parts.js';
import { keysOf, type StandardResult } from './standard-result.js';

interface JsonSchema {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly format?: string;
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: JsonSchema | boolean;
  readonly items?: JsonSchema | boolean;
  readonly prefixItems?: unknown;
  readonly anyOf?: readonly JsonSchema[];
  readonly oneOf?: readonly JsonSchema[];
  readonly allOf?: readonly JsonSchema[];
}

export interface StandardProperties {
  validate(value: unknown): StandardResult | Promise<StandardResult>;
  readonly jsonSchema: { input(options: { readonly target: string }): JsonSchema };
}

/** Where a value stands, and how to make a whole object around it. */
interface Place {
  readonly keys: readonly Key[];
  readonly surround: (value: unknown) => unknown;
}

const FORMATS: Readonly<Record<string, Layout>> = {
  date: { kind: 'date' },
  time: { kind: 'time' },
  'date-time': { kind: 'instant' },
};

const inside = ({ keys, surround }: Place, key: Key, hold: (value: unknown) => unknown): Place => ({
  keys: [...keys, key],
  surround: (value) => surround(hold(value)),
});

/**
 * What an object holds beside the field that is checked: its constants, which pick the variant of a union, and one
 * value of the wrong type, which keeps the library from running rules across fields that are not there.
 */
function companionsOf(properties: Readonly<Record<string, JsonSchema>>, key: string): object {
  const others = Object.entries(properties).filter(([name]) => name !== key);
  const constants = others.filter(([, each]) => 'const' in each || each.enum);
  const wrong = others.filter((other) => !constants.includes(other)).slice(-1);
  return Object.fromEntries<unknown>([
    ...constants.map(([name, each]) => [name, each.enum ? each.enum[0] : each.const] as const),
    ...(wrong.length ? wrong : constants.filter(([, each]) => each.enum && each.enum.length > 1).slice(-1)).map(
      ([name, { type }]) => [name, type === 'array' ? 0 : [[]]] as const,
    ),
  ]);
}

/** Reads a Standard Schema that offers Standard JSON Schema. */
export function readJsonSchema(standard: StandardProperties): Part {
  const document = standard.jsonSchema.input({ target: 'draft-2020-12' });
  let isAsync = false;

  function resolve(pointer: string): JsonSchema | undefined {
    const [start, ...keys] = pointer.split('/');
    const unescaped = keys.map((key) => decodeURIComponent(key).replace(/~1/g, '/').replace(/~0/g, '~'));
    return start === '#' ? (unescaped.reduce<unknown>(read, document) as JsonSchema | undefined) : undefined;
  }

  function layoutOfObject({ properties, required = [], additionalProperties: rest }: JsonSchema, place: Place): Layout {
    if (!properties && typeof rest === 'object') {
      const entry = inside(place, 'key', (key) => ({ key }));
      return { kind: 'record', element: once(() => partOf(rest, entry)) };
    }
    if (!properties) return unsupported('an object without properties');
    const entryOf = (each: JsonSchema, key: string): Part => {
      const companions = once(() => companionsOf(properties, key));
      const hold = (value: unknown) => ({ [key]: value, ...companions() });
      const part = partOf(each, inside(place, key, hold));
      return required.includes(key) ? part : skippedWhenMissing(part);
    };
    return { kind: 'object', entries: once(() => mapValues(properties, entryOf)) };
  }

  function layoutOf(schema: JsonSchema, place: Place): Layout {
    const { $ref, type, items, anyOf = schema.oneOf, allOf } = schema;
    const here = (each: JsonSchema): Part => partOf(each, place);
    if ($ref) return resolve($ref) ? layoutOf(resolve($ref)!, place) : unsupported(`a reference to ${$ref}`);
    if ('const' in schema || schema.enum) return layoutOfValues(schema.enum ?? [schema.const]);
    if (typeof type === 'object') return layoutOfAlternatives(type.map((each) => here({ ...schema, type: each })));
    if (type === 'string') return (read(FORMATS, schema.format ?? '') as Layout | undefined) ?? { kind: 'string' };
    if (type === 'integer' || type === 'number' || type === 'boolean') return { kind: type };
    if (type === 'null') return layoutOfValues([null]);
    if (type === 'array') {
      if (typeof items !== 'object' || schema.prefixItems) return unsupported('a tuple, or a list of anything');
      const row = inside(place, 0, (item) => [item]);
      return { kind: 'list', element: once(() => partOf(items, row)) };
    }
    if (anyOf && !schema.properties) return layoutOfAlternatives(anyOf.map(here));
    if (allOf && !schema.properties) return allOf.length > 1 ? layoutOfIntersection(allOf.map(here)) : here(allOf[0]!);
    return type === 'object' ? layoutOfObject(schema, place) : unsupported('of any type');
  }

  function partOf(schema: JsonSchema, place: Place): Part {
    const { keys, surround } = place;
    const parsedOf = ({ value, issues = [] }: StandardResult): Parsed => ({
      value,
      hasValue: false,
      issues: Array.from(issues, (issue) => ({ path: keysOf(issue), message: issue.message }))
        .filter(({ path }) => keys.every((key, index) => `${key}` === `${path[index]}`))
        .map(({ path, message }) => ({ path: path.slice(keys.length), message })),
    });
    const finish = (value: unknown): Parsed | Promise<Parsed> => {
      const result = standard.validate(surround(value));
      return result instanceof Promise ? result.then(parsedOf) : parsedOf(result);
    };
    const parseNow = (value: unknown): Parsed => {
      const parsed = isAsync ? PENDING : finish(value);
      if (!(parsed instanceof Promise)) return parsed;
      parsed.catch(() => {});
      isAsync = true;
      return PENDING;
    };
    return { ...layoutOf(schema, place), parseNow, parseLater: async (value) => finish(value), finish };
  }

  return partOf(document, { keys: [], surround: (value) => value });
}
