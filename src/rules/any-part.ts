import type { AnyDescriptor, CheckContext, Checker, Constraint, Part } from '../model/constraint.js';
import type { Check } from '../validation/compile.js';
import type { CausedReport } from '../validation/violation.js';

/** A constraint that says how its parts are joined, so that it can be written as rules again. */
export interface JoinedConstraint extends Constraint {
  readonly or?: boolean | undefined;
}

const holds = (whole: Constraint, part: Constraint): boolean =>
  whole === part || !!whole.parts?.some((each) => holds(each, part));

/** What one part finds, each in the part's own name and words. */
function reportsOf(check: Check, value: unknown, context: CheckContext): CausedReport[] {
  const reports: CausedReport[] = [];
  const report = (given: CausedReport): void => void reports.push({ cause: check, ...given });
  const own = new Proxy(context, { get: (_, key: keyof CheckContext) => (key === 'report' ? report : context[key]) });
  const isValid = (value == null && !check.checksNull) || check.test!(value as never, own);
  return isValid || reports.length > 0 ? reports : [{ cause: check }];
}

function join({ parts = [], single }: Constraint, all: readonly Part[]): [AnyDescriptor, Checker<never>] {
  const own = all.at(-1)!;
  if (own.test) return [own.descriptor!, own.test];
  const checks = all.slice(0, -1) as Check[];
  // A part that is itself composed has been taken apart.
  const alternatives = parts.map((part) => checks.filter(({ constraint }) => holds(part, constraint)));
  const canRun = ({ test, async }: Check): boolean => !!test && !async;
  const test: Checker<unknown> = (value, context) => {
    const found = alternatives.map((each) => each.filter(canRun).flatMap((check) => reportsOf(check, value, context)));
    if (found.some((reports) => reports.length === 0)) return true;
    if (!single) found.flat().forEach(context.report);
    return false;
  };
  const descriptor = {
    constraint: '',
    checker: () => test,
    checksNull: true,
    required: alternatives.every((each) => each.some((check) => check.descriptor?.required)),
    partial: checks.some((check) => !canRun(check) || check.constraint.serverOnly || check.descriptor?.partial),
  };
  return [descriptor, test];
}

/**
 * Makes a composed constraint pass where any one of its parts does, like `@ConstraintComposition(OR)`. A part that the
 * browser cannot check at once counts as passing. A checker that is registered for the whole takes the parts' place.
 */
export function anyPart(composed: Constraint<never>): Constraint<unknown, false> {
  if (!composed.parts?.length)
    throw new TypeError(`anyPart needs a composed constraint. ${composed.name} has no parts.`);
  const made: JoinedConstraint = { ...composed, or: true, merge: (all) => join(composed, all) };
  return made as Constraint<unknown, false>;
}
