import { assign, findDescriptor, type Data, type Key } from '../model/objects.js';
import type { Getter } from './domain.js';
import { isMobx, MOBX_FIX } from './mobx.js';

interface Watch {
  readonly listeners: Set<() => void>;
  restore: (() => void) | undefined;
}

const watches = /* @__PURE__ */ new WeakMap<object, Map<Key, Watch>>();

/** Tells whoever watches a property that it has been assigned. */
export function announce(holder: object, key: Key): void {
  for (const listener of [...(watches.get(holder)?.get(key)?.listeners ?? [])]) listener();
}

/** Puts an accessor over a property, and returns the function that leaves the object as it would be without it. */
function intercept(holder: object, key: Key): (() => void) | undefined {
  if (isMobx(holder)) {
    if (process.env.NODE_ENV !== 'production')
      console.error(`bound-form: changes to "${key}" cannot be seen. ${MOBX_FIX}`);
    return undefined;
  }
  const own = Object.getOwnPropertyDescriptor(holder, key);
  const found = findDescriptor(holder, key);
  if (own ? !own.configurable : !Object.isExtensible(holder)) return undefined;
  if (found && !found.set && !found.writable) return undefined;

  let value: unknown = found?.value;
  // A property that the object lacks stays out of `Object.keys` and JSON until it is assigned.
  let exists = !!own;
  const get: Getter = found?.set ? found.get! : Object.assign(() => value, { stored: true as const });
  function set(this: Data, next: unknown): void {
    if (found?.set) found.set.call(this, next);
    else if (Object.isFrozen(holder)) throw new TypeError(`Cannot assign to ${key} of a frozen object`);
    else {
      value = next;
      if (!exists) exists = Reflect.defineProperty(holder, key, { enumerable: true });
    }
    announce(holder, key);
  }
  Object.defineProperty(holder, key, { get, set, enumerable: !!own?.enumerable, configurable: true });

  return () => {
    const current = Object.getOwnPropertyDescriptor(holder, key);
    if (current?.set !== set) return;
    if (!exists) Reflect.deleteProperty(holder, key);
    else Reflect.defineProperty(holder, key, own?.set ? own : { value, writable: true });
  };
}

/** Deletes a property, and goes on watching for it if anyone does. */
export function removeKey(holder: object, key: Key): void {
  const entry = watches.get(holder)?.get(key);
  entry?.restore?.();
  if (!Reflect.deleteProperty(holder, key)) assign(holder, key, undefined);
  if (entry) entry.restore = intercept(holder, key);
}

/** Calls the listener after each assignment to a property. The last one to stop takes the accessor away. */
export function watch(holder: object, key: Key, listener: () => void): () => void {
  const known = watches.get(holder) ?? watches.set(holder, new Map()).get(holder)!;
  const entry = known.get(key) ?? { listeners: new Set(), restore: intercept(holder, key) };
  known.set(key, entry);
  entry.listeners.add(listener);
  return () => {
    if (!entry.listeners.delete(listener) || entry.listeners.size) return;
    known.delete(key);
    entry.restore?.();
  };
}
