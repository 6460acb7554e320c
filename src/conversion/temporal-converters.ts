import type { Converter } from './converter.js';
import { compilePattern, type DateOptions } from './date-pattern.js';
import { localConverter, localDate, localDateTime, localMonth, localTime, localYear } from './local-converters.js';
import { dateObjectConverter, zonedConverter } from './moment-converters.js';

const DATE_TIME = /^yMd(?:H(?:m(?:sS?)?)?|h(?:m(?:sS?)?)?a)$/;

/** Reads a calendar day as `'2026-03-04'`. No time zone touches it. */
export function dateConverter(options?: DateOptions): Converter<string> {
  return localConverter(localDate, compilePattern(options, /^yMd$/, 'dd/MM/yyyy'));
}

/** Reads a time of day, on either clock, as `'14:30:00'`. */
export function timeConverter(options?: DateOptions): Converter<string> {
  return localConverter(localTime, compilePattern(options, /^(?:H(?:m(?:sS?)?)?|h(?:m(?:sS?)?)?a)$/, 'h:mm a'));
}

/** Reads a day and a time as `'2026-03-04T14:30:00'`. No time zone touches it. */
export function dateTimeConverter(options?: DateOptions): Converter<string> {
  return localConverter(localDateTime, compilePattern(options, DATE_TIME, 'dd/MM/yyyy HH:mm'));
}

/** Reads a day and a time in the context's time zone as `'2026-03-04T13:30:00Z'`. A skipped time is refused. */
export function instantConverter(options?: DateOptions): Converter<string> {
  return zonedConverter(compilePattern(options, DATE_TIME, 'dd/MM/yyyy HH:mm'));
}

/** Reads a month of a year as `'2026-03'`. */
export function yearMonthConverter(options?: DateOptions): Converter<string> {
  return localConverter(localMonth, compilePattern(options, /^yM$/, 'MM/yyyy'));
}

/** Reads a year of four digits as `'2026'`. */
export function yearConverter(options?: DateOptions): Converter<string> {
  return localConverter(localYear, compilePattern(options, /^y$/, 'yyyy'));
}

/** Reads a day, with or without a time, in the context's time zone as a `Date`. */
export function jsDateConverter(options?: DateOptions): Converter<Date> {
  return dateObjectConverter(compilePattern(options, new RegExp(`^yMd$|${DATE_TIME.source}`), 'dd/MM/yyyy'));
}
