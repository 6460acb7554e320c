import type { Collection, Entry } from './collection.js';
import { matchRows } from './match-rows.js';
import { isPlain } from './objects.js';
import {
  createProperty,
  type Declaration,
  type Empty,
  type Property,
  type PropertyType,
  type ValueOf,
} from './property.js';

const rows: Collection = {
  entries: (value) =>
    Array.isArray(value) || value instanceof Set ? Array.from(value, (item, index): Entry => [index, item]) : [],
  build(entries, like) {
    const items = entries.map((entry) => entry[1]);
    return like instanceof Set ? new Set(items) : items;
  },
  match: matchRows,
};

function keyed(key: Property): Collection {
  return {
    entries(value) {
      if (value instanceof Map) return Array.from(value, ([name, item]): Entry => [String(name), item]);
      return isPlain(value) ? Object.entries(value) : [];
    },
    build: (entries, like) =>
      like instanceof Map
        ? new Map(entries.map(([name, item]) => [mapKey(key, String(name)), item]))
        : Object.fromEntries(entries),
    keyOf: (text) => mapKey(key, text),
  };
}

/** A map's key in the type that its property declares. JSON and paths write every key as text. */
function mapKey(key: Property, text: string): unknown {
  if (key.accepts(text)) return text;
  const parsed = key.converter?.parse(text, { locale: 'en', timeZone: 'UTC', inputType: 'choice' });
  return (parsed?.ok ? parsed.value : null) ?? text;
}

/** Options about cascading may stand on the collection, as in Java. They take effect on the objects inside. */
function passDown(element: Property, { conversions, cascade }: Property): Property {
  const own = {
    ...element,
    conversions: conversions ? new Map([...conversions, ...(element.conversions ?? [])]) : element.conversions,
    cascade: element.cascade ?? cascade,
  };
  return own.element ? { ...own, element: passDown(own.element, own) } : own;
}

function collectionOf(type: PropertyType, element: Property, declarations: readonly object[]): Property<never> {
  if (!element?.kind)
    throw new TypeError(`${type.kind}() needs its element first, as in ${type.kind}(string()) or list(nested(Model)).`);
  const property = createProperty({ ...type, element }, declarations);
  return property.conversions || property.cascade === false
    ? { ...property, element: passDown(element, property) }
    : property;
}

/** An array. The element is itself a property, with its own constraints. */
export function list<T, N = false, E extends Empty = never>(
  element: Property<T>,
  ...declarations: Declaration<NoInfer<T>[], 'list', N, E>[]
): Property<ValueOf<T[], NoInfer<N>, NoInfer<E>>> {
  return collectionOf({ kind: 'list', accepts: Array.isArray, collection: rows }, element, declarations);
}

/** An array, as JSON has it, or a `Set`. Its paths have no index: `members[].name`. */
export function set<T, N = false, E extends Empty = never>(
  element: Property<T>,
  ...declarations: Declaration<NoInfer<T>[], 'set', N, E>[]
): Property<ValueOf<T[], NoInfer<N>, NoInfer<E>>> {
  const accepts = (value: unknown): boolean => Array.isArray(value) || value instanceof Set;
  return collectionOf({ kind: 'set', accepts, collection: rows }, element, declarations);
}

/** A plain object with text keys, as JSON has it, or a `Map`. Its paths read `prices[EUR]`. */
export function map<T, N = false, E extends Empty = never>(
  key: Property,
  value: Property<T>,
  ...declarations: Declaration<Record<string, NoInfer<T>>, 'map', N, E>[]
): Property<ValueOf<Record<string, T>, NoInfer<N>, NoInfer<E>>> {
  const accepts = (entries: unknown): boolean => isPlain(entries) || entries instanceof Map;
  // The copy tells a key's violations from its value's when one property is given for both.
  const own = { ...key, constraints: [...key.constraints] };
  return collectionOf({ kind: 'map', accepts, key: own, collection: keyed(key) }, value, declarations);
}
