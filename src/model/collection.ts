import type { Key } from './objects.js';

export type Entry = readonly [key: Key, value: unknown];

/** How to work with the values of a list, set or map. The property carries it, so a flat form ships none of it. */
export interface Collection {
  /** Positions for a list or set, and keys as text for a map. Anything else has no entries. */
  entries(value: unknown): Entry[];
  /** A new collection of the same sort as `like`: an array or `Set`, a plain object or `Map`. */
  build(entries: readonly Entry[], like: unknown): unknown;
  /** For a list or set: for each entry of `after`, the position in `before` of the entry that it continues. */
  match?(before: readonly Entry[], after: readonly Entry[]): (number | undefined)[];
  /** For a map: a key in the type that its property declares. */
  keyOf?(text: string): unknown;
}
