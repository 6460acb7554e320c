import { useSyncExternalStore } from 'react';
import type { Readable } from '../binding/controller/index.js';

/** Reads a part of a store. The selector must give the same result for the same state. */
export function useStore<S, R>(store: Readable<S>, select: (state: S) => R): R {
  const read = (): R => select(store.getState());
  return useSyncExternalStore(store.subscribe, read, read);
}
