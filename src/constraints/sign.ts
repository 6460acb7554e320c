import type { ConstraintOptions, Descriptor } from '../model/constraint.js';
import { builtIn, jakartaKey } from './built-in.js';
import { bounded, type Numeric, type NumericConstraint, type Side } from './number-bound.js';

const sign = (constraint: string, message: string, side: Side, inclusive: boolean): Descriptor<object, Numeric> => ({
  constraint,
  messageKey: jakartaKey(constraint),
  message,
  checker: () => bounded(constraint, 0, side, inclusive),
});

const Positive = /* @__PURE__ */ sign('Positive', 'must be greater than 0', 1, false);
const PositiveOrZero = /* @__PURE__ */ sign('PositiveOrZero', 'must be greater than or equal to 0', 1, true);
const Negative = /* @__PURE__ */ sign('Negative', 'must be less than 0', -1, false);
const NegativeOrZero = /* @__PURE__ */ sign('NegativeOrZero', 'must be less than or equal to 0', -1, true);

/** Above zero. */
export const positive = (options?: ConstraintOptions): NumericConstraint => builtIn(Positive, options);

/** Zero or above. `-0` is zero. */
export const positiveOrZero = (options?: ConstraintOptions): NumericConstraint => builtIn(PositiveOrZero, options);

/** Below zero. `-0` is zero. */
export const negative = (options?: ConstraintOptions): NumericConstraint => builtIn(Negative, options);

/** Zero or below. */
export const negativeOrZero = (options?: ConstraintOptions): NumericConstraint => builtIn(NegativeOrZero, options);
