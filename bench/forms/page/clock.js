import { unstable_IdlePriority, unstable_scheduleCallback } from 'scheduler';
import { commitCount, countRenders } from './commits.js';
import { recordSpans } from './spans.js';

/** How long a step may go on taking samples. It gets longer to reach three, so that the median is a warm one. */
const samplingMs = (taken) => (taken < 3 ? 3000 : 400);
const PATIENCE_MS = 60_000;

export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

const reactIsIdle = () => new Promise((resolve) => unstable_scheduleCallback(unstable_IdlePriority, resolve));

/**
 * Acts, then waits until the outcome holds and React has nothing more to commit.
 * It returns the spans of time that this took, which leave out the time spent looking at the outcome.
 */
export async function perform({ act, outcome = () => true }) {
  await pause(4);
  const spans = [];
  let commitsWhenRight;
  let from = performance.now();
  act();
  for (;;) {
    await reactIsIdle();
    const to = performance.now();
    if (commitsWhenRight === commitCount()) return spans;
    spans.push([from, to]);
    commitsWhenRight = outcome() ? commitCount() : undefined;
    if (to - spans[0][0] > PATIENCE_MS) throw new Error(`This never came true: ${outcome}`);
    from = performance.now();
  }
}

/** Times up to `most` actions, and fewer when they are slow. `prepare(index)` is untimed, and returns the action. */
export async function sample(most, prepare) {
  const start = performance.now();
  const times = [];
  do {
    const spans = await perform(await prepare(times.length));
    times.push(recordSpans(spans));
  } while (times.length < most && performance.now() - start < samplingMs(times.length));
  return times;
}

/** `sample`, and then one more action whose renders are counted. */
export async function sampleWithRenders(most, prepare) {
  const times = await sample(most, prepare);
  const action = await prepare(times.length);
  await pause(10);
  const renders = await countRenders(() => perform(action).then(() => pause(10)));
  return { times, renders };
}
