import { giveUp } from '../failures.js';
import { JavaObject, order, present, type Value } from './value.js';

/** The class of each primitive type's box. */
export const BOXES = {
  boolean: 'Boolean',
  byte: 'Byte',
  short: 'Short',
  char: 'Character',
  int: 'Integer',
  long: 'Long',
  float: 'Float',
  double: 'Double',
} as const;

/** The name of a primitive type. */
export type Primitive = keyof typeof BOXES;

/** Java's `Double.toString`, or `Float.toString`. */
export function floatingText(value: number, single: boolean): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  let digits = 1;
  while (single && Math.fround(Number(value.toPrecision(digits))) !== value) digits++;
  const shortest = single ? Number(value.toPrecision(digits)) : value;
  const plain = Math.abs(shortest) >= 1e-3 && Math.abs(shortest) < 1e7;
  const [mantissa, exponent] = (plain ? String(shortest) : shortest.toExponential()).split('e');
  return `${mantissa}${mantissa!.includes('.') ? '' : '.0'}${exponent ? `E${Number(exponent)}` : ''}`;
}

/** Java's `Double.compare`, which puts `-0.0` before `0.0`, and `NaN` last. */
export const compareFloating = (a: number, b: number): number =>
  order(a, b) || order(Number.isNaN(a), Number.isNaN(b)) || order(1 / a, 1 / b);

/** A `byte`, `short`, `char`, `float` or `double`. */
export class Tagged extends JavaObject {
  constructor(
    readonly type: 'Byte' | 'Short' | 'Character' | 'Float' | 'Double',
    readonly value: number,
  ) {
    super();
  }

  get isFloating(): boolean {
    return this.type === 'Float' || this.type === 'Double';
  }

  override key(): string {
    return this.isFloating ? floatingText(this.value, this.type === 'Float') : String(this.value);
  }

  override text(): string {
    if (this.type === 'Character') return String.fromCharCode(this.value);
    // Before version 19, Java prints some of these with a digit more.
    const isLarge = Number.isFinite(this.value) && Math.abs(this.value) > 2 ** (this.type === 'Float' ? 24 : 53);
    return isLarge ? giveUp('versions of Java print this number differently') : this.key();
  }

  override compareTo({ value }: this): number {
    return this.isFloating ? compareFloating(this.value, value) : this.value - value;
  }
}

/** The number in a value. It throws for `null`, as unboxing does. */
export function numberIn(value: Value): number | bigint {
  const number = value instanceof Tagged ? value.value : present(value);
  return typeof number === 'number' || typeof number === 'bigint' ? number : giveUp('it calculates with no number');
}

/** The boolean in a value. It throws for `null`, as unboxing does. */
export const truthIn = (value: Value): boolean =>
  typeof present(value) === 'boolean' ? (value as boolean) : giveUp('its condition is no boolean');

/** A fraction is cut off, and a value out of range stops at the limit. */
export function truncate(value: number, width: number): bigint {
  const limit = 2 ** (width - 1);
  return value >= limit ? BigInt(limit) - 1n : BigInt(Math.trunc(Math.max(value, -limit)) || 0);
}

/** Rounds once. Going through a double would round twice. */
function longToFloat(value: bigint): number {
  const isExact = BigInt(Number(value)) === value;
  return Math.fround(Number(isExact || (value & 0x7ffn) === 0n ? value : (value & ~0x7ffn) | 0x800n));
}

/** Converts a number to a primitive type, as a cast does. */
export function numberAs(type: Exclude<Primitive, 'boolean'>, number: number | bigint): Value {
  const isLong = typeof number === 'bigint';
  if (type === 'double') return new Tagged('Double', Number(number));
  if (type === 'float') return new Tagged('Float', isLong ? longToFloat(number) : Math.fround(number));
  if (type === 'long') return isLong ? BigInt.asIntN(64, number) : truncate(number, 64);
  const int = isLong ? Number(BigInt.asIntN(32, number)) : Math.min(Math.max(number, -(2 ** 31)), 2 ** 31 - 1) | 0;
  if (type === 'int') return int;
  return new Tagged(
    BOXES[type],
    type === 'char' ? int & 0xffff : type === 'short' ? (int << 16) >> 16 : (int << 24) >> 24,
  );
}

/** A cast to a primitive type. */
export const convert = (type: Primitive, value: Value): Value =>
  type === 'boolean' ? truthIn(value) : numberAs(type, numberIn(value));
