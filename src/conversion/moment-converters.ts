import type { ConversionContext, Converter, ParseResult } from './converter.js';
import type { DatePattern } from './date-pattern.js';
import { isInstant, isJsDate } from './iso-text.js';
import { localConverter, localDate, localDateTime } from './local-converters.js';
import { parsed, refused, textConverter } from './text-converter.js';
import { firstMoment, offsetName, readOffset, wallClock } from './time-zone.js';

const ISO_PARTS = /^(.+T[\d:]+)(\.\d+)?([^[]*)/;
const NAMED_OFFSET = /\b(?:GMT|UTC)(?:[+-](?:0?\d|1[0-8])(?::?[0-5]\d(?::[0-5]\d)?)?)?$/i;

/** Milliseconds as UTC, to the second. The fraction is carried as text, because it may be finer than a `Date`. */
function isoSeconds(milliseconds: number): string {
  return new Date(milliseconds).toISOString().slice(0, -5);
}

/** An ISO date and time as whole seconds, in milliseconds, and its fraction. */
function split(iso: string): [moment: number, fraction: string] {
  const [, local, fraction = '', offset = ''] = ISO_PARTS.exec(iso)!;
  return [Date.parse(`${local}Z`) - readOffset(offset), fraction.replace(/\.?0*$/, '')];
}

/**
 * Reads and writes ISO instants in the context's time zone.
 * With `days`, a date alone stands for the start of that day, and is shown as such.
 */
export function zonedConverter(pattern?: DatePattern, days?: boolean): Converter<string> {
  const dates = localConverter(localDate, pattern?.hasTime ? undefined : pattern);
  const times = localConverter(localDateTime, pattern);
  const reason = days && !pattern?.hasTime ? 'date' : 'dateTime';

  function read(text: string, context: ConversionContext): ParseResult<string> {
    const { timeZone, inputType } = context;
    if (isInstant(text)) {
      const [moment, fraction] = split(text);
      return /^\d/.test(text) ? parsed(`${isoSeconds(moment)}${fraction}Z`) : refused('fourDigitYear');
    }
    const offset = NAMED_OFFSET.exec(text.slice(-20))?.[0];
    const day = (reason === 'date' || inputType) && dates.parse(text, context);
    const local = day && day.ok ? day : times.parse(offset ? text.slice(0, -offset.length) : text, context);
    if (!local.ok || !local.value || !/^\d/.test(local.value)) {
      const short = [day, local].some((result) => result && !result.ok && result.reason === 'fourDigitYear');
      return refused(short ? 'fourDigitYear' : reason);
    }
    const [wall, fraction] = split(local === day ? `${local.value}T00:00` : local.value);
    const moment = offset ? wall - readOffset(offset) : firstMoment(wall, timeZone);
    // Where the clocks skip midnight, the day starts later.
    const exists = offset || isoSeconds(wallClock(moment, timeZone)).startsWith(local.value.slice(0, 19));
    return exists ? parsed(`${isoSeconds(moment)}${fraction}Z`) : refused('skippedTime', { timeZone });
  }

  function write(value: unknown, context: ConversionContext): string | undefined {
    if (typeof value !== 'string' || !isInstant(value) || !/^\d/.test(value)) return undefined;
    const { timeZone, inputType } = context;
    const [moment, fraction] = split(value);
    if (inputType === 'choice') return `${isoSeconds(moment)}${fraction}Z`;
    const wall = wallClock(moment, timeZone);
    const local = isoSeconds(wall);
    const day = local.slice(0, -9);
    const startsDay = (): boolean => !fraction && firstMoment(Date.parse(day), timeZone) === moment;
    if (inputType ? inputType === 'date' : reason === 'date' && (pattern || startsDay())) {
      return dates.format(day, context);
    }
    // When the clocks go back, only the offset tells the second 2:30 from the first.
    const repeated = !inputType && firstMoment(wall, timeZone) !== moment;
    return times.format(local + fraction, context) + (repeated ? ` ${offsetName(moment, timeZone)}` : '');
  }

  const messages = {
    ...dates.messages,
    ...times.messages,
    skippedTime: 'does not exist in {timeZone}, because the clocks go forward then',
  };
  return {
    ...textConverter(read, write, null, messages),
    example: (context) =>
      ((context.inputType ? context.inputType === 'date' : reason === 'date') ? dates : times).example!(context),
  };
}

/** The same for a `Date`, which holds milliseconds and drops what is finer. */
export function dateObjectConverter(pattern?: DatePattern): Converter<Date> {
  const zoned = zonedConverter(pattern, true);
  return {
    ...zoned,
    parse(text, context) {
      const result = zoned.parse(text, context);
      return result.ok ? parsed(result.value ? new Date(result.value) : null) : result;
    },
    format: (value, context) => zoned.format(isJsDate(value) ? value.toISOString() : value, context),
  };
}
