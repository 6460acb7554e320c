import { isObject, read, type Data } from '../../model/objects.js';

/** A value as it would be sent. An object has no entry for a property that is `null`, as that counts as missing. */
export function asSent(value: unknown): unknown {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (value instanceof Date) return value.toJSON() ?? '';
  if (value instanceof Set) return [...value];
  if (typeOf(value) !== 'object') return value;
  const entries = value instanceof Map ? [...value] : Object.entries(value as Data);
  return Object.fromEntries(entries.filter(([, entry]) => entry != null));
}

/** JSON Schema's name for the type of a value. A file is a string of bytes. */
export function typeOf(value: unknown): string {
  if (!isObject(value)) return value == null ? 'null' : typeof value;
  if (Array.isArray(value)) return 'array';
  return (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'File' ? 'string' : 'object';
}

/** The type as which a value passes a list of types, if it does. A `long` past 2^53 is held as text. */
export function typeAmong(value: unknown, types: readonly string[]): string | undefined {
  const type = typeOf(value);
  if (types.includes(type)) return type;
  const isWhole = typeof value === 'string' ? /^-?\d{16,}$/.test(value) : Number.isInteger(value);
  return isWhole && types.includes('integer') ? 'number' : undefined;
}

/** Whether a value is the one that a schema lists. */
export function isListed(listed: unknown, value: unknown): boolean {
  const [wanted, given] = [asSent(listed), asSent(value ?? null)];
  if (!isObject(wanted) || !isObject(given)) return wanted === given;
  const keys = Object.keys(wanted);
  return (
    typeOf(wanted) === typeOf(given) &&
    keys.length === Object.keys(given).length &&
    keys.every((key) => isListed(wanted[key], read(given, key)))
  );
}
