import { setTimeout as pause } from 'node:timers/promises';

/** Asks until the answer is true. `what` names the question in the error after a minute. */
export async function waitUntil(what: string, isDone: () => Promise<unknown>): Promise<void> {
  const end = Date.now() + 60_000;
  while (!(await isDone())) {
    if (Date.now() > end) throw new Error(`Waited in vain for ${what}`);
    await pause(20);
  }
}
