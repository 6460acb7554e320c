import type { Constraint, ConstraintOptions } from '../model/constraint.js';
import type { AppliesTo, Kind } from '../model/kind.js';
import { createConstraint } from './define-constraint.js';
import { mergeParts } from './single-violation.js';

/** The options of `compose`. Further keys are attributes, for the message. */
export interface ComposeOptions extends ConstraintOptions {
  /** Reports one violation with this constraint's name and message, like `@ReportAsSingleViolation`. */
  readonly single?: boolean | undefined;
  readonly [attribute: string]: unknown;
}

/** Builds one constraint from others. They take its groups, payload and `when`. */
export function compose<T, K extends Kind = Kind, N = false>(
  name: string,
  constraints: readonly (Constraint<T, N | false> & AppliesTo<K>)[],
  options?: ComposeOptions & {
    readonly groups?: undefined;
    readonly when?: undefined;
    readonly severity?: 'error' | undefined;
  },
): Constraint<T, N> & AppliesTo<K>;
export function compose<T, K extends Kind = Kind>(
  name: string,
  constraints: readonly (Constraint<T> & AppliesTo<K>)[],
  options: ComposeOptions,
): Constraint<T, false> & AppliesTo<K>;
export function compose(name: string, constraints: readonly Constraint[], options: ComposeOptions = {}): Constraint {
  const conditional = constraints.find((part) => part.when);
  if (conditional) throw new TypeError(`Put \`when\` on ${name} itself, not on its part ${conditional.name}.`);
  const { single, ...rest } = options;
  return { ...createConstraint(name, rest), parts: [...constraints], single, merge: single ? mergeParts : undefined };
}
