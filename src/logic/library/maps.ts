import type { Budget } from '../budget.js';
import { fail, giveUp } from '../failures.js';
import { immutable, List } from '../values/collections.js';
import { tableSize } from '../values/hash-order.js';
import { Dictionary, Entry, KeySet, type Order } from '../values/keyed.js';
import type { Lambda } from '../values/objects.js';
import { present, type Value } from '../values/value.js';
import { capacityOf } from './collections.js';
import type { Functions } from './functions.js';

const empty = (order: Order): Dictionary => new Dictionary(new KeySet(order));

/** A map like those of `Map.of`. */
function mapOf(pairs: readonly (readonly [Value, Value])[], budget: Budget): Dictionary {
  const keys = new KeySet('linked');
  for (const [key, value] of pairs) {
    if (keys.put(present(key), present(value), budget) !== undefined) fail('IllegalArgumentException');
  }
  return new Dictionary(immutable(keys, budget)).share();
}

/** Java's `Map.merge`. */
export function merge({ keys }: Dictionary, key: Value, value: Value, combine: Lambda, budget: Budget): Value {
  present(value);
  return keys.compute(key, (old) => (old === null ? value : combine.call(old, value)), budget);
}

function computeIfAbsent({ keys }: Dictionary, key: Value, make: Lambda, budget: Budget): Value {
  const holdsNull = keys.find(key, budget) === null;
  const nothing = (): Value => (holdsNull ? giveUp('it computes nothing for a key that holds null') : null);
  return keys.compute(key, (old) => old ?? make.call(key) ?? nothing(), budget);
}

function copy(target: KeySet, { keys }: Dictionary, budget: Budget): Dictionary {
  for (const [key, value] of keys.entries(budget)) target.put(key, value, budget);
  return new Dictionary(target);
}

const valuesOf = ({ keys }: Dictionary, budget: Budget): List =>
  Object.assign(
    new List(
      keys.entries(budget).map(([, value]) => value),
      'Collection',
    ),
    { refusesNull: keys.refusesNull },
  ).share();

/** `Map.of` for each count of pairs that Java has. */
const LITERALS = Array.from({ length: 11 }, (_, count) => [
  `static Map.of(${Array(count).fill('K, V').join(', ')}): Map<K,V>`,
  (...values: Value[]) =>
    mapOf(
      Array.from({ length: count }, (_, at) => [values[at * 2]!, values[at * 2 + 1]!] as const),
      values.at(-1) as unknown as Budget,
    ),
]);

export const MAPS: Functions = {
  ...Object.fromEntries(LITERALS),
  'static Map.entry(K, V): Entry<K,V>': (key: Value, value: Value) => new Entry([present(key), present(value)]),
  'static Map.ofEntries(Entry<K,V>...): Map<K,V>': ({ items }: List, budget: Budget) =>
    mapOf(
      items.map((entry) => (present(entry) as Entry).pair),
      budget,
    ),
  'static Map.copyOf(Map<K,V>): Map<K,V>': ({ keys }: Dictionary, budget: Budget) =>
    mapOf(keys.entries(budget), budget),
  'static Collections.emptyMap(): Map<K,V>': () => empty('linked').share(),
  'static Collections.unmodifiableMap(Map<K,V>): Map<K,V>': (map: Dictionary) => map.share(),
  'HashMap<K,V>.new(): This': () => empty('hash'),
  'HashMap<K,V>.new(int): This': (capacity: number) => new Dictionary(new KeySet('hash', capacityOf(capacity))),
  'HashMap<K,V>.new(Map<K,V>): This': (map: Dictionary, budget: Budget) =>
    copy(new KeySet('hash', map.keys.size > 0 ? tableSize(Math.floor(map.keys.size / 0.75) + 1) : 16), map, budget),
  'LinkedHashMap<K,V>.new(): This': () => empty('linked'),
  'LinkedHashMap<K,V>.new(Map<K,V>): This': (map: Dictionary, budget: Budget) =>
    copy(new KeySet('linked'), map, budget),
  'TreeMap<K,V>.new(): This': () => empty('sorted'),

  'Map<K,V>.size(): int': ({ keys }: Dictionary) => keys.size,
  'Map<K,V>.isEmpty(): boolean': ({ keys }: Dictionary) => keys.size === 0,
  'Map<K,V>.get(Object): V': ({ keys }: Dictionary, key: Value, budget: Budget) => keys.find(key, budget),
  'Map<K,V>.getOrDefault(Object, V): V': ({ keys }: Dictionary, key: Value, otherwise: Value, budget: Budget) =>
    keys.has(key, budget) ? keys.find(key, budget) : otherwise,
  'Map<K,V>.containsKey(Object): boolean': ({ keys }: Dictionary, key: Value, budget: Budget) => keys.has(key, budget),
  'Map<K,V>.containsValue(Object): boolean': (map: Dictionary, value: Value, budget: Budget) =>
    valuesOf(map, budget).has(value, budget),
  // Java's views follow the map, so after one is taken the map must not change.
  'Map<K,V>.keySet(): Set<K>': (map: Dictionary) => map.share().keys,
  'Map<K,V>.values(): Collection<V>': (map: Dictionary, budget: Budget) => valuesOf(map.share(), budget),
  'Map<K,V>.entrySet(): Set<Entry<K,V>>': (map: Dictionary, budget: Budget) =>
    new List(map.share().entries(budget), 'Collection').share(),
  'Map<K,V>.forEach(BiConsumer<K,V>): void': (map: Dictionary, action: Lambda, budget: Budget) =>
    map
      .share()
      .keys.entries(budget)
      .forEach((pair) => action.call(...pair)),
  'Map<K,V>.put(K, V): V': ({ keys }: Dictionary, key: Value, value: Value, budget: Budget) =>
    keys.put(key, value, budget),
  'Map<K,V>.putIfAbsent(K, V): V': ({ keys }: Dictionary, key: Value, value: Value, budget: Budget) => (
    keys.change(),
    keys.find(key, budget) ?? keys.put(key, value, budget)
  ),
  'Map<K,V>.computeIfAbsent(K, Function<K,V>): V': computeIfAbsent,
  'Map<K,V>.merge(K, V, BiFunction<V,V,V>): V': merge,
  'Entry<K,V>.getKey(): K': ({ pair }: Entry) => pair[0],
  'Entry<K,V>.getValue(): V': ({ pair }: Entry) => pair[1],
};
