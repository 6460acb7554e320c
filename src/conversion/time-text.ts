import { cached } from './cached.js';
import { calendarFormat, fold, scan, wordsIn, type Words } from './calendar-words.js';
import { isTime } from './iso-text.js';
import { localDigits } from './local-digits.js';

// A part of the day stands for its hours, one bit each.
const AM = 0xfff;
const PM = 0xfff000;

/** A word such as `Uhr` or `分` stands for minus the count of numbers that must come before it. */
const wordsOf = /* @__PURE__ */ cached((locale): Words => {
  // Some versions of Intl lack the usual Korean words.
  const periods: Words = new Map(
    Object.entries({ am: AM, pm: PM, 'a m': AM, 'p m': PM, [fold('오전')]: AM, [fold('오후')]: PM }),
  );
  const fillers: Words = new Map([['h', -1]]);
  const hour = 'numeric';
  const styles: Intl.DateTimeFormatOptions[] = [
    { hour },
    { hour, hourCycle: 'h12' },
    { hour, hourCycle: 'h12', dayPeriod: 'short' },
    { hour, minute: hour },
    { hour, minute: hour, second: hour },
    { timeStyle: 'short' },
    { timeStyle: 'medium' },
    { timeStyle: 'full' },
    { timeStyle: 'short', dateStyle: 'long' },
  ];
  for (const style of styles) {
    const format = calendarFormat(locale, style);
    for (let at = 0; at < 24; at++) {
      let numbers = 0;
      for (const { type, value } of format.formatToParts(at * 3600_000 + 1800_000)) {
        if (type === 'dayPeriod') {
          const name = fold(value);
          for (const word of [name, name.replace(/ /g, '')]) periods.set(word, (periods.get(word) ?? 0) | (1 << at));
        } else if (/^(hour|minute|second)$/.test(type)) numbers++;
        else if (type === 'literal' && !at) {
          for (const word of wordsIn(value)) fillers.set(word, Math.max(fillers.get(word) ?? -3, -numbers));
        }
      }
    }
  }
  // Welsh `am` before a time means "at".
  for (const [word, count] of fillers) if (!count && periods.has(word)) periods.set(`${word} `, 0);
  return new Map([...fillers, ...periods]);
});

/** Reads a typed time as ISO text with seconds. Without a part of the day, the hour is on the 24-hour clock. */
export function readTime(text: string, locale: string): string | undefined {
  const numbers: string[] = [];
  let period = 0;
  // The text with `n` for a number, `d` for a number of one digit, `p` for the period and `w` for another word.
  let shape = '';
  for (const token of scan(fold(text), /\p{L}/u.test(text) ? wordsOf(locale) : new Map())) {
    if (typeof token === 'number') {
      if (token > 0 ? period : numbers.length < -token) return undefined;
      if (token > 0) period = token;
      shape += token > 0 ? 'p' : 'w';
    } else if (/\d/.test(token)) {
      numbers.push(token);
      shape += token[1] ? 'n' : 'd';
    } else shape += /[ :.,]/.test(token) ? token : '?';
  }
  // A lone number is no time, and `14:3` may be half typed. `14時3分` is whole.
  const valid = /^[pw ,]*[nd](?:[w ]*[:.]?[w ]*(?:n|d(?=w))){0,2}(?:[.,][nd])?[pw .]*$/.test(shape);
  const [typed = '', minute = '', second = '', fraction] = numbers;
  if (!valid || typed[2] || (!minute && !/[pw]/.test(shape)) || (!fraction && /[nd](,[nd]|\.d)/.test(shape))) {
    return undefined;
  }
  let hour = +typed;
  if (period) {
    const hours = [hour % 12, (hour % 12) + 12].filter((at) => period & (1 << at));
    // Only Japanese, and the clock `h11`, count the afternoon from 0.
    if (hour > 12 || hours.length !== 1 || (!hour && hours[0] && !/^ja\b|-h11/i.test(locale))) return undefined;
    hour = hours[0]!;
  }
  const iso =
    [`${hour}`, minute, second].map((part) => part.padStart(2, '0')).join(':') + (fraction ? `.${fraction}` : '');
  return isTime(iso) ? iso : undefined;
}

const formatsOf = /* @__PURE__ */ cached((locale) =>
  (['short', 'medium'] as const).map((timeStyle) => calendarFormat(locale, { timeStyle })),
);

/** Writes an ISO time in the locale's form. Seconds show only when there are some. */
export function writeTime(iso: string, locale: string): string {
  const parts = formatsOf(locale)[/[1-9]/.test(iso.slice(5)) ? 1 : 0]!.formatToParts(
    Date.parse(`1970-01-01T${iso.slice(0, 8)}Z`),
  );
  const text = parts
    .map(({ type, value }) => (type === 'second' ? iso.slice(6) : type === 'minute' ? iso.slice(3, 5) : value))
    .join('');
  // Engines differ in the space before PM, which would upset hydration.
  return localDigits(text.replace(/\s/g, ' '), locale);
}
