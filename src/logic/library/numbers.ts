import { fail, giveUp } from '../failures.js';
import { Decimal, limitDigits, magnitude } from '../values/decimal.js';
import { compareFloating, numberAs, numberIn, truncate, type Primitive } from '../values/numbers.js';
import { floorDiv, floorMod } from '../values/time.js';
import { order, type Value } from '../values/value.js';
import { digitOf, trim } from './characters.js';
import type { Functions } from './functions.js';

type Whole = number | bigint;

const fits = (value: bigint, bits: number): boolean => BigInt.asIntN(bits, value) === value;

/** Throws where a result does not fit. */
export const exact = (value: bigint, bits: number): bigint => (fits(value, bits) ? value : fail('ArithmeticException'));

/** `Long.parseLong` and its kin, which read the digits of every script. */
export function parseWhole(text: string | null, radix: number, bits = Infinity): bigint {
  const digits = text?.replace(/^[+-]/, '') || fail('NumberFormatException');
  let value = 0n;
  for (let at = 0; at < digits.length; at++) {
    const digit = digitOf(digits.charCodeAt(at), radix);
    if (digit < 0 || (bits < Infinity && value >> 64n)) fail('NumberFormatException');
    value = value * BigInt(radix) + BigInt(digit);
    limitDigits(at);
  }
  if (text![0] === '-') value = -value;
  return bits === Infinity || fits(value, bits) ? value : fail('NumberFormatException');
}

function parseDouble(given: string): number {
  const text = trim(given);
  if (/^[+-]?0x/i.test(text)) giveUp('it reads a hexadecimal fraction');
  const number = /^[+-]?(?:NaN|Infinity)$|^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?(?=[fFdD]?$)/.exec(text);
  return number ? Number(number[0]) : fail('NumberFormatException');
}

/** `intValue` and its kin. */
function valueAs(type: Exclude<Primitive, 'boolean'>, value: Value): Value {
  if (!(value instanceof Decimal)) return numberAs(type, numberIn(value));
  return numberAs(type, type === 'double' ? Number(value.text()) : value.withScale(0, 'DOWN').unscaled);
}

const nonZero = (divisor: Whole): bigint => BigInt(divisor) || fail('ArithmeticException');

/** JavaScript and Java may differ in the last digit of a power, so only an exact one counts. */
function power(base: number, exponent: number): number {
  const isExact = Number.isInteger(base) && Number.isInteger(exponent) && exponent >= 0 && exponent <= 64;
  const result = isExact && Math.abs(base) < 2 ** 53 ? Number(BigInt(base) ** BigInt(exponent)) : NaN;
  return Number.isSafeInteger(result) && !Object.is(base, -0) ? result : giveUp('it takes a power that is not exact');
}

function wholeFunctions(box: string, type: string, bits: number): Functions {
  const parse = `parse${box === 'Integer' ? 'Int' : box}`;
  return {
    [`static ${box}.MAX_VALUE: ${type}`]: () => 2n ** BigInt(bits - 1) - 1n,
    [`static ${box}.MIN_VALUE: ${type}`]: () => -(2n ** BigInt(bits - 1)),
    [`static ${box}.${parse}(String?): ${type}`]: (text: string | null) => parseWhole(text, 10, bits),
    [`static ${box}.${parse}(String?, int): ${type}`]: (text: string | null, radix: number) =>
      parseWhole(text, radix, bits),
    [`static ${box}.valueOf(String?): ${box}`]: (text: string | null) => parseWhole(text, 10, bits),
    [`static ${box}.valueOf(${type}): ${box}`]: (value: Whole) => value,
    [`static ${box}.toString(${type}): String`]: (value: Whole) => String(value),
  };
}

