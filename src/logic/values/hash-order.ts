import type { Budget } from '../budget.js';
import { Tagged } from './numbers.js';
import type { Value } from './value.js';

/** Java's `hashCode`, for the types whose code is the same in every run. */
function hashOf(value: Value, budget: Budget): number | undefined {
  if (value === null || typeof value === 'number') return value ?? 0;
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  if (typeof value === 'bigint') return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
  if (typeof value !== 'string') return value instanceof Tagged && !value.isFloating ? value.value : undefined;
  budget.step(value.length >> 4);
  let hash = 0;
  for (let at = 0; at < value.length; at++) hash = (Math.imul(hash, 31) + value.charCodeAt(at)) | 0;
  return hash;
}

/** The size of the hash table that Java makes when it is asked for a capacity. */
export const tableSize = (capacity: number): number => 2 ** Math.ceil(Math.log2(Math.max(capacity, 1)));

/** The order of a `HashMap`, which shows in a message that lists a set. Keys of other types keep their order. */
export function inHashOrder(entries: [Value, Value][], capacity: number, budget: Budget): [Value, Value][] {
  const hashes = entries.map(([key]) => hashOf(key, budget));
  if (hashes.includes(undefined)) return entries;
  const buckets = hashes.map((hash) => (hash! ^ (hash! >>> 16)) & (capacity - 1));
  return [...entries.keys()].sort((a, b) => buckets[a]! - buckets[b]!).map((index) => entries[index]!);
}
