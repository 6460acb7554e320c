import type { Checker, Constraint } from '../model/constraint.js';
import { createConstraint, type PlacedOptions } from './define-constraint.js';

/** The options of `check`. */
export interface CheckOptions<Null extends boolean = boolean> extends PlacedOptions {
  /** Needed when the checker returns a promise. */
  readonly async?: boolean | undefined;
  /** Lets the checker see `null` and `undefined`, which otherwise pass. */
  readonly checksNull?: Null | undefined;
}

/** A one-off rule, on a property or across the properties of an object. */
export function check<T, Null extends boolean = false>(
  name: string,
  checker: Checker<T | (Null extends true ? null | undefined : never)>,
  options: CheckOptions<Null> = {},
): Constraint<T, false> {
  if (typeof checker !== 'function') throw new TypeError("check() takes a name first: check('Free', (value) => ...).");
  const { async, checksNull, ...rest } = options;
  const made = createConstraint(name, rest, { constraint: name, checker: () => checker, async, checksNull });
  return { ...made, attributes: {} };
}
