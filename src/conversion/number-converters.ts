import type { ConversionContext, Converter, ParseResult } from './converter.js';
import { readNumber, TWO_READINGS, writeNumber, type NumberOptions } from './number-text.js';
import { MAX_DIGITS, plainDecimal } from './plain-decimal.js';
import { parsed, refused, textConverter } from './text-converter.js';

/** The largest value of Java's `long`. */
export const MAX_LONG = 9223372036854775807n;

/** `toValue` gets an exact decimal, which for an integer has no point. */
function numeric<T>(
  reason: 'integer' | 'number',
  options: NumberOptions | undefined,
  toValue: (plain: string, context: ConversionContext) => ParseResult<T>,
): Converter<T> {
  const places = options?.fractionDigits ?? 0;
  if (!(Number.isInteger(places) && places >= 0 && places <= 100)) {
    throw new RangeError(`fractionDigits must be a whole number from 0 to 100, not ${places}.`);
  }
  const read = (text: string, context: ConversionContext): ParseResult<T> => {
    // Twice the limit leaves room for separators, and keeps a huge text away from the patterns.
    const tooLong = text.length > 2 * MAX_DIGITS;
    const number = !tooLong && readNumber(text, context);
    if (!number && !tooLong) return refused(reason);
    const plain = number && plainDecimal(number);
    if (!plain) return refused('digits', { max: MAX_DIGITS });
    if (reason === 'number') return toValue(plain, context);
    const [whole, fraction] = plain.split('.');
    // `5.00` is 5, but whoever types `5.000` for a whole number may well mean five thousand.
    const doubtful = !context.inputType && places !== 3 && TWO_READINGS.test(text);
    return fraction && (doubtful || /[1-9]/.test(fraction)) ? refused(reason) : toValue(whole!, context);
  };
  return textConverter(
    read,
    (value, context) => writeNumber(value, context, options),
    reason === 'number' ? 1234.56 : 1234,
    {
      integer: 'must be a whole number, such as {example}',
      number: 'must be a number, such as {example}',
      range: 'must be between {min} and {max}',
      digits: 'must have at most {max} digits',
    },
  );
}

/** Reads whole numbers from `min` to `max`: as numbers where that is exact, else as strings of digits. */
export function rangeConverter<T extends number | string = number>(
  min: number | bigint,
  max: number | bigint,
  options?: NumberOptions,
): Converter<T> {
  return numeric<T>('integer', options, (plain, context) => {
    const value = BigInt(plain);
    if (value >= min && value <= max) return parsed((Number.isSafeInteger(+plain) ? +plain : plain) as T);
    return refused('range', { min: writeNumber(min, context, options), max: writeNumber(max, context, options) });
  });
}

/** Reads a safe integer. */
export function integerConverter(options?: NumberOptions): Converter<number> {
  return rangeConverter(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER, options);
}

/** Reads Java's `long`: a number when it is safe, else a string of digits. */
export function longConverter(options?: NumberOptions): Converter<number | string> {
  return rangeConverter<number | string>(-MAX_LONG - 1n, MAX_LONG, options);
}

/** Reads a whole number of up to 1,000 digits. */
export function bigintConverter(options?: NumberOptions): Converter<bigint> {
  return numeric('integer', options, (plain) => parsed(BigInt(plain)));
}

/** Reads a finite number. It refuses digits that a number cannot hold, and does not round them away. */
export function numberConverter(options?: NumberOptions): Converter<number> {
  return numeric('number', options, (plain) => {
    const held = plainDecimal(`${+plain}`);
    const exact = held && plain.startsWith(held) && /^\.?0*$/.test(plain.slice(held.length));
    return exact ? parsed(+plain) : refused('digits', { max: 15 });
  });
}

/** Reads an exact decimal as a string, with every fraction digit that was typed. */
export function decimalConverter(options?: NumberOptions): Converter<string> {
  return numeric<string>('number', options, parsed);
}
