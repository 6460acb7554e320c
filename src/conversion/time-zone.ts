import { cached } from './cached.js';

const DAY = 86_400_000;

const formatOf = /* @__PURE__ */ cached(
  (timeZone) => new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }),
);

/** An offset such as `+01:00`, `-0530` or `+1`, in milliseconds. Text without one is UTC. */
export function readOffset(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /([+\u2212-])(\d\d?)(?::?(\d\d)(?::(\d\d))?)?$/.exec(text) ?? [];
  return (sign === '+' ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds);
}

/** The offset of a zone at a moment, as in `GMT+01:00`. */
export function offsetName(moment: number, timeZone: string): string {
  return formatOf(timeZone).format(moment).replace(/.* /, '');
}

/** What the clocks of a zone show at a moment, held as if that were UTC. */
export function wallClock(moment: number, timeZone: string): number {
  return moment + readOffset(offsetName(moment, timeZone));
}

/**
 * The first moment at which the clocks of a zone show a time. If they skip it, this is as far past the jump as the time
 * was, and `wallClock` of it differs.
 */
export function firstMoment(wall: number, timeZone: string): number {
  const [before, after] = [wall - DAY, wall + DAY].map((near) => wall - readOffset(offsetName(near, timeZone)));
  return [before!, after!].find((moment) => wallClock(moment, timeZone) === wall) ?? before!;
}
