import { isObject, type Key } from '../model/objects.js';

/** A fault in a rules file. `keys` leads to the place, so that the command can find its line. */
export class RulesError extends Error {
  readonly keys: readonly Key[];

  constructor(keys: readonly Key[], cause: string) {
    const step = (key: Key): string => (/^[A-Za-z_$][\w$]*$/.test(`${key}`) ? `.${key}` : `[${JSON.stringify(key)}]`);
    super(`rules${keys.map(step).join('')}: ${cause}`);
    this.keys = keys;
  }
}

/** A value in a few words, for an error message. */
export function shown(value: unknown): string {
  if (isObject(value)) return Array.isArray(value) ? 'a list' : 'an object';
  if (typeof value === 'string') return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
  return typeof value === 'function' ? 'a function' : String(value);
}

/** Gives the place to an error that a factory throws. */
export function atPlace<T>(keys: readonly Key[], make: () => T): T {
  try {
    return make();
  } catch (error) {
    throw error instanceof RulesError ? error : new RulesError(keys, (error as Error).message);
  }
}
