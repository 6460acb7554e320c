import { cached } from './cached.js';
import type { ConversionContext } from './converter.js';
import { DECIMAL, plainDecimal, withScale } from './plain-decimal.js';
import { primitiveText } from './text-converter.js';
import { plainText } from './typed-text.js';

/** How a number is shown. Neither option changes what is read. */
export interface NumberOptions {
  /** Shows the locale's group separators. */
  readonly grouping?: boolean | undefined;
  /** Pads or rounds to so many decimal places. */
  readonly fractionDigits?: number | undefined;
}

/** A number that is whole with one kind of separator and has three decimal places with the other, such as `1.234`. */
export const TWO_READINGS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

const symbolsOf = /* @__PURE__ */ cached((locale) => {
  const latin = new Intl.NumberFormat(locale, { numberingSystem: 'latn' });
  let own = new Intl.NumberFormat(locale);
  // Chinese numerals are not digits to Unicode, and could not be read back.
  if (plainText(own.format(1)) !== '1') own = latin;
  const symbol = (format: Intl.NumberFormat, type: string): string =>
    format.formatToParts(1234567.5).find((part) => part.type === type)?.value ?? '';
  // People with digits of their own also type the separators that go with Latin digits.
  const roles: Record<string, string> = { ' ': ' ', '٫': '.', '٬': ',' };
  for (const format of [latin, own]) {
    roles[plainText(symbol(format, 'group')) || ' '] ??= ',';
    roles[plainText(symbol(format, 'decimal'))] = '.';
  }
  return {
    own,
    roles,
    point: symbol(own, 'decimal'),
    // The direction marks keep the sign on the proper side in right-to-left text.
    minus: own.format(-1).replace(own.format(1), ''),
    digits: Array.from({ length: 10 }, (_, digit) => own.format(digit)),
    grouped: /\D34\D/.test(latin.format(1234567))
      ? /^[+-]?[1-9](?:\d{0,2}([, ])\d{3}(?:\1\d{3})*|\d?([, ])(?:\d\d\2)+\d{3})(?:\.\d*)?$/
      : /^[+-]?[1-9]\d{0,2}([, ])\d{3}(?:\1\d{3})*(?:\.\d*)?$/,
  };
});

/** Takes the locale out of a typed number. Gives `undefined` unless every separator stands where it can. */
export function readNumber(text: string, { locale, inputType }: ConversionContext): string | undefined {
  if (!inputType) {
    const { roles, grouped } = symbolsOf(locale);
    // Where groups have spaces or apostrophes, the other of point and comma has no job, and keypads offer it.
    const spare = TWO_READINGS.test(text) ? '?' : '.';
    text = text.replace(/[^\d+e-]/gi, (mark) => roles[mark] ?? (mark === '.' || mark === ',' ? spare : '?'));
    if (grouped.test(text)) text = text.replace(/[, ]/g, '');
  }
  return DECIMAL.test(text) ? text : undefined;
}

/** Writes a number, bigint or decimal string digit for digit, which `Intl` does only up to its own limits. */
export function writeNumber(value: unknown, context: ConversionContext, options?: NumberOptions): string | undefined {
  let plain = plainDecimal(primitiveText(value));
  // The value of an option must stay exact, or it would not match.
  if (plain && options?.fractionDigits !== undefined && context.inputType !== 'choice') {
    plain = withScale(plain, options.fractionDigits);
  }
  if (!plain || context.inputType) return plain;
  const { own, point, minus, digits } = symbolsOf(context.locale);
  const [whole = '', fraction] = plain.replace('-', '').split('.');
  const local = (text: string): string => text.replace(/\d/g, (digit) => digits[+digit]!);
  return (
    (plain[0] === '-' ? minus : '') +
    (options?.grouping ? own.format(BigInt(whole)) : local(whole)) +
    (fraction ? point + local(fraction) : '')
  );
}
