import type { CheckContext } from '../model/constraint.js';

// Any run of year, month, day and time that the temporal properties hold, then an offset and Java's [zone].
const isoText =
  /^(?:([+-]?\d{4,}|-?\d{1,3}$)(?:-(\d\d)(?:-(\d\d))?)?T?)?(?:(\d\d):(\d\d)(?::(\d\d)(?:\.(\d*))?)?(?:(Z)|([+-])(\d\d)(?::?(\d\d)(?::?(\d\d))?)?)?(?:\[.+\])?)?$/i;

const wallClocks = new Map<string, Intl.DateTimeFormat>();

/** Year, month, day, hour, minute, second and nanosecond, as a clock in the zone shows them. */
function wallClock(now: Date, timeZone: string): number[] {
  let format = wallClocks.get(timeZone);
  if (!format) {
    const n = 'numeric';
    const fields = { year: n, month: n, day: n, hour: n, minute: n, second: n } as const;
    wallClocks.set(timeZone, (format = new Intl.DateTimeFormat('en-US', { ...fields, hourCycle: 'h23', timeZone })));
  }
  const [month, day, year, ...time] = format.format(now).match(/\d+/g)!.map(Number);
  return [year!, month!, day!, ...time, now.getUTCMilliseconds() * 1e6];
}

/**
 * Negative, zero or positive, as the value is past, present or future; `NaN` for text that is no date or time.
 * The present is as long as the value's unit: all of today for a date, this month for a year and month.
 */
export function compareToNow(value: string | number | Date, context: CheckContext): number {
  if (typeof value === 'object') return +value - +context.now;
  const parts = isoText.exec(String(value));
  if (!parts?.[0]) return NaN;
  const [, year, month, day, hour, minute, second = 0, fraction = '', utc, sign, ...offset] = parts;
  const nanos = Number(fraction.slice(0, 9).padEnd(9, '0'));

  if (year && (utc || sign)) {
    const [hours = 0, minutes = 0, seconds = 0] = offset;
    const shift = (sign === '-' ? -1 : 1) * (+hours * 3600 + +minutes * 60 + +seconds);
    const midnight = new Date(0).setUTCFullYear(+year, Number(month) - 1, Number(day));
    // Java's years reach further than those of `Date`.
    if (Number.isNaN(midnight)) return +year;
    const millis = midnight + (Number(hour) * 3600 + Number(minute) * 60 + +second - shift) * 1000;
    const order = (millis - +context.now) * 1e6 + nanos;
    // Java orders two offsets at the very same instant by their local times.
    if (order || utc) return order;
  } else if (utc || sign) return NaN;

  const fields = hour ? [year, month, day, hour, minute, second, nanos] : [year, month, day];
  const present = wallClock(context.now, context.timeZone);
  return fields.map((field, index) => (field === undefined ? 0 : +field - present[index]!)).find(Boolean) ?? 0;
}
