import type { Constraint, SureToPass } from '../model/constraint.js';
import type { AppliesTo, NumericKind } from '../model/kind.js';
import { compareBigDecimals, parseBigDecimal } from './big-decimal.js';
import { demand } from './built-in.js';

/** A number, or its exact digits as text. */
export type Numeric = number | bigint | string;

/** A constraint on a number of any kind. */
export type NumericConstraint = Constraint<Numeric, false> & AppliesTo<NumericKind | 'custom'>;

/** Which side of a bound is valid: `1` above it, `-1` below it. */
export type Side = 1 | -1;

const plainDecimal = /^-?\d+(?:\.\d+)?$/;

/**
 * Checks a value against a bound, exactly. Text that is no number fails, as in Java.
 * With `rounded`, a `number` meets the nearest double to the bound, as it does in Java's `@Min` and `@Max`.
 */
export function bounded(
  name: string,
  bound: Numeric,
  side: Side,
  inclusive: boolean,
  rounded?: boolean,
): (value: Numeric) => boolean {
  const exact = parseBigDecimal(String(bound));
  demand(exact, name, `a finite number as its bound, not ${typeof bound === 'string' ? `"${bound}"` : bound}`);
  const nearest = Number(`${exact.sign < 0 ? '-' : ''}0${exact.digits}e${-exact.scale}`);

  const checkExactly = (value: Numeric): boolean => {
    const parsed = parseBigDecimal(String(value));
    if (!parsed) return false;
    const order = side * compareBigDecimals(parsed, exact);
    return inclusive ? order >= 0 : order > 0;
  };
  const atNearest = rounded ? inclusive : checkExactly(nearest);

  // Rounding keeps order, so doubles that differ settle the matter, and only a tie needs the digits.
  const test = (value: Numeric): boolean => {
    if (typeof value === 'number') return value === nearest ? atNearest : side > 0 ? value > nearest : value < nearest;
    const near = typeof value === 'bigint' || plainDecimal.test(value) ? Number(value) : nearest;
    return near === nearest ? checkExactly(value) : side > 0 ? near > nearest : near < nearest;
  };
  return Object.assign(test, { numbers: side > 0 ? [nearest, Infinity] : [-Infinity, nearest] } satisfies SureToPass);
}
