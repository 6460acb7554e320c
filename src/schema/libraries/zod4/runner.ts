import { PENDING, type Issue, type Parsed } from '../../part.js';
import type { Runner } from '../../reading/async-refinements.js';
import { copyWith, type Check, type Payload, type RawIssue, type Schema } from './internals.js';

/** A schema, or one check on its own. */
export type Runnable = Pick<Schema['_zod'], 'run'>;

const TYPE_CODES = ['invalid_type', 'invalid_value', 'invalid_union'];

export const hasOwnMessage = (issue: RawIssue): boolean => !!(issue.message ?? issue.inst?._zod.def.error?.(issue));

/** One check, without the schema that it stands on. */
export function runnableOf({ _zod }: Check): Runnable {
  return {
    run(payload) {
      const result = _zod.def.when?.(payload) === false ? undefined : _zod.check(payload);
      return result instanceof Promise ? result.then(() => payload) : payload;
    },
  };
}

/** Runs below `parse`, which keeps neither the value of a refused input nor the source of a message. */
export function createRunner(sample: Schema): Runner<Runnable> {
  // Only zod knows its locale and its error maps. A schema that finds just the issues it is given has zod word them.
  const speaker = copyWith(sample, { checks: [] });
  speaker._zod.run = ({ value }) => ({ value, issues: value as RawIssue[] });

  /** A refinement that passes on the issues of another parse brings zod's wording along, but not what it was about. */
  function isWordedByZod(issue: RawIssue): boolean {
    if (!issue.message) return false;
    const bare = [undefined, null, '', NaN].map((input) => ({ ...issue, message: undefined, inst: undefined, input }));
    return speaker['~standard'].validate(bare).issues.some(({ message }) => message === issue.message);
  }

  function wordIssues(raw: readonly RawIssue[]): Issue[] {
    return speaker['~standard'].validate(raw).issues.map(({ path = [], message }, index) => {
      const issue = raw[index]!;
      if (!TYPE_CODES.includes(issue.code)) return { path, message };
      return { path, message, typeWording: hasOwnMessage(issue) && !isWordedByZod(issue) ? 'own' : 'technical' };
    });
  }

  const parsedOf = ({ value, issues, aborted }: Payload): Parsed => ({
    value,
    issues: issues.length ? wordIssues(issues) : [],
    hasValue: !aborted && issues.every((issue) => issue.continue),
  });

  return {
    now(runnable, value) {
      try {
        // The code that zod generates for an object trips over a promise.
        const result = runnable.run({ value, issues: [] }, { async: false, jitless: true });
        if (!(result instanceof Promise)) return parsedOf(result);
        result.catch(() => {});
      } catch (error) {
        if (!/Promise during synchronous parse/.test(String(error))) throw error;
      }
      return PENDING;
    },
    later: async (runnable, value) => parsedOf(await runnable.run({ value, issues: [] }, { async: true })),
  };
}
