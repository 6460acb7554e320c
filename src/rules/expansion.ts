import { isObject } from '../model/objects.js';

/** Sharing may add this many values in any case, and multiply the rest by this much. */
const [FREE_VALUES, MAX_FACTOR] = [1_000_000, 10];

/** Deeper values, and cycles, are refused elsewhere. */
const MAX_DEPTH = 200;

/**
 * Whether a value shares its parts so often that it would be far larger if it were written out.
 * It looks at each object once, so that the answer comes before any work that would not end.
 */
export function expandsTooFar(root: unknown): boolean {
  const sizes = new Map<object, number>();
  let stored = 1;
  const sizeOf = (value: unknown, depth: number): number => {
    if (!isObject(value) || depth > MAX_DEPTH) return 1;
    if (!sizes.has(value)) {
      const members = Object.values(value);
      stored += members.length;
      sizes.set(value, 1);
      sizes.set(
        value,
        members.reduce<number>((sum, member) => sum + sizeOf(member, depth + 1), 1),
      );
    }
    return sizes.get(value)!;
  };
  return sizeOf(root, 0) > FREE_VALUES + MAX_FACTOR * stored;
}
