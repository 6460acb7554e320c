import type { Report } from '../model/constraint.js';
import type { Check } from './compile.js';
import type { Run } from './run.js';

declare module '../model/constraint.js' {
  interface AnyDescriptor {
    /** Says that a value needs no check, so that nothing waits for an async one. */
    readonly skips?: ((value: unknown) => boolean) | undefined;
  }
}

/** What a check found: one report for each violation, or nothing. */
export type Outcome = readonly Report[] | undefined;

const FAILED: Outcome = [{}];

/** What a checker's verdict and its reports come to. */
export function outcomeOf(check: Check, verdict: unknown, run: Run): Outcome {
  if ((verdict as PromiseLike<unknown> | undefined)?.then) {
    throw new Error(`The checker of ${check.name} returned a promise. Give it async: true.`);
  }
  const { reports } = run;
  const path = check.declared.path ?? check.constraint.path;
  run.reports = undefined;
  const found = reports ?? (verdict ? undefined : FAILED);
  if (!path) return found;
  return found?.flatMap((report) => [report.path ?? path].flat().map((each) => ({ ...report, path: each })));
}

/** Whether a check has something to say about a value. */
export const takes = (check: Check, value: unknown): boolean =>
  !!check.test && (value != null || check.checksNull) && !check.descriptor?.skips?.(value);

/** Runs a synchronous check that `takes` the value. */
export function runCheck(check: Check, value: unknown, run: Run): Outcome {
  const verdict = check.test!(value as never, run);
  return verdict === true && !run.reports ? undefined : outcomeOf(check, verdict, run);
}

/** Runs an async check that `takes` the value. It needs a `Run` of its own, to collect its reports. */
export async function askCheck(check: Check, value: unknown, run: Run): Promise<Outcome> {
  return outcomeOf(check, await check.test!(value as never, run), run);
}
