import { cached } from './cached.js';
import { calendarFormat, fold, scan, wordsIn, type Words } from './calendar-words.js';
import { isDate } from './iso-text.js';
import { localDigits } from './local-digits.js';

/** How many of year, month and day a text has. */
export type DateSize = 1 | 2 | 3;

/** What `readDate` gives when the year lacks four digits. */
export const SHORT_YEAR = 'short';

// Besides these, 1 to 12 are the months.
const AMBIGUOUS = 0;
const FILLER = 13;
const SUNDAY = 14;

const SAMPLE = 1795305600000; // 2026-11-22

const layoutOf = /* @__PURE__ */ cached((locale) => {
  const sample = (options: Intl.DateTimeFormatOptions): string =>
    calendarFormat(locale, { year: 'numeric', ...options })
      .format(SAMPLE)
      .replace(/\s/g, ' ');
  const orderOf = (text: string): string =>
    (text.match(/2026|11|22/g) ?? []).map((number) => (number[2] ? 'y' : number === '11' ? 'm' : 'd')).join('');
  const date = sample({ month: '2-digit', day: '2-digit' });
  const month = sample({ month: '2-digit' });
  const long = sample({ month: 'long', day: 'numeric' });
  return {
    date,
    month: month.includes('11') ? month : '2026-11',
    // Some locales have an order of their own only for unpadded numbers.
    order: orderOf(date.startsWith('2026-11') ? sample({ month: 'numeric', day: 'numeric' }) : date),
    // Among words such as 年 and 月 the order may differ.
    wordyOrder: orderOf(long.includes('11') ? long : date),
    calendar: new Intl.DateTimeFormat(locale).resolvedOptions().calendar,
  };
});

/** Whether people would take the year of an ISO text for one of their country's own calendar. */
export function isLocalEra(iso: string, locale: string): boolean {
  const { calendar } = layoutOf(locale);
  const year = +(/^\d{4}/.exec(iso) ?? NaN);
  return calendar === 'buddhist' ? year >= 2400 : calendar === 'persian' && year < 1500;
}

const wordsOf = /* @__PURE__ */ cached((locale): Words => {
  const names: Words = new Map();
  const guesses: Words = new Map();
  const others: Words = new Map([['of', FILLER]]);
  const add = (words: Words, word: string, month: number): unknown =>
    words.set(word, (words.get(word) ?? month) === month ? month : AMBIGUOUS);
  const styles: Intl.DateTimeFormatOptions[] = [{ dateStyle: 'full' }, { dateStyle: 'long' }, { dateStyle: 'medium' }];
  // None is a month and year alone: in some locales, `formatToParts` of that aborts Node 20.
  for (const month of ['long', 'short', '2-digit'] as const) {
    styles.push({ month }, { month, year: 'numeric', day: '2-digit', weekday: 'short' });
  }
  styles.push({ year: 'numeric' }, { year: 'numeric', month: '2-digit', day: '2-digit' });
  // Other programs write English months everywhere. They count as guesses, like the start of a local name.
  const english = calendarFormat('en', { month: 'long' });
  for (const format of [...styles.map((style) => calendarFormat(locale, style)), english]) {
    for (let month = 1; month <= 12; month++) {
      // The first days of a year's months fall on all seven weekdays.
      const day = new Date(Date.UTC(2026, month - 1));
      for (const { type, value } of format.formatToParts(day)) {
        const name = fold(value);
        if (type === 'month' && !/\d/.test(name)) {
          if (format !== english) add(names, name, month);
          for (let end = 3; end <= name.split(' ')[0]!.length; end++) add(guesses, name.slice(0, end), month);
        } else if (type !== 'weekday') for (const word of wordsIn(value)) others.set(word, FILLER);
        else if (!others.has(name)) others.set(name, SUNDAY + day.getUTCDay());
      }
    }
  }
  // With a year alone, a month may have another form, and other words around it.
  const monthFormat = calendarFormat(locale, { year: 'numeric', month: 'long' });
  const months = Array.from({ length: 12 }, (_, month) => wordsIn(monthFormat.format(Date.UTC(2026, month, 15))));
  months.forEach((words, month) => {
    for (const word of words) {
      if (months.every((other) => other.includes(word))) others.set(word, FILLER);
      else if (words.length === 1) add(guesses, word, month + 1);
    }
  });
  return new Map([...guesses, ...others, ...names]);
});

/**
 * Reads a typed date, month or year as ISO text. The year is known by its four digits and a month by its name.
 * Only a numeric day and month need an order, such as `'dmy'`, and that is never inferred from their values.
 */
export function readDate(text: string, locale: string, size: DateSize, order?: string): string | undefined {
  const layout = layoutOf(locale);
  const folded = fold(text);
  const bare = folded.replace(/\b(\d\d?)(?:st|nd|rd|th|er|º)(?!\p{L})/u, '$1');
  const numbers: string[] = [];
  let month: number | undefined;
  let weekday: number | undefined;
  let wordy = false;
  for (const token of scan(bare, /\p{L}/u.test(bare) ? wordsOf(locale) : new Map())) {
    if (typeof token === 'string') {
      if (/\d/.test(token)) numbers.push(token);
      else if (/[^\p{P} ]|[:_?*%]/u.test(token)) return undefined;
    } else if (token === FILLER) wordy = true;
    else if (token > FILLER && !weekday && size === 3) weekday = token;
    else if (month || token === AMBIGUOUS || token > FILLER) return undefined;
    else month = token;
  }
  // An ordinal marks its number as the day, which the locale's order might contradict.
  if (month ? numbers.length !== size - 1 : numbers.length !== size || bare !== folded) return undefined;
  if (/^[-./,]|[-/]$|[-/] *[-/]/.test(bare) || !numbers[0]) return undefined;
  const at = numbers.findIndex((number) => number.length > 2);
  if (numbers[at]?.length !== 4) return at <= 0 || at === numbers.length - 1 ? SHORT_YEAR : undefined;
  const year = numbers.splice(at, 1)[0]!;
  if (month) numbers.unshift(`${month}`);
  else if (size === 3) {
    const expected = at === 0 && order !== 'ydm' ? 'ymd' : (order ?? (wordy ? layout.wordyOrder : layout.order));
    if (expected[at] !== 'y' || (!order && !wordy && layout.order === 'ydm' && !isDate(text))) return undefined;
    if (expected.indexOf('d') < expected.indexOf('m')) numbers.reverse();
  }
  const iso = [year, ...numbers.map((number) => number.padStart(2, '0'))].join('-');
  const exists = +year && isDate(iso + '-01'.repeat(3 - size));
  if (!exists || (weekday && weekday !== SUNDAY + new Date(iso).getUTCDay())) return undefined;
  return isLocalEra(iso, locale) && iso !== text ? undefined : iso;
}

/** Writes an ISO date, month or year in the locale's numeric form, or leaves it where that could not be read back. */
export function writeDate(iso: string, locale: string): string {
  const layout = layoutOf(locale);
  const [year = '', month, day] = iso.split('-');
  // A locale that writes year, day, month would clash with ISO text, which means the same everywhere.
  if (year.length !== 4 || isLocalEra(iso, locale) || (day && layout.order === 'ydm')) return iso;
  const sample = day ? layout.date : month ? layout.month : '2026';
  return localDigits(
    sample.replace(/2026|11|22/g, (number) => (number[2] ? year : number === '11' ? month! : day!)),
    locale,
  );
}
