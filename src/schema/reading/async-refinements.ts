import { PENDING, type Parsed, type Parser, type Part } from '../part.js';
import { isDeclaredAsync } from './user-functions.js';

/** Runs a schema. In a synchronous run it gives `PENDING` when it meets a promise. */
export interface Runner<Schema> {
  now(schema: Schema, value: unknown): Parsed;
  later(schema: Schema, value: unknown): Promise<Parsed>;
}

/**
 * zod does not say which refinements are async, and a keystroke must not call those. So a form runs a twin of the
 * schema, in which each refinement goes through `guard`. One that has returned a promise is left out from then on.
 */
export class AsyncRefinements<Schema> {
  private readonly known = new Set<object>();
  private skipCount = 0;

  constructor(private readonly runner: Runner<Schema>) {}

  /** `id` stands for the refinement. A function that is declared `async` is known without a call. */
  guard(id: object, refine: () => unknown): void {
    if (!this.known.has(id) && !isDeclaredAsync(id)) {
      const result = refine();
      if (!(result instanceof Promise)) return;
      // The form asks again when its rules say so, and then reports a failure.
      result.catch(() => {});
    }
    this.known.add(id);
    this.skipCount++;
  }

  parserOf(schema: Schema, twinOf: () => Schema): Parser & Pick<Part, 'finish'> {
    const { runner } = this;
    /** Set for an async transform, which no twin can leave out. */
    let mustWait = false;
    const runNow = (which: Schema, value: unknown): Parsed => {
      const parsed = mustWait ? PENDING : runner.now(which, value);
      mustWait = parsed === PENDING;
      return parsed;
    };
    return {
      parseNow: (value) => {
        const before = this.skipCount;
        const parsed = runNow(twinOf(), value);
        return this.skipCount > before ? { ...parsed, isPartial: true } : parsed;
      },
      parseLater: (value) => runner.later(schema, value),
      finish: (value) => {
        const which = this.known.size ? twinOf() : schema;
        const parsed = runNow(which, value);
        return parsed === PENDING ? runner.later(which, value) : parsed;
      },
    };
  }
}
