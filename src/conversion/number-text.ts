import { cached } from './cached.js';
import type { ConversionContext } from './converter.js';
import { localDigits, numberFormatOf } from './local-digits.js';
import { DECIMAL, plainDecimal, withScale } from './plain-decimal.js';
import { primitiveText } from './string-converter.js';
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
  const own = numberFormatOf(locale);
  const symbol = (format: Intl.NumberFormat, type: string): string =>
    format.formatToParts(1234567.5).find((part) => part.type === type)?.value ?? '';
  // People with digits of their own also type the separators that go with Latin digits.
  const roles: Record<string, string> = { ' ': ' ', '٫': '.', '٬': ',' };
  for (const format of [latin, own]) {
    roles[plainText(symbol(format, 'group')) || ' '] ??= ',';
    roles[plainText(symbol(format, 'decimal'))] = '.';
  }
  return {
    latin,
    roles,
    point: symbol(own, 'decimal'),
    // The direction marks keep the sign on the proper side in right-to-left text.
    minus: own.format(-1).replace(own.format(1), ''),
  };
});

/** Takes the locale out of a typed number. Gives `undefined` unless every separator stands where it can. */
export function readNumber(text: string, { locale, inputType }: ConversionContext): string | undefined {
  if (!inputType) {
    const { latin, roles } = symbolsOf(locale);
    // Where groups have spaces or apostrophes, the other of point and comma has no job, and keypads offer it.
    const spare = TWO_READINGS.test(text) ? '?' : '.';
    text = text.replace(/[^\d+e-]/gi, (mark) => roles[mark] ?? (mark === '.' || mark === ',' ? spare : '?'));
    const [, whole, separator] = /^[+-]?([1-9]\d*([, ])\d+(?:\2\d+)*)(?:\.\d*)?$/.exec(text) ?? [];
    if (whole) {
      const groups = whole.split(separator!);
      // Groups of three are read everywhere, and the locale's own too, such as India's groups of two.
      const placed =
        /^\d{1,3}(?:,\d{3})+$/.test(groups.join()) ||
        latin.format(BigInt(groups.join(''))).replace(/\D/g, ',') === groups.join();
      if (placed) text = text.replace(/[, ]/g, '');
    }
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
  const { locale } = context;
  const { point, minus } = symbolsOf(locale);
  const [whole = '', fraction] = plain.replace('-', '').split('.');
  return (
    (plain[0] === '-' ? minus : '') +
    (options?.grouping ? numberFormatOf(locale).format(BigInt(whole)) : localDigits(whole, locale)) +
    (fraction ? point + localDigits(fraction, locale) : '')
  );
}
