import { parseBigDecimal } from '../constraints/big-decimal.js';
import { builtIn, demand } from '../constraints/built-in.js';
import type { Numeric, NumericConstraint } from '../constraints/number-bound.js';
import type { ConstraintOptions, Descriptor } from '../model/constraint.js';

/** It has the keyword's own spelling, which leaves `MultipleOf` free for an application's annotation. */
const MultipleOf: Descriptor<{ value: Numeric }, Numeric> = {
  constraint: 'multipleOf',
  attributes: ['value'],
  message: 'must be a multiple of {value}',
  checker({ value: given }) {
    const step = parseBigDecimal(String(given));
    demand(step?.sign === 1, 'multipleOf', `a number above 0, not ${given}`);
    const divisor = BigInt(step.digits);
    return (value) => {
      const number = parseBigDecimal(String(value));
      if (!number?.sign) return !!number;
      const shift = step.scale - number.scale;
      if (shift < 0)
        return -shift < number.digits.length && BigInt(number.digits) % (divisor * 10n ** BigInt(-shift)) === 0n;
      // Further tens add only twos and fives, and the divisor has fewer than four of them for each digit.
      return (BigInt(number.digits) * 10n ** BigInt(Math.min(shift, step.digits.length * 4))) % divisor === 0n;
    };
  },
};

/** JSON Schema's `multipleOf`, in decimal arithmetic: `0.3` is a multiple of `0.1`. */
export const multipleOf = (value: Numeric, options?: ConstraintOptions): NumericConstraint =>
  builtIn(MultipleOf, { ...options, value });
