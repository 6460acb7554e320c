import { demand, maxInt } from './built-in.js';
import { toAsciiDigits } from './java-digits.js';

/** Where the digits and their check digit stand in a text. */
export interface DigitSpan {
  /** Default: 0. It counts only together with `endIndex`. */
  readonly startIndex: number;
  /** The last character that counts. Default: the last of the text. */
  readonly endIndex: number;
  /** Default: -1, for the character at `endIndex`. */
  readonly checkDigitIndex: number;
  readonly ignoreNonDigitCharacters: boolean;
}

/** The span of all of a text. */
export const wholeText = { startIndex: 0, endIndex: maxInt, checkDigitIndex: -1 };

/** Works out a check digit from the digits before it. A string stands for exactly that character. */
export type Checksum = (digits: number[]) => number | string;

/** Checks that the check digit of a text is what the checksum gives. */
export function checkDigitChecker(name: string, span: DigitSpan, checksum: Checksum): (text: string) => boolean {
  const { startIndex: start, endIndex: end, checkDigitIndex: index } = span;
  demand(start >= 0 && end >= start, name, `0 <= startIndex <= endIndex, not ${start} and ${end}`);
  demand(index <= 0 || index < start || index >= end, name, `a checkDigitIndex outside ${start} to ${end}`);
  const open = end === maxInt;
  return (text) => {
    const last = open ? text.length - 1 : end;
    const found = text[index === -1 ? last : index];
    if (!found || last >= text.length) return false;
    const part = open ? text.slice(0, last) : text.slice(start, index === -1 ? end : end + 1);
    const digits = span.ignoreNonDigitCharacters ? part.replace(/\D/g, '') : toAsciiDigits(part);
    if (/\D/.test(digits)) return false;
    const expected = checksum(Array.from(digits, Number));
    return typeof expected === 'string' ? found === expected : toAsciiDigits(found) === String(expected);
  };
}

/** Sums the digits, each as `term` counts it at its place from the right. */
export const sumFromRight = (digits: number[], term: (digit: number, place: number) => number): number =>
  digits.reduce((sum, digit, at) => sum + term(digit, digits.length - 1 - at), 0);

const toNextTen = (sum: number): number => (10 - (sum % 10)) % 10;

/** Luhn's checksum: every other digit is doubled, and the digits of that are added. */
export const luhn: Checksum = (digits) =>
  toNextTen(sumFromRight(digits, (digit, place) => (place % 2 ? digit : digit * 2 - (digit > 4 ? 9 : 0))));

/** A modulo 10 checksum with two factors in turn, starting from the right with `multiplier`. */
export const mod10 =
  (multiplier: number, weight: number): Checksum =>
  (digits) =>
    toNextTen(sumFromRight(digits, (digit, place) => digit * (place % 2 ? weight : multiplier)));
