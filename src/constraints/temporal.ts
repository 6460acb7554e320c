import type { Constraint, ConstraintOptions, Descriptor } from '../model/constraint.js';
import type { AppliesTo, TemporalKind } from '../model/kind.js';
import { builtIn, jakartaKey } from './built-in.js';
import { compareToNow } from './compare-to-now.js';

/** A constraint on a date or time, as ISO text or a `Date`. */
export type TemporalConstraint = Constraint<string | Date, false> & AppliesTo<TemporalKind | 'custom'>;

const temporal = (
  constraint: string,
  message: string,
  holds: (order: number) => boolean,
): Descriptor<object, string | Date> => ({
  constraint,
  messageKey: jakartaKey(constraint),
  message,
  checker: () => (value, context) => holds(compareToNow(value, context)),
});

const Past = /* @__PURE__ */ temporal('Past', 'must be a past date', (order) => order < 0);
const Future = /* @__PURE__ */ temporal('Future', 'must be a future date', (order) => order > 0);
const PastOrPresent = /* @__PURE__ */ temporal(
  'PastOrPresent',
  'must be a date in the past or in the present',
  (order) => order <= 0,
);
const FutureOrPresent = /* @__PURE__ */ temporal(
  'FutureOrPresent',
  'must be a date in the present or in the future',
  (order) => order >= 0,
);

/** Before now, by the `clock` and `timeZone` settings. Today is not a past date. */
export const past = (options?: ConstraintOptions): TemporalConstraint => builtIn(Past, options);

/** Not after now. For a date, the present is all of today. */
export const pastOrPresent = (options?: ConstraintOptions): TemporalConstraint => builtIn(PastOrPresent, options);

/** After now, by the `clock` and `timeZone` settings. Today is not a future date. */
export const future = (options?: ConstraintOptions): TemporalConstraint => builtIn(Future, options);

/** Not before now. For a date, the present is all of today. */
export const futureOrPresent = (options?: ConstraintOptions): TemporalConstraint => builtIn(FutureOrPresent, options);
