import type { Budget } from '../budget.js';
import { fail } from '../failures.js';
import { immutable, List, type Collection } from '../values/collections.js';
import { Dictionary, KeySet } from '../values/keyed.js';
import { Lambda } from '../values/objects.js';
import { Collector } from '../values/stream.js';
import { joined, present, type Value } from '../values/value.js';
import { comparing } from './collections.js';
import type { Functions } from './functions.js';
import { merge } from './maps.js';

function into(target: Collection, items: Iterable<Value>, budget: Budget): Collection {
  for (const item of items) target.add(item, budget);
  return target;
}

const toList = (budget: Budget): Collector => new Collector((items) => into(new List([]), items, budget));

const joining = (separator: string, start: string, end: string, budget: Budget): Collector =>
  new Collector((items) => start + joined(items, separator, budget) + end);

const toMap = (key: Lambda, value: Lambda, combine: Lambda, budget: Budget): Collector =>
  new Collector((items) => {
    const map = new Dictionary(new KeySet('hash'));
    for (const item of items) merge(map, key.call(item), value.call(item), combine, budget);
    return map;
  });

const toMapOfUniqueKeys = (key: Lambda, value: Lambda, budget: Budget): Collector =>
  new Collector((items) => {
    const keys = new KeySet('hash');
    for (const item of items) {
      if (keys.put(key.call(item), present(value.call(item)), budget) !== undefined) fail('IllegalStateException');
    }
    return new Dictionary(keys);
  });

const groupingBy = (classify: Lambda, downstream: Collector, budget: Budget): Collector =>
  new Collector((items) => {
    const groups = new KeySet('hash');
    for (const item of items) {
      const group = groups.compute(present(classify.call(item)), (old) => old ?? new List([]), budget);
      (group as List).add(item, budget);
    }
    for (const [key, group] of groups.entries(budget))
      groups.put(key, downstream.collect((group as List).items), budget);
    return new Dictionary(groups);
  });

export const COLLECTORS: Functions = {
  'static Collectors.toList(): Collector<T,List<T>>': toList,
  'static Collectors.toSet(): Collector<T,Set<T>>': (budget: Budget) =>
    new Collector((items) => into(new KeySet('hash'), items, budget)),
  'static Collectors.toUnmodifiableList(): Collector<T,List<T>>': (budget: Budget) =>
    new Collector((items) => immutable(into(new List([]), items, budget), budget)),
  'static Collectors.toUnmodifiableSet(): Collector<T,Set<T>>': (budget: Budget) =>
    new Collector((items) => immutable(into(new KeySet('linked'), items, budget), budget)),
  'static Collectors.toCollection(Supplier<Collection<T>>): Collector<T,Collection<T>>': (
    make: Lambda,
    budget: Budget,
  ) => new Collector((items) => into(make.call() as Collection, items, budget)),
  'static Collectors.joining(): Collector<T,String>': (budget: Budget) => joining('', '', '', budget),
  'static Collectors.joining(CharSequence): Collector<T,String>': (separator: string, budget: Budget) =>
    joining(separator, '', '', budget),
  'static Collectors.joining(CharSequence, CharSequence, CharSequence): Collector<T,String>': joining,
  'static Collectors.counting(): Collector<T,Long>': () => new Collector((items) => BigInt([...items].length)),
  'static Collectors.toMap(Function<T,K>, Function<T,V>): Collector<T,Map<K,V>>': toMapOfUniqueKeys,
  'static Collectors.toMap(Function<T,K>, Function<T,V>, BinaryOperator<V>): Collector<T,Map<K,V>>': toMap,
  'static Collectors.groupingBy(Function<T,K>): Collector<T,Map<K,List<T>>>': (classify: Lambda, budget: Budget) =>
    groupingBy(classify, toList(budget), budget),
  'static Collectors.groupingBy(Function<T,K>, Collector<T,R>): Collector<T,Map<K,R>>': groupingBy,

  'static Comparator.naturalOrder(): Comparator<T>': (budget: Budget) => new Lambda(comparing(null, budget)),
  'static Comparator.reverseOrder(): Comparator<T>': (budget: Budget) =>
    new Lambda((a, b) => comparing(null, budget)(b, a)),
  'static Comparator.comparing|comparingInt|comparingLong(Function<T,K>): Comparator<T>': (
    key: Lambda,
    budget: Budget,
  ) => new Lambda((a, b) => comparing(null, budget)(key.call(a), key.call(b))),
  'Comparator<T>.reversed(): This': (order: Lambda, budget: Budget) =>
    new Lambda((a, b) => comparing(order, budget)(b, a)),
};
