import type { Converter } from './converter.js';
import { isDate, isDateTime, isInstant, isJsDate, isTime, isYear, isYearMonth } from './iso-text.js';
import { parsed, refused, textConverter } from './text-converter.js';

function iso(reason: string, test: (value: unknown) => boolean, sample: string): Converter<string> {
  return textConverter<string>(
    (text) => (test(text) ? parsed(text) : refused(reason)),
    () => undefined,
    sample,
    {},
  );
}

export const dateConverter = (): Converter<string> => iso('date', isDate, '2026-12-31');
export const timeConverter = (): Converter<string> => iso('time', isTime, '14:30');
export const dateTimeConverter = (): Converter<string> => iso('dateTime', isDateTime, '2026-12-31T14:30');
export const instantConverter = (): Converter<string> => iso('dateTime', isInstant, '2026-12-31T14:30Z');
export const yearMonthConverter = (): Converter<string> => iso('yearMonth', isYearMonth, '2026-12');
export const yearConverter = (): Converter<string> => iso('fourDigitYear', isYear, '2026');
export const jsDateConverter = (): Converter<Date> =>
  textConverter<Date>(
    (text) => (isDate(text) ? parsed(new Date(text)) : refused('date')),
    (value) => (isJsDate(value) ? value.toISOString().slice(0, 10) : undefined),
    '2026-12-31',
    {},
  );
