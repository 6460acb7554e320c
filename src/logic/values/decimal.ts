import { parseBigDecimal } from '../../constraints/big-decimal.js';
import { LIMITS } from '../budget.js';
import { fail, giveUp } from '../failures.js';
import { JavaObject, order } from './value.js';

/** The names in `RoundingMode`, in its order. */
export const ROUNDING_MODES = ['UP', 'DOWN', 'CEILING', 'FLOOR', 'HALF_UP', 'HALF_DOWN', 'HALF_EVEN', 'UNNECESSARY'];

/** Ends the run before a number grows past the limit. */
export function limitDigits(digits: number): number {
  return Math.abs(digits) <= LIMITS.digits ? digits : giveUp(`a number has more than ${LIMITS.digits} digits`);
}

const power = (exponent: number): bigint => 10n ** BigInt(limitDigits(exponent));

/** The absolute value. */
export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

function divideRounding(dividend: bigint, divisor: bigint, mode: string): bigint {
  const [quotient, rest] = [dividend / divisor, dividend % divisor];
  if (rest === 0n) return quotient;
  if (mode === 'UNNECESSARY') fail('ArithmeticException');
  const sign = dividend < 0n === divisor < 0n ? 1n : -1n;
  const half = order(magnitude(rest) * 2n, magnitude(divisor));
  const goesAway = mode.startsWith('HALF')
    ? half > 0 || (half === 0 && (mode === 'HALF_UP' || (mode === 'HALF_EVEN' && quotient % 2n !== 0n)))
    : mode === 'UP' || mode === (sign > 0n ? 'CEILING' : 'FLOOR');
  return goesAway ? quotient + sign : quotient;
}

/** A `BigDecimal`, or with no scale a `BigInteger`. */
export class Decimal extends JavaObject {
  /** The count of digits. */
  readonly precision: number;

  constructor(
    readonly unscaled: bigint,
    readonly scale = 0,
    readonly type: 'BigDecimal' | 'BigInteger' = 'BigDecimal',
  ) {
    super();
    this.precision = limitDigits(String(magnitude(unscaled)).length);
    this.scale = limitDigits(scale) | 0;
  }

  /** Java's `new BigDecimal(text)`. */
  static parse(text: string): Decimal {
    limitDigits(text.length);
    const { sign, digits, scale } = parseBigDecimal(text) ?? fail('NumberFormatException');
    return new Decimal(BigInt(sign) * BigInt(digits), scale);
  }

  /** The unscaled values of this and another at their common scale, and that scale. */
  aligned(other: Decimal): [bigint, bigint, number] {
    const scale = Math.max(this.scale, other.scale);
    return [this.unscaled * power(scale - this.scale), other.unscaled * power(scale - other.scale), scale];
  }

  plus(other: Decimal, sign = 1n): Decimal {
    const [a, b, scale] = this.aligned(other);
    return new Decimal(a + sign * b, scale, this.type);
  }

  times(other: Decimal): Decimal {
    return new Decimal(this.unscaled * other.unscaled, this.scale + other.scale, this.type);
  }

  dividedBy(other: Decimal, scale: number, mode: string): Decimal {
    if (other.unscaled === 0n) fail('ArithmeticException');
    const shift = scale + other.scale - this.scale;
    const [a, b] = [this.unscaled * power(Math.max(shift, 0)), other.unscaled * power(Math.max(-shift, 0))];
    return new Decimal(divideRounding(a, b, mode), scale, this.type);
  }

  withScale(scale: number, mode: string): Decimal {
    return this.dividedBy(new Decimal(1n), scale, mode);
  }

  /** Drops zeros at the end, down to a scale of `least`. */
  stripped(least = -Infinity): Decimal {
    if (this.unscaled === 0n) return new Decimal(0n, least === -Infinity ? 0 : least);
    const digits = String(this.unscaled);
    let zeros = 0;
    while (digits.at(-1 - zeros) === '0' && this.scale - zeros > least) zeros++;
    return new Decimal(this.unscaled / power(zeros), this.scale - zeros);
  }

  plainText(): string {
    if (this.scale <= 0) return String(this.unscaled * power(-this.scale));
    const digits = String(magnitude(this.unscaled)).padStart(this.scale + 1, '0');
    return `${this.unscaled < 0n ? '-' : ''}${digits.slice(0, -this.scale)}.${digits.slice(-this.scale)}`;
  }

  override key(): string {
    return `${this.unscaled} ${this.scale}`;
  }

  override text(): string {
    const exponent = this.precision - 1 - this.scale;
    if (this.scale >= 0 && exponent >= -6) return this.plainText();
    return `${String(this.unscaled).replace(/\d(?=\d)/, '$&.')}E${exponent < 0 ? '' : '+'}${exponent}`;
  }

  override compareTo(other: Decimal): number {
    const [a, b] = this.aligned(other);
    return order(a, b);
  }
}
