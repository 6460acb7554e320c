import type { Budget } from '../budget.js';
import { fail, giveUp } from '../failures.js';
import { equal, JavaObject, joined, keyOf, present, type Value } from './value.js';

/** A list, a set or an array. */
export abstract class Collection extends JavaObject {
  /** Made by `List.of` or its kin, so that even asking for `null` throws. */
  refusesNull = false;
  abstract readonly size: number;
  /** A copy of the items. */
  abstract values(budget: Budget): Value[];
  abstract has(value: Value, budget: Budget): boolean;
  abstract add(value: Value, budget: Budget): boolean;

  /** Goes through the items. Java mostly throws when they change meanwhile. */
  *iterate(budget: Budget): Generator<Value> {
    const { size } = this;
    for (const value of this.values(budget)) {
      budget.step();
      yield value;
      if (size !== this.size) giveUp('it changes a collection while it goes through it');
    }
  }

  override text(budget: Budget): string {
    return this.type === 'Array' ? super.text(budget) : `[${joined(this.values(budget), ', ', budget)}]`;
  }
}

/** A list, or an array. */
export class List extends Collection {
  constructor(
    readonly items: Value[],
    readonly type: 'List' | 'Array' | 'Collection' = 'List',
  ) {
    super();
  }

  get size(): number {
    return this.items.length;
  }

  values(budget: Budget): Value[] {
    budget.allocate(this.size);
    return [...this.items];
  }

  override *iterate(budget: Budget): Generator<Value> {
    const { size } = this;
    for (const value of this.items) {
      budget.step();
      yield value;
      if (size !== this.size) giveUp('it changes a list while it goes through it');
    }
  }

  /** Throws for a position that does not exist. */
  position(index: number): number {
    if (Number.isInteger(index) && index >= 0 && index < this.size) return index;
    return fail(this.type === 'Array' ? 'ArrayIndexOutOfBoundsException' : 'IndexOutOfBoundsException');
  }

  indexOf(value: Value, budget: Budget): number {
    if (this.refusesNull) present(value);
    budget.step(this.size >> 2);
    return this.items.findIndex((item) => equal(value, item, budget));
  }

  has(value: Value, budget: Budget): boolean {
    return this.indexOf(value, budget) >= 0;
  }

  add(value: Value, budget: Budget): boolean {
    this.change();
    budget.allocate(1);
    return this.items.push(value) > 0;
  }

  override key(budget: Budget): string {
    return this.type === 'List' ? this.items.map((item) => keyOf(item, budget)).join() : super.key(budget);
  }
}

/** Makes a collection one like those of `List.of`. */
export function immutable<T extends Collection>(collection: T, budget: Budget): T {
  collection.values(budget).forEach(present);
  collection.refusesNull = true;
  return collection.share();
}
