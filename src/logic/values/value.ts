import type { Budget } from '../budget.js';
import { fail, giveUp } from '../failures.js';

/** A Java value. A number is an `int` and a bigint a `long`. A primitive and its box are the same value. */
export type Value = null | boolean | number | bigint | string | JavaObject;

/** Any other value. What a subclass does not know about itself is left to the server. */
export abstract class JavaObject {
  /** A name in `TYPES`, or that of a class in the sources. */
  abstract readonly type: string;
  #shared = false;

  /** The same text for two objects exactly when `equals` holds. */
  key(budget: Budget): string;
  key(): string {
    return giveUp(`it compares a ${this.type}`);
  }

  /** Java's `toString`. */
  text(budget: Budget): string;
  text(): string {
    return giveUp(`it prints a ${this.type}`);
  }

  /** What orders it among the objects of its type. */
  compareTo(other: this): number;
  compareTo(): number {
    return giveUp(`it orders a ${this.type}`);
  }

  /** Marks the input, a constant or a view, which must not change: on a server that would throw, or outlast the run. */
  share(): this {
    this.#shared = true;
    return this;
  }

  get isShared(): boolean {
    return this.#shared;
  }

  /** To be called before each change. */
  change(): void {
    if (this.#shared) giveUp('it changes its input, or something that outlasts the check');
  }
}

const PRIMITIVES: Record<string, string> = { string: 'String', number: 'Integer', bigint: 'Long', boolean: 'Boolean' };

/** The class of a value. */
export const typeOf = (value: NonNullable<Value>): string =>
  typeof value === 'object' ? value.type : PRIMITIVES[typeof value]!;

/** Throws where Java dereferences `null`. */
export const present = <T>(value: T | null): T => value ?? fail('NullPointerException');

/** The same text for two values exactly when `Objects.equals` holds. */
export function keyOf(value: Value, budget: Budget): string {
  if (value === null) return '';
  const key = typeof value === 'object' ? value.key(budget) : String(value);
  budget.step(1 + (key.length >> 4));
  return `${typeOf(value)} ${key.length} ${key}`;
}

/** Java's `Objects.equals`. */
export function equal(a: Value, b: Value, budget: Budget): boolean {
  if (a === b || a === null || b === null) return a === b;
  if ([a, b].some((value) => typeOf(value) === 'Opaque')) giveUp('it compares a value of an unknown type');
  return typeof a === 'object' && typeof b === 'object' && a.type === b.type && keyOf(a, budget) === keyOf(b, budget);
}

/** Java's `String.valueOf`. */
export function textOf(value: Value, budget: Budget): string {
  const text = value instanceof JavaObject ? value.text(budget) : String(value);
  budget.step();
  budget.allocate(text.length);
  return text;
}

/** The texts of some values, with a separator between them. */
export function joined(values: Iterable<Value>, separator: string, budget: Budget): string {
  const texts = Array.from(values, (value) => textOf(value, budget));
  budget.allocate(texts.length * separator.length);
  return texts.join(separator);
}

/** -1, 0 or 1. */
export const order = <T>(a: T, b: T): number => Number(a > b) - Number(a < b);

/** Java's `compareTo`, with the very number that Java gives. */
export function compare(left: Value, right: Value): number {
  const [a, b] = [present(left), present(right)];
  if (typeOf(a) !== typeOf(b)) giveUp('it orders values of two types');
  if (typeof a === 'object') return a.compareTo(b as JavaObject);
  if (typeof a !== 'string') return order(a, b as typeof a);
  const other = b as string;
  for (let at = 0; at < a.length && at < other.length; at++) {
    if (a[at] !== other[at]) return a.charCodeAt(at) - other.charCodeAt(at);
  }
  return a.length - other.length;
}
