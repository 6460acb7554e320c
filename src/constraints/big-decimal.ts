import { maxInt } from './built-in.js';
import { toAsciiDigits } from './java-digits.js';

/** A number as Java's `BigDecimal` holds it, but never expanded, so that `1E+400000000` costs nothing. */
export interface BigDecimal {
  readonly sign: number;
  /** Without leading zeros, so empty for zero. */
  readonly digits: string;
  /** How many of the digits stand after the point. Negative when zeros follow them. */
  readonly scale: number;
}

const syntax = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;

/** Reads what `new BigDecimal(text)` reads. */
export function parseBigDecimal(text: string): BigDecimal | undefined {
  const parts = syntax.exec(text) ?? syntax.exec(toAsciiDigits(text));
  if (!parts) return undefined;
  const [, sign, whole, fraction = '', exponent = 0] = parts;
  const digits = (whole + fraction).replace(/^0+/, '');
  const scale = fraction.length - Number(exponent);
  if (Math.abs(Number(exponent)) > maxInt || scale > maxInt) return undefined;
  return { sign: digits ? (sign === '-' ? -1 : 1) : 0, digits, scale };
}

/** Negative, zero or positive, as `a` is below, at or above `b`. */
export function compareBigDecimals(a: BigDecimal, b: BigDecimal): number {
  if (a.sign !== b.sign || !a.sign) return a.sign - b.sign;
  const magnitudes = a.digits.length - a.scale - (b.digits.length - b.scale);
  if (magnitudes) return a.sign * magnitudes;
  const left = a.digits.padEnd(b.digits.length, '0');
  const right = b.digits.padEnd(a.digits.length, '0');
  return left === right ? 0 : left < right ? -a.sign : a.sign;
}
