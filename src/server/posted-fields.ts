import { childProperty, parsePath } from '../model/path.js';
import type { Property } from '../model/property.js';

/** One name and value of a posted form. */
export interface Posted {
  /** The steps of its name. `[]` is the empty key. */
  readonly keys: readonly string[];
  /** `''` also stands for a file input with no file. */
  readonly value: string | File;
  /** How its name says that it is to be read, such as `locale=de-DE`. */
  readonly format: string | undefined;
}

/** A map of such maps, in which every well-formed path exists. */
function anyMap(): Property {
  const map = { kind: 'map' } as { -readonly [K in keyof Property]: Property[K] };
  return (map.key = map.element = map);
}

/**
 * Cuts a name into its keys. Which property a key means is decided later, object by object, because that depends on
 * the posted discriminators.
 */
export function keysOfName(name: string): string[] | undefined {
  return parsePath(anyMap(), name)?.map((step) => step.key as string);
}

/** Undoes what posting does to a value: line breaks become CRLF, and no file becomes an empty one. */
export function postedValue(value: string | File): string | File {
  if (typeof value === 'string') return value.replace(/\r\n/g, '\n');
  // Servers and React name a nameless part in several ways.
  return !value.size && /^(|blob|undefined)$/.test(value.name ?? '') ? '' : value;
}

/** The fields, other than empty ones, that were posted for a place itself. */
export function filledAt(fields: readonly Posted[], depth: number): Posted[] {
  return fields.filter(({ keys, value }) => value && keys.length === depth);
}

/** The fields that go deeper than `depth`, by their next key, in the order of posting. */
export function byKey(fields: readonly Posted[], depth: number): Map<string, Posted[]> {
  const groups = new Map<string, Posted[]>();
  for (const field of fields) {
    const key = field.keys[depth];
    if (key !== undefined) (groups.get(key) ?? groups.set(key, []).get(key)!).push(field);
  }
  return groups;
}

/** Whether one row may post these keys several times, as a checkbox group does. */
function repeats(element: Property, keys: readonly string[]): boolean {
  const property = keys.reduce<Property | undefined>((parent, key) => parent && childProperty(parent, key), element);
  return !property || !!property.element || keys.includes('');
}

/** Deals fields with no index, such as `members[].name`, into rows. Their keys inside a row start at `depth`. */
export function splitRows(element: Property, fields: readonly Posted[], depth: number): Posted[][] {
  const counts = new Map<string | undefined, number>();
  const named = fields.map((field) => {
    const keys = field.keys.slice(depth);
    const name = repeats(element, keys) ? undefined : JSON.stringify(keys);
    const turn = counts.get(name) ?? 0;
    counts.set(name, turn + 1);
    return { field, name, turn };
  });
  const rows: Posted[][] = [];
  // When every row posts every name, their order does not matter. Otherwise a name that comes again starts a row.
  const complete = !counts.has(undefined) && new Set(counts.values()).size === 1;
  const seen = new Set<string>();
  let row = 0;
  for (const { field, name, turn } of named) {
    if (name && seen.has(name)) {
      seen.clear();
      row++;
    }
    if (name) seen.add(name);
    (rows[complete ? turn : row] ??= []).push(field);
  }
  return rows;
}
