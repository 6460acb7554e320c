import { isObject, isPlain } from './objects.js';

const contentOf = (value: unknown): unknown => (value instanceof Set || value instanceof Map ? [...value] : value);

/** `null`, `undefined`, `''` and an empty collection all look the same on screen. */
export const isEmpty = (value: unknown): boolean =>
  value == null || value === '' || (contentOf(value) as unknown[]).length === 0;

/** Equality by content. An object whose content is hidden, or that lies too deep, equals only itself. */
export function equal(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b) || (isEmpty(a) && isEmpty(b))) return true;
  if (!isObject(a) || !isObject(b) || depth > 9 || a.constructor !== b.constructor) return false;
  if (a instanceof Date) return +a === +b;
  const [left, right] = [a, b].map(contentOf) as [typeof a, typeof b];
  const keys = Object.keys({ ...left, ...right });
  return (
    (keys.length ? left['length'] === right['length'] && !(a instanceof Blob) : isPlain(a)) &&
    keys.every((key) => equal(left[key], right[key], depth + 1))
  );
}

/** Whether two values are the same, or are arrays or objects that hold the same things. */
export function shallowEqual(a: unknown, b: unknown): boolean {
  if (a === b || !isObject(a) || !isObject(b)) return a === b;
  for (const key in a) if (!Object.is(a[key], b[key])) return false;
  for (const key in b) if (!(key in a)) return false;
  return true;
}
