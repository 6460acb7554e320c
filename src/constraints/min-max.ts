import type { ConstraintOptions, Descriptor } from '../model/constraint.js';
import { builtIn, demand, hibernateKey, jakartaKey } from './built-in.js';
import { bounded, type Numeric, type NumericConstraint } from './number-bound.js';

/** The options of `decimalMin` and `decimalMax`. */
export interface DecimalBoundOptions extends ConstraintOptions {
  /** Whether the bound itself is valid. Default: `true`. */
  readonly inclusive?: boolean | undefined;
}

/** Both bounds are inclusive. As in Java, `min` is 0 unless given. */
export interface RangeOptions extends ConstraintOptions {
  readonly min?: Numeric | undefined;
  readonly max?: Numeric | undefined;
}

const maxLong = '9223372036854775807';

const Min: Descriptor<{ value: Numeric }, Numeric> = {
  constraint: 'Min',
  attributes: ['value'],
  messageKey: /* @__PURE__ */ jakartaKey('Min'),
  message: 'must be greater than or equal to {value}',
  checker: ({ value }) => bounded('Min', value, 1, true, true),
};

const Max: Descriptor<{ value: Numeric }, Numeric> = {
  constraint: 'Max',
  attributes: ['value'],
  messageKey: /* @__PURE__ */ jakartaKey('Max'),
  message: 'must be less than or equal to {value}',
  checker: ({ value }) => bounded('Max', value, -1, true, true),
};

const DecimalMin: Descriptor<{ value: Numeric; inclusive: boolean }, Numeric> = {
  constraint: 'DecimalMin',
  attributes: ['value', 'inclusive'],
  defaults: { inclusive: true },
  messageKey: /* @__PURE__ */ jakartaKey('DecimalMin'),
  message: ({ value, inclusive }) => `must be greater than ${inclusive ? 'or equal to ' : ''}${value}`,
  checker: ({ value, inclusive }) => bounded('DecimalMin', value, 1, inclusive),
};

const DecimalMax: Descriptor<{ value: Numeric; inclusive: boolean }, Numeric> = {
  constraint: 'DecimalMax',
  attributes: ['value', 'inclusive'],
  defaults: { inclusive: true },
  messageKey: /* @__PURE__ */ jakartaKey('DecimalMax'),
  message: ({ value, inclusive }) => `must be less than ${inclusive ? 'or equal to ' : ''}${value}`,
  checker: ({ value, inclusive }) => bounded('DecimalMax', value, -1, inclusive),
};

const Range: Descriptor<{ min: Numeric; max: Numeric }, Numeric> = {
  constraint: 'Range',
  attributes: ['min', 'max'],
  defaults: { min: 0, max: maxLong },
  messageKey: /* @__PURE__ */ hibernateKey('Range'),
  message: 'must be between {min} and {max}',
  description: ({ min, max }) => (max === maxLong ? `must be at least ${min}` : `must be between ${min} and ${max}`),
  checker({ min, max }) {
    const above = bounded('Range', min, 1, true, true);
    const below = bounded('Range', max, -1, true, true);
    return (value) => above(value) && below(value);
  },
};

/** An inclusive lower bound. Give one beyond 2^53 as a bigint or as text. */
export const min = (value: Numeric, options?: ConstraintOptions): NumericConstraint =>
  builtIn(Min, { ...options, value });

/** An inclusive upper bound. Give one beyond 2^53 as a bigint or as text. */
export const max = (value: Numeric, options?: ConstraintOptions): NumericConstraint =>
  builtIn(Max, { ...options, value });

/** An exact lower bound, such as `'0.01'`. */
export const decimalMin = (value: Numeric, options?: DecimalBoundOptions): NumericConstraint =>
  builtIn(DecimalMin, { ...options, value });

/** An exact upper bound, such as `'9.99'`. */
export const decimalMax = (value: Numeric, options?: DecimalBoundOptions): NumericConstraint =>
  builtIn(DecimalMax, { ...options, value });

/** `min` and `max` in one constraint, with one message. */
export function range(options: RangeOptions): NumericConstraint {
  demand(typeof options === 'object', 'Range', '{ min, max }');
  return builtIn(Range, options);
}
