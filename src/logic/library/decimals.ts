import { fail, giveUp } from '../failures.js';
import { Decimal, limitDigits, magnitude } from '../values/decimal.js';
import { floatingText } from '../values/numbers.js';
import type { EnumConstant } from '../values/objects.js';
import { floorMod } from '../values/time.js';
import { order } from '../values/value.js';
import type { Functions } from './functions.js';
import { exact, parseWhole } from './numbers.js';

const integer = (value: bigint): Decimal => new Decimal(value, 0, 'BigInteger');
const wholePart = (value: Decimal, mode: string): bigint => value.withScale(0, mode).unscaled;

/** Every digit of a double, as `new BigDecimal(0.1)` has them. */
function exactly(value: number): Decimal {
  if (!Number.isFinite(value)) fail('NumberFormatException');
  let scale = 0;
  for (; !Number.isInteger(value); scale++) value *= 2;
  return new Decimal(BigInt(value) * 5n ** BigInt(scale), scale);
}

function shortest(value: number): Decimal {
  // Before version 19, Java prints some large doubles with more digits than they need.
  if (Math.abs(value) >= 2 ** 53 && Number.isFinite(value)) giveUp('it makes a decimal of a very large double');
  return Decimal.parse(floatingText(value, false));
}

/** A quotient that ends has at most four more digits for each digit of the divisor. */
function divideExactly(a: Decimal, b: Decimal): Decimal {
  const preferred = a.scale - b.scale;
  return a.dividedBy(b, preferred + b.precision * 4, 'UNNECESSARY').stripped(preferred);
}

function remainder(a: Decimal, b: Decimal): Decimal {
  const [preferred, whole] = [a.scale - b.scale, a.dividedBy(b, 0, 'DOWN')];
  return a.plus((preferred > 0 ? whole.withScale(preferred, 'DOWN') : whole.stripped(preferred)).times(b), -1n);
}

function movePoint(value: Decimal, places: number): Decimal {
  // For no places and a negative scale, the versions of Java differ.
  if (places === 0 && value.scale < 0) giveUp('it moves the point by no places');
  const moved = new Decimal(value.unscaled, value.scale + places);
  return moved.scale < 0 ? moved.withScale(0, 'DOWN') : moved;
}

function power(value: Decimal, exponent: number): Decimal {
  if (exponent < 0) fail('ArithmeticException');
  limitDigits(value.precision * exponent);
  return new Decimal(value.unscaled ** BigInt(exponent), value.scale * exponent, value.type);
}

export const DECIMALS: Functions = {
  'static BigDecimal.ZERO: This': () => new Decimal(0n),
  'static BigDecimal.ONE: This': () => new Decimal(1n),
  'static BigDecimal.TEN: This': () => new Decimal(10n),
  'BigDecimal.new(String): This': Decimal.parse,
  'BigDecimal.new(double): This': exactly,
  'static BigDecimal.new|valueOf(long): This': (value: bigint) => new Decimal(value),
  'BigDecimal.new(BigInteger): This': ({ unscaled }: Decimal) => new Decimal(unscaled),
  'static BigDecimal.valueOf(long, int): This': (unscaled: bigint, scale: number) => new Decimal(unscaled, scale),
  'static BigDecimal.valueOf(double): This': shortest,
  'BigDecimal.scale(): int': ({ scale }: Decimal) => scale,
  'BigDecimal.precision(): int': ({ precision }: Decimal) => precision,
  'BigDecimal.unscaledValue(): BigInteger': ({ unscaled }: Decimal) => integer(unscaled),
  'BigDecimal.toBigInteger(): BigInteger': (value: Decimal) => integer(wholePart(value, 'DOWN')),
  'BigDecimal.toPlainString(): String': (value: Decimal) => value.plainText(),
  'BigDecimal.stripTrailingZeros(): This': (value: Decimal) => value.stripped(),
  'BigDecimal.setScale(int): This': (value: Decimal, scale: number) => value.withScale(scale, 'UNNECESSARY'),
  'BigDecimal.setScale(int, RoundingMode): This': (value: Decimal, scale: number, mode: EnumConstant) =>
    value.withScale(scale, mode.name),
  'BigDecimal.movePointLeft(int): This': movePoint,
  'BigDecimal.movePointRight(int): This': (value: Decimal, places: number) => movePoint(value, -places),
  'BigDecimal.divide(This): This': divideExactly,
  'BigDecimal.divide(This, RoundingMode): This': (a: Decimal, b: Decimal, mode: EnumConstant) =>
    a.dividedBy(b, a.scale, mode.name),
  'BigDecimal.divide(This, int, RoundingMode): This': (a: Decimal, b: Decimal, scale: number, mode: EnumConstant) =>
    a.dividedBy(b, scale, mode.name),
  'BigDecimal.remainder(This): This': remainder,

  'BigDecimal|BigInteger.add(This): This': (a: Decimal, b: Decimal) => a.plus(b),
  'BigDecimal|BigInteger.subtract(This): This': (a: Decimal, b: Decimal) => a.plus(b, -1n),
  'BigDecimal|BigInteger.multiply(This): This': (a: Decimal, b: Decimal) => a.times(b),
  'BigDecimal|BigInteger.pow(int): This': power,
  'BigDecimal|BigInteger.negate(): This': ({ unscaled, scale, type }: Decimal) => new Decimal(-unscaled, scale, type),
  'BigDecimal|BigInteger.abs(): This': ({ unscaled, scale, type }: Decimal) =>
    new Decimal(magnitude(unscaled), scale, type),
  'BigDecimal|BigInteger.signum(): int': ({ unscaled }: Decimal) => order(unscaled, 0n),
  'BigDecimal|BigInteger.max(This): This': (a: Decimal, b: Decimal) => (a.compareTo(b) >= 0 ? a : b),
  'BigDecimal|BigInteger.min(This): This': (a: Decimal, b: Decimal) => (a.compareTo(b) <= 0 ? a : b),
  'BigDecimal|BigInteger.intValueExact(): int': (value: Decimal) => exact(wholePart(value, 'UNNECESSARY'), 32),
  'BigDecimal|BigInteger.longValueExact(): long': (value: Decimal) => exact(wholePart(value, 'UNNECESSARY'), 64),

  'static BigInteger.ZERO: This': () => integer(0n),
  'static BigInteger.ONE: This': () => integer(1n),
  'static BigInteger.TWO: This': () => integer(2n),
  'static BigInteger.TEN: This': () => integer(10n),
  'BigInteger.new(String): This': (text: string) => integer(parseWhole(text, 10)),
  'static BigInteger.valueOf(long): This': integer,
  'BigInteger.divide(This): This': (a: Decimal, b: Decimal) => a.dividedBy(b, 0, 'DOWN'),
  'BigInteger.remainder(This): This': remainder,
  'BigInteger.mod(This): This': (a: Decimal, b: Decimal) =>
    b.unscaled > 0n ? integer(floorMod(a.unscaled, b.unscaled)) : fail('ArithmeticException'),
};
