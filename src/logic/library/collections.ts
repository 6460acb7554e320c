import type { Budget } from '../budget.js';
import { fail, giveUp } from '../failures.js';
import { immutable, List, type Collection } from '../values/collections.js';
import { tableSize } from '../values/hash-order.js';
import { KeySet } from '../values/keyed.js';
import { numberIn, truthIn } from '../values/numbers.js';
import type { Lambda } from '../values/objects.js';
import { compare, equal, joined, present, type Value } from '../values/value.js';
import type { Functions } from './functions.js';

/** Orders by a comparator, or naturally where there is none. */
export const comparing =
  (comparator: Lambda | null, budget: Budget) =>
  (a: Value, b: Value): number => {
    budget.step(typeof a === 'string' ? 1 + (a.length >> 4) : 1);
    return comparator ? Number(numberIn(comparator.call(a, b))) : compare(a, b);
  };

/** The first of the largest items, or with a sign of -1 of the smallest. */
export function extreme(
  items: Iterable<Value>,
  sign: number,
  order: (a: Value, b: Value) => number,
): Value | undefined {
  let best: Value | undefined;
  for (const item of items) if (best === undefined || sign * order(item, best) > 0) best = item;
  return best;
}

/** Throws for a capacity that Java refuses. */
export const capacityOf = (capacity: number): number =>
  capacity < 0 ? fail('IllegalArgumentException') : tableSize(Math.min(capacity, 2 ** 30));

const copy = (items: Collection, budget: Budget): List => new List(items.values(budget));
const setOf = (items: Collection, budget: Budget): KeySet => new KeySet('linked').addAll(items.values(budget), budget);
const found = (value: Value | undefined): Value => (value === undefined ? fail('NoSuchElementException') : value);

function distinctSet(items: List, budget: Budget): KeySet {
  const set = immutable(setOf(items, budget), budget);
  return set.size < items.size ? fail('IllegalArgumentException') : set;
}

function addAll(target: Collection, items: Collection, budget: Budget): boolean {
  target.change();
  return items.values(budget).filter((item) => target.add(item, budget)).length > 0;
}

function removeWhere(target: Collection, test: (item: Value, index: number) => boolean, budget: Budget): boolean {
  target.change();
  const { size } = target;
  const kept = target.values(budget).filter((item, index) => {
    budget.step();
    const goes = test(item, index);
    if (goes && target instanceof KeySet) target.remove(item, budget);
    return !goes;
  });
  if (target instanceof List) replaceItems(target, kept);
  return kept.length < size;
}

function replaceItems(list: List, items: Value[]): void {
  list.change();
  list.items.length = items.length;
  items.forEach((item, index) => (list.items[index] = item));
}

function remove(target: Collection, value: Value, budget: Budget): boolean {
  if (target instanceof KeySet) return target.remove(value, budget);
  const position = (target as List).indexOf(value, budget);
  return removeWhere(target, (_, index) => index === position, budget);
}

const sort = (list: List, comparator: Lambda | null, budget: Budget): void =>
  replaceItems(list, list.values(budget).sort(comparing(comparator, budget)));

/** Java gives a view, which a copy can stand for only while neither changes. */
const view = <T extends Collection>(items: T): T => items.share();

function subList(list: List, start: number, end: number): List {
  if (start < 0 || start > end || end > list.size) giveUp('it takes a part outside a list');
  return view(Object.assign(new List(view(list).items.slice(start, end)), { refusesNull: list.refusesNull }));
}

export const containsAll = (all: Collection, items: Collection, budget: Budget): boolean =>
  items.values(budget).every((item) => all.has(item, budget));

/** Whether two collections share an item. Which of them Java asks shows only if one refuses `null`. */
export function overlap(a: Collection, b: Collection, budget: Budget): boolean {
  const [first, second] = [a, b].map((items) => items.values(budget)) as [Value[], Value[]];
  if (first.includes(null) || second.includes(null)) giveUp('it looks for null in two collections');
  return second.some((item) => a.has(item, budget));
}

