/** One step of a path: a property's name, a map's key, or a position in a list or set. */
export type Key = string | number;

export type Data = Record<Key, unknown>;

export function isObject(value: unknown): value is Data {
  return typeof value === 'object' && value !== null;
}

/** Also true for an object literal of another realm. */
export function isPlain(value: unknown): value is Data {
  return isObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);
}

/** Reads a key, but never what every object inherits, such as `constructor`. */
export function read(holder: unknown, key: Key): unknown {
  return isObject(holder) && (!(key in Object.prototype) || Object.hasOwn(holder, key)) ? holder[key] : undefined;
}

/** Assigns through a setter if there is one. `__proto__` becomes an ordinary key. */
export function assign(holder: object, key: Key, value: unknown): void {
  if (key === '__proto__') define(holder, key, value);
  else (holder as Data)[key] = value;
}

/** Makes an ordinary own property, past any setter. */
export function define(holder: object, key: Key, value: unknown): void {
  Object.defineProperty(holder, key, { value, writable: true, enumerable: true, configurable: true });
}

/** A shallow copy with the same prototype. Read-only getters stay getters. */
export function copy(object: unknown): Data {
  const result = { ...(object as Data) };
  for (const key in result) {
    const descriptor = findDescriptor(object, key)!;
    if (descriptor.get && !descriptor.set) Object.defineProperty(result, key, { ...descriptor, configurable: true });
  }
  return Object.setPrototypeOf(result, Object.getPrototypeOf(object ?? {})) as Data;
}

/** The own or inherited descriptor of a key. */
export function findDescriptor(object: unknown, key: Key): PropertyDescriptor | undefined {
  if (!isObject(object)) return undefined;
  return Object.getOwnPropertyDescriptor(object, key) ?? findDescriptor(Object.getPrototypeOf(object), key);
}

/** Options without those that are `undefined`, so that they can be laid over defaults. */
export function withoutUndefined(options: object | undefined): Data {
  const result = { ...options } as Data;
  for (const key in result) if (result[key] === undefined) delete result[key];
  return result;
}
