import type { Budget } from '../budget.js';
import { giveUp } from '../failures.js';
import { Collection } from './collections.js';
import { inHashOrder } from './hash-order.js';
import { EnumConstant } from './objects.js';
import { compare, JavaObject, joined, keyOf, present, textOf, typeOf, type Value } from './value.js';

/** What a slot of a set or map costs, against one character. */
const ENTRY_SIZE = 8;

/** The order in which a set or map gives its items. */
export type Order = 'hash' | 'linked' | 'sorted';

/** For these, to be equal and to have the same place in an order are one thing. */
const SORTABLE = /^(String|Integer|Long|Short|Byte|Character|Double|BigInteger|Local(Date|Time|DateTime))$/;

/** A set, or the keys of a map with their values. */
export class KeySet extends Collection {
  readonly type = 'Set';
  readonly #entries = new Map<string, [key: Value, value: Value]>();
  /** The keys that `compute` added to a hash table, the latest last. */
  readonly #computed = new Set<string>();

  /** `capacity` is that of Java's hash table, which decides the order. */
  constructor(
    readonly order: Order,
    private capacity = 16,
  ) {
    super();
  }

  get size(): number {
    return this.#entries.size;
  }

  #keyOf(key: Value, budget: Budget): string {
    if (this.refusesNull) present(key);
    const isSortable = key instanceof EnumConstant || (key !== null && SORTABLE.test(typeOf(key)));
    if (this.order === 'sorted' && !isSortable) giveUp('it sorts such keys');
    return keyOf(key, budget);
  }

  entries(budget: Budget): [Value, Value][] {
    budget.allocate(this.size);
    budget.step(this.size);
    const texts = new Set([...[...this.#computed].reverse(), ...this.#entries.keys()]);
    const entries = [...texts].map((text) => this.#entries.get(text)!);
    if (this.order === 'sorted') return entries.sort(([a], [b]) => (budget.step(), compare(a, b)));
    return this.order === 'hash' ? inHashOrder(entries, this.capacity, budget) : entries;
  }

  values(budget: Budget): Value[] {
    return this.entries(budget).map(([key]) => key);
  }

  find(key: Value, budget: Budget): Value | undefined {
    return this.#entries.get(this.#keyOf(key, budget))?.[1];
  }

  has(key: Value, budget: Budget): boolean {
    return this.find(key, budget) !== undefined;
  }

  /** Gives the value that the key had. */
  put(key: Value, value: Value, budget: Budget): Value | undefined {
    this.change();
    const text = this.#keyOf(key, budget);
    const old = this.#entries.get(text);
    budget.allocate(ENTRY_SIZE + text.length);
    this.#entries.set(text, [old ? old[0] : key, value]);
    if (!old) this.#grow();
    return old?.[1];
  }

  /**
   * Stores what a function makes of a key's value, and drops the key for `null`. Unlike `put`, Java's `merge` and
   * `computeIfAbsent` let the table grow beforehand, and put a new key first among those of its hash.
   */
  compute(key: Value, make: (old: Value) => Value, budget: Budget): Value {
    this.change();
    this.#grow();
    const value = make(this.find(key, budget) ?? null);
    const text = this.#keyOf(key, budget);
    const old = this.#entries.get(text);
    budget.allocate(ENTRY_SIZE + text.length);
    if (value === null) this.remove(key, budget);
    else this.#entries.set(text, [old ? old[0] : key, value]);
    if (value !== null && !old && this.order === 'hash') this.#computed.add(text);
    return value;
  }

  #grow(): void {
    if (this.size > this.capacity * 0.75) this.capacity *= 2;
  }

  add(key: Value, budget: Budget): boolean {
    return this.put(key, null, budget) === undefined;
  }

  addAll(keys: Iterable<Value>, budget: Budget): this {
    for (const key of keys) this.add(key, budget);
    return this;
  }

  remove(key: Value, budget: Budget): boolean {
    this.change();
    const text = this.#keyOf(key, budget);
    this.#computed.delete(text);
    return this.#entries.delete(text);
  }

  override key(budget: Budget): string {
    budget.step(this.size);
    return [...this.#entries.keys()].sort().join();
  }
}

/** One entry of a map. */
export class Entry extends JavaObject {
  readonly type = 'Entry';

  constructor(readonly pair: readonly [Value, Value]) {
    super();
  }

  override key(budget: Budget): string {
    return this.pair.map((value) => keyOf(value, budget)).join();
  }

  override text(budget: Budget): string {
    return this.pair.map((value) => textOf(value, budget)).join('=');
  }
}

/** A `Map`. */
export class Dictionary extends JavaObject {
  readonly type = 'Map';

  constructor(readonly keys: KeySet) {
    super();
  }

  override share(): this {
    this.keys.share();
    return super.share();
  }

  entries(budget: Budget): Entry[] {
    return this.keys.entries(budget).map((pair) => new Entry(pair));
  }

  override key(budget: Budget): string {
    const keys = this.entries(budget).map((entry) => keyOf(entry, budget));
    return keys.sort().join();
  }

  override text(budget: Budget): string {
    return `{${joined(this.entries(budget), ', ', budget)}}`;
  }
}