function arithmetic(box: string, type: string, bits: number): Functions {
  const two = `(${type}, ${type}): ${type}`;
  return {
    [`static ${box}.compare(${type}, ${type}): int`]: order,
    [`static ${box}.signum(${type}): int`]: (value: Whole) => order(BigInt(value), 0n),
    [`static ${box}.bitCount(${type}): int`]: (value: Whole) =>
      BigInt.asUintN(bits, BigInt(value)).toString(2).replaceAll('0', '').length,
    [`static ${box}.sum${two}`]: (a: Whole, b: Whole) => BigInt(a) + BigInt(b),
    [`static ${box}|Math.max${two}`]: (a: Whole, b: Whole) => (a > b ? a : b),
    [`static ${box}|Math.min${two}`]: (a: Whole, b: Whole) => (a < b ? a : b),
    [`static Math.abs(${type}): ${type}`]: (value: Whole) => magnitude(BigInt(value)),
    [`static Math.floorDiv${two}`]: (a: Whole, b: Whole) => floorDiv(BigInt(a), nonZero(b)),
    [`static Math.floorMod${two}`]: (a: Whole, b: Whole) => floorMod(BigInt(a), nonZero(b)),
    [`static Math.addExact${two}`]: (a: Whole, b: Whole) => exact(BigInt(a) + BigInt(b), bits),
    [`static Math.subtractExact${two}`]: (a: Whole, b: Whole) => exact(BigInt(a) - BigInt(b), bits),
    [`static Math.multiplyExact${two}`]: (a: Whole, b: Whole) => exact(BigInt(a) * BigInt(b), bits),
  };
}

function floating(box: string, type: string): Functions {
  return {
    [`static ${box}.valueOf(${type}): ${box}`]: (value: number) => value,
    [`static ${box}.compare(${type}, ${type}): int`]: compareFloating,
    [`static ${box}.isNaN(${type}): boolean`]: Number.isNaN,
    [`static ${box}.isFinite(${type}): boolean`]: Number.isFinite,
    [`static ${box}.isInfinite(${type}): boolean`]: (value: number) => Math.abs(value) === Infinity,
    [`${box}.isNaN(): boolean`]: Number.isNaN,
    [`${box}.isInfinite(): boolean`]: (value: number) => Math.abs(value) === Infinity,
    [`static Math.abs(${type}): ${type}`]: Math.abs,
    [`static Math.signum(${type}): ${type}`]: Math.sign,
    [`static Math.max(${type}, ${type}): ${type}`]: (a: number, b: number) => Math.max(a, b),
    [`static Math.min(${type}, ${type}): ${type}`]: (a: number, b: number) => Math.min(a, b),
  };
}

export const NUMBERS: Functions = {
  ...wholeFunctions('Short', 'short', 16),
  ...wholeFunctions('Integer', 'int', 32),
  ...wholeFunctions('Long', 'long', 64),
  ...arithmetic('Integer', 'int', 32),
  ...arithmetic('Long', 'long', 64),
  ...floating('Float', 'float'),
  ...floating('Double', 'double'),
  'static Double.parseDouble(String): double': parseDouble,
  'static Double.valueOf(String): Double': parseDouble,
  'Number.shortValue(): short': (value: Value) => valueAs('short', value),
  'Number.intValue(): int': (value: Value) => valueAs('int', value),
  'Number.longValue(): long': (value: Value) => valueAs('long', value),
  'Number.doubleValue(): double': (value: Value) => valueAs('double', value),
  'static Math.floorMod(long, int): int': (a: bigint, b: number) => floorMod(a, nonZero(b)),
  'static Math.toIntExact(long): int': (value: bigint) => exact(value, 32),
  'static Math.floor(double): double': Math.floor,
  'static Math.ceil(double): double': Math.ceil,
  'static Math.rint(double): double': (value: number) =>
    Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value),
  'static Math.sqrt(double): double': Math.sqrt,
  'static Math.pow(double, double): double': power,
  'static Math.round(double): long': (value: number) => truncate(Math.round(value), 64),
  'static Math.round(float): int': (value: number) => truncate(Math.round(value), 32),

  'static Boolean.TRUE: Boolean': () => true,
  'static Boolean.FALSE: Boolean': () => false,
  'static Boolean.valueOf(boolean): Boolean': (value: boolean) => value,
  'static Boolean.valueOf(String?): Boolean': (text: string | null) => text?.toLowerCase() === 'true',
  'static Boolean.parseBoolean(String?): boolean': (text: string | null) => text?.toLowerCase() === 'true',
  'Boolean.booleanValue(): boolean': (value: boolean) => value,
};
