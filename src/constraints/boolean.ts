import type { Constraint, ConstraintOptions, Descriptor } from '../model/constraint.js';
import type { AppliesTo } from '../model/kind.js';
import { builtIn, jakartaKey } from './built-in.js';

/** A constraint on a boolean. */
export type BooleanConstraint = Constraint<boolean, false> & AppliesTo<'boolean' | 'custom'>;

const AssertTrue: Descriptor<object, boolean> = {
  constraint: 'AssertTrue',
  messageKey: /* @__PURE__ */ jakartaKey('AssertTrue'),
  message: 'must be true',
  checker: () => (value) => value === true,
};

const AssertFalse: Descriptor<object, boolean> = {
  constraint: 'AssertFalse',
  messageKey: /* @__PURE__ */ jakartaKey('AssertFalse'),
  message: 'must be false',
  checker: () => (value) => value === false,
};

/** Refuses `false`. As in Java `null` passes, so add `notNull()` to a box that must be ticked. */
export const assertTrue = (options?: ConstraintOptions): BooleanConstraint => builtIn(AssertTrue, options);

/** Refuses `true`. */
export const assertFalse = (options?: ConstraintOptions): BooleanConstraint => builtIn(AssertFalse, options);
