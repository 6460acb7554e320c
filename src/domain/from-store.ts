import { copy, define, read, type Key } from '../model/objects.js';
import type { Domain, KnownDomain } from './domain.js';

/** The part of a zustand store, or of the hook that `create` returns, that a form uses. */
export interface Store<S> {
  getState(): S;
  setState(state: Partial<S>): void;
  subscribe(listener: () => void): () => void;
}

/** What zustand's `persist` adds to a store. */
interface Persisted {
  readonly persist?: { hasHydrated?(): boolean };
}

const domains = /* @__PURE__ */ new WeakMap<object, Map<Key | undefined, KnownDomain>>();

function withValue(holder: unknown, [key, ...rest]: readonly Key[], value: unknown): unknown {
  if (key === undefined) return value;
  const next = Array.isArray(holder) ? [...(holder as unknown[])] : copy(holder);
  define(next, key, withValue(read(holder, key), rest, value));
  return next;
}

/**
 * Binds to plain data in a zustand store: its whole state, or what is under `key`. It writes immutably.
 * The same arguments give the same domain, so it may be called inline.
 */
export function fromStore<S>(store: Store<S>): Domain<S>;
export function fromStore<S, K extends keyof S & string>(store: Store<S>, key: K): Domain<NonNullable<S[K]>>;
export function fromStore(store: Store<object>, key?: string): Domain<unknown> {
  if (!store?.getState) throw new TypeError('fromStore takes the store itself, not its state.');
  const known = domains.get(store) ?? domains.set(store, new Map()).get(store)!;
  const domain: KnownDomain = known.get(key) ?? {
    immutable: true,
    get: () => (key === undefined ? store.getState() : read(store.getState(), key)),
    set(keys, value) {
      const [top, ...rest] = key === undefined ? keys : [key, ...keys];
      // With `persist`, the result is the promise of a storage that may yet fail.
      return store.setState(
        top === undefined ? (value as object) : { [top]: withValue(read(store.getState(), top), rest, value) },
      );
    },
    remove([name]) {
      const rest = copy(domain.get());
      delete rest[name!];
      // A second argument makes zustand replace its state, where it would merge.
      if (key === undefined) (store.setState as (state: object, replace: true) => void)(rest, true);
      else domain.set([], rest);
    },
    isLoading: () => (store as Persisted).persist?.hasHydrated?.() === false,
    subscribe: (listener) => store.subscribe(() => listener()),
  };
  known.set(key, domain);
  return domain;
}
