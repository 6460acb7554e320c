// `window.device` is the keyboard, the mouse and the CPU's speed. See ../device.mjs.
import { pause } from '../../forms/page/clock.js';
import { commitCount, countRenders } from '../../forms/page/commits.js';
import { recordSpans } from '../../forms/page/spans.js';

/** A step takes no further sample after this long. */
const SAMPLING_MS = 3000;

/** Calls `atFrame` as the next frame starts. A message that is posted from there arrives after its layout and paint. */
const nextPaint = (atFrame) =>
  new Promise((resolve) =>
    requestAnimationFrame(() => {
      const result = atFrame?.();
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(result);
      port2.postMessage(0);
    }),
  );

/** Waits until React commits nothing more, with all transitions at their end. */
export async function settle() {
  for (let commits; commits !== commitCount();) {
    commits = commitCount();
    for (const animation of document.getAnimations()) {
      if (animation.effect.getTiming().iterations < Infinity) animation.finish();
    }
    await nextPaint();
    await pause(10);
  }
}

/** A key. The time starts as it goes down. */
export const key = (name) => ({ event: 'keydown', start: ['keyDown', name], after: ['keyUp', name] });

/** A click. The time starts as the button rises. */
export function click(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { event: 'pointerup', before: ['mouseDown', x + width / 2, y + height / 2], start: ['mouseUp'] };
}

/** The spans from an input event's own time stamp to the paint of its outcome, without the time spent looking for that. */
async function spansUntil(event, outcome) {
  let from = await new Promise((resolve) =>
    addEventListener(event, ({ timeStamp }) => resolve(timeStamp), { capture: true, once: true }),
  );
  const spans = [];
  function look() {
    spans.push([from, performance.now()]);
    const isRight = outcome();
    from = performance.now();
    return isRight;
  }
  while (!(await nextPaint(look)));
  return [...spans, [from, performance.now()]];
}

/** Has the browser send a gesture, and waits until the page shows its outcome. Only a timed one has the slow CPU. */
export async function perform({ gesture: { event, before, start, after }, outcome }, isTimed = false) {
  if (before) await window.device(...before);
  await settle();
  if (isTimed) await window.device('slowDown');
  const painted = spansUntil(event, outcome);
  await window.device('soon', ...start);
  const spans = await painted;
  if (isTimed) await window.device('speedUp');
  if (after) await window.device(...after);
  await settle();
  return spans;
}

/** Times up to `most` actions, and counts the renders of one before them. `prepare(index)` is untimed, and gives one. */
export async function sample(most, prepare) {
  const counted = await prepare(0);
  const renders = await countRenders(() => perform(counted));
  const start = performance.now();
  const times = [];
  do {
    const spans = await perform(await prepare(times.length + 1), true);
    times.push(recordSpans(spans));
  } while (times.length < most && performance.now() - start < SAMPLING_MS);
  return { times, renders };
}
