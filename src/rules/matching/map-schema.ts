import type { Key } from '../../model/objects.js';
import type { SchemaOf } from './reduced-schema.js';

/** The keys of a reduced schema that hold the rules of a value, one schema, and a list of schemas. */
export const VALUE_KEYS = ['string', 'number', 'array', 'object'];
export const SCHEMA_KEYS = [
  'eachProperty',
  'whoseName',
  'propertyNames',
  'items',
  'contains',
  'not',
  'if',
  'then',
  'else',
];
export const LIST_KEYS = ['prefixItems', 'allOf', 'anyOf', 'oneOf'];

/** How to turn the two things that differ between a rules file, a loaded schema and source code. */
export interface SchemaMapping<P, R, Q, S> {
  value(rules: P, keys: readonly Key[]): Q;
  ref(ref: R, keys: readonly Key[]): S;
}

/** A copy of a schema in another form. It does not follow references. */
export function mapSchema<P, R, Q, S>(
  schema: SchemaOf<P, R>,
  mapping: SchemaMapping<P, R, Q, S>,
  keys: readonly Key[] = [],
): SchemaOf<Q, S> {
  const inner = (each: unknown, ...more: Key[]): SchemaOf<Q, S> =>
    mapSchema(each as SchemaOf<P, R>, mapping, [...keys, ...more]);
  const mapped = (key: string, entry: unknown): unknown => {
    if (key === 'ref') return mapping.ref(entry as R, [...keys, key]);
    if (VALUE_KEYS.includes(key)) return mapping.value(entry as P, [...keys, key]);
    if (SCHEMA_KEYS.includes(key)) return inner(entry, key);
    if (LIST_KEYS.includes(key)) return (entry as unknown[]).map((each, index) => inner(each, key, index));
    if (key !== 'properties') return entry;
    return Object.fromEntries(Object.entries(entry as object).map(([name, each]) => [name, inner(each, key, name)]));
  };
  const entries = Object.entries(schema).filter(([, entry]) => entry !== undefined);
  return Object.fromEntries(entries.map(([key, entry]) => [key, mapped(key, entry)]));
}
