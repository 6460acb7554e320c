// What it means to check one value. The walk of `validate` and the form both decide only where and when.
import { Default, type Group } from '../model/group.js';
import type { Model } from '../model/model.js';
import { isObject } from '../model/objects.js';
import type { Property } from '../model/property.js';
import type { StandingIn } from '../model/stand-ins.js';
import type { Check } from './compile.js';
import { isIn, runGroupsAt, type Conversions, type Scope } from './group-order.js';
import { runCheck, takes, type Outcome } from './run-check.js';
import type { Run } from './run.js';

/** A value that is being checked, and whoever wants to know the result. */
export interface Examinee {
  readonly run: Run;
  /** What the rules get. */
  value(): unknown;
  /** The object that a check's `when` is asked about. Without one, the check is skipped. */
  holder(): unknown;
  /** Hears of each check that is in force, and says whether to run it. */
  admit(check: Check): boolean;
  /** What an async check has answered so far. */
  answer(check: Check): Outcome | 'pending';
  /** Takes what a check found. It counts the violations in `run.stops`, as they end a sequence. */
  record(check: Check, outcome: NonNullable<Outcome>): void;
  /** Takes what a check threw. `isFromMissingValue` says that an unfinished object may explain it. */
  recover(check: Check, error: unknown, isFromMissingValue: boolean): void;
}

/** `'empty'` counts as `null`. Neither a `'mistyped'` value nor whatever holds it is given to any rule. */
export function classify(property: Property, value: unknown): 'empty' | 'mistyped' | 'typed' {
  if (value == null) return 'empty';
  if (property.accepts(value)) return 'typed';
  return value === property.empty ? 'empty' : 'mistyped';
}

function runOne(examinee: Examinee, check: Check): void {
  const { run } = examinee;
  let readsOtherValues = true;
  try {
    if (check.when) {
      const holder = examinee.holder();
      if (!holder || !check.when(holder as never)) return;
    }
    let value = examinee.value();
    readsOtherValues = isObject(value);
    if (!examinee.admit(check)) return;
    const { standIn } = check.declared as StandingIn;
    if (value == null && standIn) {
      const replaced = standIn(value);
      // An async check is asked about the value itself.
      if (!replaced || check.async) return;
      ({ value } = replaced);
    }
    if (!takes(check, value)) return;
    const outcome = check.async ? examinee.answer(check) : runCheck(check, value, run);
    // The next step of a sequence must not be asked before this one is known.
    if (outcome === 'pending') run.stops += check.isWarning ? 0 : 1;
    else if (outcome) examinee.record(check, outcome);
  } catch (error) {
    run.reports = undefined;
    examinee.recover(check, error, readsOtherValues && error instanceof TypeError);
  }
}

/** Runs those of some checks that are in exactly one group. */
export function checkInGroup(examinee: Examinee, checks: readonly Check[], group: Group, scope: Scope): void {
  for (let index = 0; index < checks.length; index++) {
    if (isIn(checks[index]!, group, scope)) runOne(examinee, checks[index]!);
  }
}

/** Where a value stands, as far as groups go. */
export interface Standing {
  /** The model that declares it. */
  readonly model: Model;
  readonly conversions: Conversions;
  /** Whether something that the value holds is invalid. A later step of a sequence may count on there being none. */
  readonly holdsFaults: boolean;
}

/** Runs the checks that a validation of the root in some groups would run on this one value, in that order. */
export function checkInGroups(
  examinee: Examinee,
  checks: readonly Check[],
  groups: readonly Group[] | undefined,
  { model, conversions, holdsFaults }: Standing,
): void {
  if (!groups && !conversions.length && !model.defaults) return checkInGroup(examinee, checks, Default, undefined);
  runGroupsAt(examinee.run, groups, conversions, model, (group, scope) => {
    checkInGroup(examinee, checks, group, scope);
    if (holdsFaults) examinee.run.stops++;
  });
}
