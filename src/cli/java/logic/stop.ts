import type { Located } from '../syntax/declarations.js';

/** Ends a translation at something that the browser cannot do exactly as Java does. */
export class Stop extends Error {
  constructor(
    readonly at: Located,
    /** Completes "The code ...". */
    readonly construct: string,
  ) {
    super(`At ${at.scope.file.path}:${at.line} it ${construct}.`);
  }
}

/** `construct` is a phrase such as "calls System.getProperty()". */
export function stop(at: Located, construct: string): never {
  throw new Stop(at, construct);
}

/** The result of some work, or what stopped it. */
export function attempt<T>(work: () => T): T | Stop {
  try {
    return work();
  } catch (error) {
    if (error instanceof Stop) return error;
    throw error;
  }
}

/** The result of an attempt, or its stop thrown again. */
export function settled<T>(result: T | Stop): T {
  if (result instanceof Stop) throw result;
  return result;
}
