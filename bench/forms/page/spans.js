const timedSpans = [];

/** Keeps the spans of one timed action, and returns their milliseconds. */
export function recordSpans(spans) {
  timedSpans.push(...spans);
  return spans.reduce((sum, [from, to]) => sum + to - from, 0);
}

/** The spans that were timed since the last call, so that a profile can leave out all the rest. */
export const takeSpans = () => timedSpans.splice(0);
