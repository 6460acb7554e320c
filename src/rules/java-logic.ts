import { compileLogic } from '../logic/compile.js';
import { Undecided } from '../logic/failures.js';
import type { Logic } from '../logic/logic-format.js';
import { runComputation, runValidator } from '../logic/run-logic.js';
import type { AnyDescriptor, CheckContext, Checker, Constraint } from '../model/constraint.js';
import { warnLeftToServer } from '../validation/left-to-server.js';

/** A constraint that keeps its logic, so that it can be written as rules again. */
export interface LogicConstraint extends Constraint {
  readonly logic?: Logic | undefined;
  readonly valueLogic?: Logic | undefined;
}

function leaveToServer(constraint: Constraint, { reason }: Undecided): true {
  if (process.env.NODE_ENV !== 'production') {
    warnLeftToServer({ ...constraint, serverOnly: `That is so for one value, as ${reason}.` });
  }
  return true;
}

/** Gives a constraint the checker that `generate` translated from its Java validator. A registered one still wins. */
export function javaValidator<N>(constraint: Constraint<never, N>, logic: Logic): Constraint<unknown, N> {
  const compiled = compileLogic(logic);
  const test: Checker<unknown> = (value, context) => {
    const findings = runValidator(compiled, logic, value ?? null);
    if (findings instanceof Undecided) return leaveToServer(constraint, findings);
    for (const finding of findings) context.report(finding);
    return findings.length === 0;
  };
  // Unlike a built-in checker, a validator is asked about `null` too.
  const descriptor = { constraint: constraint.name, checker: () => test, checksNull: true };
  const made: LogicConstraint = { ...constraint, descriptor, logic };
  return made as Constraint<unknown, N>;
}

/** Makes a constraint check the value that translated Java works out: a getter's result, or a deserializer's. */
export function javaValue<N>(constraint: Constraint<never, N>, logic: Logic): Constraint<unknown, N> {
  const compiled = compileLogic(logic);
  const quotesValue = typeof constraint.message === 'string' && constraint.message.includes('validatedValue');
  const adapt = (descriptor: AnyDescriptor, test: Checker<never>): [AnyDescriptor, Checker<never>] => [
    { ...descriptor, checksNull: true },
    (given: unknown, context: CheckContext) => {
      const value = runComputation(compiled, given ?? null);
      if (value instanceof Undecided) return leaveToServer(constraint, value);
      const verdict = (value === null && !descriptor.checksNull) || test(value as never, context);
      if (verdict === false && quotesValue) context.report({ attributes: { validatedValue: value } });
      return verdict;
    },
  ];
  const made: LogicConstraint = { ...constraint, adapt, valueLogic: logic };
  return made as Constraint<unknown, N>;
}
