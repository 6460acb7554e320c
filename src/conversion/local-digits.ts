import { cached } from './cached.js';
import { plainText } from './typed-text.js';

/** The locale's number format, with Latin digits where its own numerals are not digits to Unicode, as in Chinese. */
export const numberFormatOf = /* @__PURE__ */ cached((locale) => {
  const own = new Intl.NumberFormat(locale);
  return plainText(own.format(1)) === '1' ? own : new Intl.NumberFormat(locale, { numberingSystem: 'latn' });
});

const digitsOf = /* @__PURE__ */ cached((locale) =>
  Array.from({ length: 10 }, (_, digit) => numberFormatOf(locale).format(digit)),
);

/** Replaces the ASCII digits of a text with the locale's. */
export function localDigits(text: string, locale: string): string {
  const digits = digitsOf(locale);
  return text.replace(/\d/g, (digit) => digits[+digit]!);
}