export const COLLECTIONS: Functions = {
  'Collection<T>.size(): int': ({ size }: Collection) => size,
  'Collection<T>.isEmpty(): boolean': ({ size }: Collection) => size === 0,
  'Collection<T>.contains(Object): boolean': (items: Collection, value: Value, budget: Budget) =>
    items.has(value, budget),
  'Collection<T>.containsAll(Collection<U>): boolean': containsAll,
  'Collection<T>.add(T): boolean': (items: Collection, value: Value, budget: Budget) => items.add(value, budget),
  'Collection<T>.addAll(Collection<T>): boolean': addAll,
  'Collection<T>.remove(Object): boolean': remove,
  'Collection<T>.removeAll(Collection<U>): boolean': (items: Collection, others: Collection, budget: Budget) => (
    overlap(items, others, budget),
    removeWhere(items, (item) => others.has(item, budget), budget)
  ),
  'Collection<T>.retainAll(Collection<U>): boolean': (items: Collection, others: Collection, budget: Budget) =>
    removeWhere(items, (item) => !others.has(item, budget), budget),
  'Collection<T>.removeIf(Predicate<T>): boolean': (items: Collection, test: Lambda, budget: Budget) =>
    removeWhere(items, (item) => truthIn(test.call(item)), budget),
  'Iterable<T>.forEach(Consumer<T>): void': (items: Collection, action: Lambda, budget: Budget) => {
    for (const item of items.iterate(budget)) action.call(item);
  },
  'List<T>.get(int): T': (list: List, index: number) => list.items[list.position(index)],
  'List<T>.getFirst(): T': ({ items }: List) => found(items[0]),
  'List<T>.getLast(): T': ({ items }: List) => found(items.at(-1)),
  'List<T>.indexOf(Object): int': (list: List, value: Value, budget: Budget) => list.indexOf(value, budget),
  'List<T>.remove(int): T': (list: List, index: number, budget: Budget) => (
    list.change(),
    budget.step(list.size >> 4),
    list.items.splice(list.position(index), 1)[0]
  ),
  'List<T>.subList(int, int): List<T>': subList,
  'List<T>.sort(Comparator<T>?): void': sort,

  'ArrayList<T>|LinkedList<T>.new(): This': () => new List([]),
  'ArrayList<T>.new(int): This': (capacity: number) => (capacityOf(capacity), new List([])),
  'ArrayList<T>|LinkedList<T>.new(Collection<T>): This': copy,
  'HashSet<T>.new(): This': () => new KeySet('hash'),
  'HashSet<T>.new(int): This': (capacity: number) => new KeySet('hash', capacityOf(capacity)),
  'HashSet<T>.new(Collection<T>): This': (items: Collection, budget: Budget) =>
    new KeySet('hash', tableSize(Math.max(Math.floor(items.size / 0.75) + 1, 16))).addAll(items.values(budget), budget),
  'LinkedHashSet<T>.new(): This': () => new KeySet('linked'),
  'LinkedHashSet<T>.new(Collection<T>): This': setOf,
  'TreeSet<T>.new(): This': () => new KeySet('sorted'),
  'TreeSet<T>.new(Collection<T>): This': (items: Collection, budget: Budget) =>
    new KeySet('sorted').addAll(items.values(budget), budget),
  'static List.of(T...): List<T>': (items: List, budget: Budget) => immutable(copy(items, budget), budget),
  'static List.copyOf(Collection<T>): List<T>': (items: Collection, budget: Budget) =>
    immutable(copy(items, budget), budget),
  'static Set.of(T...): Set<T>': distinctSet,
  'static Set.copyOf(Collection<T>): Set<T>': (items: Collection, budget: Budget) =>
    immutable(setOf(items, budget), budget),

  'static Arrays.asList(T...): List<T>': ({ items }: List) => view(new List(items)),
  'static Arrays.toString(T[]?): String': (array: List | null, budget: Budget) =>
    array ? `[${joined(array.items, ', ', budget)}]` : 'null',
  'static Arrays.equals(T[]?, T[]?): boolean': (a: List | null, b: List | null, budget: Budget) =>
    equal(a && new List(a.items), b && new List(b.items), budget),
  'static Arrays.sort(T[]): void': (array: List, budget: Budget) => sort(array, null, budget),
  'static Collections.emptyList(): List<T>': () => view(new List([])),
  'static Collections.emptySet(): Set<T>': () => view(new KeySet('linked')),
  'static Collections.singletonList(T): List<T>': (item: Value) => view(new List([item])),
  'static Collections.singleton(T): Set<T>': (item: Value, budget: Budget) =>
    view(new KeySet('linked').addAll([item], budget)),
  'static Collections.unmodifiableList(List<T>): List<T>': view,
  'static Collections.unmodifiableSet(Set<T>): Set<T>': view,
  'static Collections.addAll(Collection<T>, T...): boolean': addAll,
  'static Collections.sort(List<T>): void': (list: List, budget: Budget) => sort(list, null, budget),
  'static Collections.disjoint(Collection<T>, Collection<U>): boolean': (
    a: Collection,
    b: Collection,
    budget: Budget,
  ) => !overlap(a, b, budget),
  'static Collections.frequency(Collection<T>, Object): int': (items: Collection, value: Value, budget: Budget) =>
    [...items.iterate(budget)].filter((item) => equal(value, item, budget)).length,
  'static Collections.max(Collection<T>): T': (items: Collection, budget: Budget) =>
    found(extreme(items.values(budget), 1, comparing(null, budget))),
  'static Collections.min(Collection<T>): T': (items: Collection, budget: Budget) =>
    found(extreme(items.values(budget), -1, comparing(null, budget))),
  'static EnumSet.of(T, T...): EnumSet<T>': (first: Value, { items }: List, budget: Budget) =>
    new KeySet('sorted').addAll([first, ...items].map(present), budget),
};
