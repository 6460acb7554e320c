const DIGIT = /\p{Nd}/u;

/** Unicode keeps each set of digits together, from zero to nine. */
function digitValue(digit: string): string {
  let code = digit.codePointAt(0)!;
  let value = 0;
  while (DIGIT.test(String.fromCodePoint(--code))) value++;
  return `${value % 10}`;
}

/**
 * Evens out what keyboards and clipboards vary: digits of any script, full-width forms, kinds of space, minus and
 * apostrophe, and invisible marks. NFKC would not do, because it turns `5²` into `52`.
 * The right-to-left override stays, and so is refused: it shows digits in reverse.
 */
export function plainText(text: string): string {
  return text
    .replace(/[\u061c\u200b-\u200f\u202a-\u202d\u2060\u2066-\u2069\ufeff]/g, '')
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[^\P{Nd}0-9]/gu, digitValue)
    .replace(/\p{Zs}/gu, ' ')
    .replace(/[\u2010-\u2013\u2212]/g, '-')
    .replace(/[‘’ʼ]/g, "'")
    .trim();
}
