import type { ConstraintOptions, Descriptor } from '../model/constraint.js';
import { parseBigDecimal } from './big-decimal.js';
import { builtIn, demand, jakartaKey } from './built-in.js';
import type { Numeric, NumericConstraint } from './number-bound.js';

/** The most digits before and after the point. */
export interface DigitsOptions extends ConstraintOptions {
  readonly integer: number;
  readonly fraction: number;
}

const plainDecimal = /^-?[1-9]\d*(?:\.\d+)?$/;

const Digits: Descriptor<{ integer: number; fraction: number }, Numeric> = {
  constraint: 'Digits',
  attributes: ['integer', 'fraction'],
  messageKey: /* @__PURE__ */ jakartaKey('Digits'),
  message: 'numeric value out of bounds (<{integer} digits>.<{fraction} digits> expected)',
  description: 'must have at most {integer} digits before the decimal point and {fraction} after it',
  checker({ integer, fraction }) {
    demand(
      integer >= 0 && fraction >= 0,
      'Digits',
      `integer and fraction of 0 or more, not ${integer} and ${fraction}`,
    );
    const limit = integer && 10 ** Math.min(integer, 15);
    return (value) => {
      if (Number.isInteger(value) && Math.abs(value as number) < limit) return true;
      const text = String(value);
      if (plainDecimal.test(text)) {
        const point = text.indexOf('.');
        const end = point < 0 ? text.length : point;
        return end - (text[0] === '-' ? 1 : 0) <= integer && text.length - end - 1 <= fraction;
      }
      const parsed = parseBigDecimal(text);
      return !!parsed && (parsed.digits.length || 1) - parsed.scale <= integer && parsed.scale <= fraction;
    };
  },
};

/** Limits the digits on each side of the point. As in Java, the trailing zero of `'1.50'` counts. */
export const digits = (options: DigitsOptions): NumericConstraint => builtIn(Digits, options);
