import type { Entry } from '../model/collection.js';
import { copy, define, isPlain, type Data } from '../model/objects.js';

/**
 * A stand-in for an object with some properties changed. Getters and methods see the changes. One that reads a
 * `#private` field cannot run on a stand-in, and runs on the object itself.
 */
export function overlay(object: Data, changes: readonly Entry[]): Data {
  const changed = copy(object);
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
