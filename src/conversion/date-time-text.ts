import { readDate, SHORT_YEAR, writeDate } from './date-text.js';
import { readTime, writeTime } from './time-text.js';

/** Reads a date and a time, in either order, as ISO text. It tries every cut, and they must agree. */
export function readDateTime(text: string, locale: string, order?: string): string | undefined {
  const readings = new Set<string>();
  let short = false;
  for (const { index, 0: gap } of text.matchAll(/[,،]? +|[,،T]|[日일]/g)) {
    const sides = [text.slice(0, index), text.slice(index + gap.length).replace(/^- /, '')];
    for (const first of [0, 1]) {
      const time = readTime(sides[1 - first]!, locale);
      const date = time && readDate(sides[first]!, locale, 3, order);
      if (date === SHORT_YEAR) short = true;
      else if (date) readings.add(`${date}T${time}`);
    }
  }
  if (readings.size === 1) return [...readings][0];
  return short ? SHORT_YEAR : undefined;
}

/** Writes an ISO date and time in the locale's form. */
export function writeDateTime(iso: string, locale: string): string {
  const [date = '', time = ''] = iso.split('T');
  return `${writeDate(date, locale)} ${writeTime(time, locale)}`;
}
