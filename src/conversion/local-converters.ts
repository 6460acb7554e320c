import { MAX_LENGTH } from './calendar-words.js';
import type { Converter, ParseResult } from './converter.js';
import type { DatePattern } from './date-pattern.js';
import { readDate, SHORT_YEAR, writeDate } from './date-text.js';
import { readDateTime, writeDateTime } from './date-time-text.js';
import { isDate, isDateTime, isTime, isYear, isYearMonth } from './iso-text.js';
import { parsed, refused, textConverter } from './text-converter.js';
import { readTime, writeTime } from './time-text.js';

/** How one type of date or time that has no time zone is read and written. */
export interface LocalType {
  readonly reason: string;
  readonly message: string;
  readonly sample: string;
  readonly accepts: (value: unknown) => boolean;
  readonly read: (text: string, locale: string, order?: string) => string | undefined;
  readonly write: (iso: string, locale: string) => string;
}

/** The message for a year such as `26`, whose century would be a guess. */
const FOUR_DIGIT_YEAR = 'must have a four-digit year, such as {example}';

/** Java's `LocalDate`. Its sample shows which number is the day. */
export const localDate: LocalType = {
  reason: 'date',
  message: 'must be a date, such as {example}',
  sample: '2026-12-31',
  accepts: isDate,
  read: (text, locale, order) => readDate(text, locale, 3, order),
  write: writeDate,
};

/** Java's `YearMonth`. */
export const localMonth: LocalType = {
  reason: 'yearMonth',
  message: 'must be a month and year, such as {example}',
  sample: '2026-12',
  accepts: isYearMonth,
  read: (text, locale, order) => readDate(text, locale, 2, order),
  write: writeDate,
};

/** Java's `Year`. */
export const localYear: LocalType = {
  reason: 'year',
  message: 'must be a year, such as {example}',
  sample: '2026',
  accepts: isYear,
  read: (text, locale, order) => readDate(text, locale, 1, order),
  write: (iso, locale) => writeDate(/^\d+$/.test(iso) ? iso.padStart(4, '0') : iso, locale),
};

/** Java's `LocalTime`. */
export const localTime: LocalType = {
  reason: 'time',
  message: 'must be a time, such as {example}',
  sample: '14:30',
  accepts: isTime,
  read: readTime,
  write: writeTime,
};

/** Java's `LocalDateTime`. */
export const localDateTime: LocalType = {
  reason: 'dateTime',
  message: 'must be a date and time, such as {example}',
  sample: '2026-12-31T14:30',
  accepts: isDateTime,
  read: readDateTime,
  write: writeDateTime,
};

/** One spelling for each time: with seconds, and with no zeros that end a fraction. */
function canonical(iso: string): string {
  return iso.replace(/(^|T)\d\d:\d\d$/, '$&:00').replace(/(\.\d*[1-9])0+$|\.0+$/, '$1');
}

/** A converter for a type without a time zone. The properties pass no pattern, and so ship no code for one. */
export function localConverter(type: LocalType, pattern?: DatePattern): Converter<string> {
  const isIso = (text: string): boolean => type.accepts(text) && pattern?.order !== 'ydm';
  return textConverter<string>(
    (text, { locale, inputType }): ParseResult<string> => {
      let iso: string | undefined;
      if (text.length > MAX_LENGTH) iso = undefined;
      else if (!inputType)
        iso = type.read(pattern && !isIso(text) ? pattern.rewrite(text) : text, locale, pattern?.order);
      // A native input lets a year of five digits, or of two in a number input, slip through.
      else if (inputType !== 'choice' && /^(?:\d{1,3}|\d{5,})(?:-|$)/.test(text)) iso = SHORT_YEAR;
      else if (type.accepts((text = text.replace(' ', 'T')))) iso = text;
      if (iso === SHORT_YEAR) return refused('fourDigitYear');
      return iso ? parsed(canonical(iso)) : refused(type.reason);
    },
    (value, { locale, inputType }) => {
      if (!type.accepts(value)) return undefined;
      const iso = canonical(`${value as string}`);
      if (!inputType) return (pattern ?? type).write(iso, locale);
      // A native input holds milliseconds at most, and shows a field for seconds when its value has them.
      return inputType === 'choice' ? iso : iso.replace(/(\.\d{3})\d+$/, '$1').replace(/(:\d\d):00$/, '$1');
    },
    type.sample,
    { [type.reason]: type.message, fourDigitYear: FOUR_DIGIT_YEAR },
  );
}
