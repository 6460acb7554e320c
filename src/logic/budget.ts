import { giveUp } from './failures.js';

/** What one run of some logic may use. Memory counts every character and item that the run makes, freed or not. */
export const LIMITS = { steps: 1_000_000, memory: 4_000_000, calls: 100, digits: 4_000 } as const;

/** Counts what a run has used, and ends the run at a limit. */
export class Budget {
  #steps = 0;
  #memory = 0;
  readonly #paid = new Set<object>();

  step(count = 1): void {
    if (!((this.#steps += count) <= LIMITS.steps)) giveUp(`it takes more than ${LIMITS.steps} steps`);
  }

  /** For work whose result is kept between runs. Each run pays, so that no verdict depends on an earlier run. */
  stepOnce(work: object, count: number): void {
    if (!this.#paid.has(work)) this.step(count);
    this.#paid.add(work);
  }

  /** To be called before the memory is taken, wherever a result can be much larger than its arguments. */
  allocate(size: number): void {
    if (!((this.#memory += Math.max(size, 0)) <= LIMITS.memory)) giveUp('it takes too much memory');
  }
}
