import type { Entry } from './collection.js';
import { isObject } from './objects.js';

const idOf = (item: unknown): unknown => (isObject(item) ? item['id'] : undefined);

function contentOf(item: unknown): unknown {
  if (!isObject(item)) return undefined;
  return JSON.stringify(Object.values(item).map((value) => (isObject(value) ? 0 : String(value))));
}

/**
 * Finds which row each new item continues, after code changed a list: the same item, else one with the same `id`,
 * else an equal copy, else whatever stood at its position, unless their ids differ.
 */
export function matchRows(before: readonly Entry[], after: readonly Entry[]): (number | undefined)[] {
  // Equal items, such as two empty texts, must not trade places when a third one changes.
  const matches = after.map(([, item], index) =>
    before.length === after.length && Object.is(before[index]![1], item) ? index : undefined,
  );
  const taken = new Set(matches);
  const marks: ((item: unknown, index: number) => unknown)[] = [
    (item) => item ?? null,
    (item) => idOf(item) ?? undefined,
    contentOf,
    (item, index) => (idOf(item) == null ? index : undefined),
  ];
  for (const markOf of marks) {
    if (!matches.includes(undefined)) break;
    const free = new Map<unknown, number[]>();
    for (let index = before.length; index--;) {
      const mark = taken.has(index) ? undefined : markOf(before[index]![1], index);
      if (mark !== undefined) (free.get(mark) ?? free.set(mark, []).get(mark)!).push(index);
    }
    // A row without an id may get one when it is saved.
    const isLast = markOf === marks.at(-1);
    after.forEach(([, item], index) => {
      taken.add((matches[index] ??= free.get(isLast ? index : markOf(item, index))?.pop()));
    });
  }
  return matches;
}
