import type { Entry } from '../model/collection.js';
import { copy, define, isPlain, type Data } from '../model/objects.js';
import type { Getter } from './domain.js';

/**
 * A stand-in for an object with some properties changed. Getters and methods see the changes. One that reads a
 * `#private` field cannot run on a stand-in, and runs on the object itself.
 */
export function overlay(object: Data, changes: readonly Entry[]): Data {
  const changed = copy(object);
  // MobX-State-Tree keeps its views in getters of this kind, which a copy leaves out.
  for (const key of Object.getOwnPropertyNames(object)) {
    const own = Object.hasOwn(changed, key) ? undefined : Object.getOwnPropertyDescriptor(object, key);
    if (own?.get && !(own.get as Getter).stored && !(key in changed))
      Object.defineProperty(changed, key, { get: () => object[key], configurable: true });
  }
  for (const [key, value] of changes) define(changed, key, value);
  if (isPlain(object)) return changed;

  const attempt = (run: (self: Data) => unknown): unknown => {
    try {
      return run(standIn);
    } catch (error) {
      if (error instanceof TypeError) return run(object);
      throw error;
    }
  };
  const standIn: Data = new Proxy(changed, {
    get(_, key) {
      const value = attempt((self) => Reflect.get(changed, key, self));
      if (typeof value !== 'function' || key === 'constructor' || Object.hasOwn(changed, key)) return value;
      return (...parameters: unknown[]) => attempt((self) => Reflect.apply(value, self, parameters));
    },
  });
  return standIn;
}
