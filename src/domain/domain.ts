import type { Entry } from '../model/collection.js';
import type { Data, Key } from '../model/objects.js';

/** Where a form reads and assigns its values. Redux or MobX takes a few lines. */
export interface Domain<T> {
  get(): T;
  /** Assigns the value at a path, such as `['lines', 0, 'quantity']`. Everything above the last key exists. */
  set(keys: (string | number)[], value: unknown): void;
  /** Calls the listener after a change. It returns the function that stops that. */
  subscribe(listener: () => void): () => void;
}

/** What the built-in domains add, so that a form need not read everything again after each change. */
export interface KnownDomain<T = unknown> extends Domain<T> {
  /** Whether a changed object is always a new object. */
  readonly immutable?: boolean;
  /** Set on the form's own copy of `initial`: returns it, never to be changed again. */
  readonly release?: () => T;
  /** Hears assignments to one property, in place of `subscribe`. It returns the function that stops that. */
  readonly watch?: (holder: object, key: Key, listener: () => void) => () => void;
  /** Takes a key out of the plain object that holds it. An immutable domain is asked only about its top level. */
  readonly remove?: (keys: Key[]) => void;
  /** Whether saved data has yet to come. What changes until then is the start, and no edit. */
  readonly isLoading?: () => boolean;
  /** Makes a stand-in for an object with some properties changed, where a copy would not do. */
  readonly overlay?: (object: Data, changes: readonly Entry[]) => Data;
}

/** A getter that `watch` put over an ordinary property. It computes nothing. */
export type Getter = (() => unknown) & { stored?: true };
