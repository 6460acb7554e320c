import { toAsciiDigits } from '../../constraints/java-digits.js';
import { foldUnicode, lower, upper } from '../../constraints/java-regexp/letter-case.js';
import { giveUp } from '../failures.js';
import type { Functions } from './functions.js';

/** A test of one UTF-16 unit or code point. */
export type CharTest = (code: number) => boolean;

const isCodePoint = (code: number): boolean => code >= 0 && code <= 0x10ffff;

const among =
  (set: RegExp): CharTest =>
  (code) =>
    isCodePoint(code) && set.test(String.fromCodePoint(code));

/** `Character.isWhitespace`, which leaves out the no-break spaces. */
// eslint-disable-next-line no-control-regex -- Java counts the four separators as white space.
export const isWhitespace = among(/(?![\xA0\u2007\u202F])[\t-\r\x1C-\x1F\p{Z}]/u);
export const isSpaceChar = among(/\p{Z}/u);
export const isDigit = among(/\p{Nd}/u);
export const isLetter = among(/\p{L}/u);
export const isLetterOrDigit = among(/[\p{L}\p{Nd}]/u);
export const isUpperCase = among(/\p{Uppercase}/u);
export const isLowerCase = among(/\p{Lowercase}/u);

/** Whether each UTF-16 unit of a text passes. */
export function everyChar(text: string, test: CharTest): boolean {
  for (let at = 0; at < text.length; at++) if (!test(text.charCodeAt(at))) return false;
  return true;
}

/** A text without the units at its ends that pass. */
export function trimmed(text: string, test: CharTest, fromStart = true, fromEnd = true): string {
  let [start, end] = [0, text.length];
  while (fromStart && start < end && test(text.charCodeAt(start))) start++;
  while (fromEnd && start < end && test(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

/** Java's `trim`, which takes the control characters and no other space than U+0020. */
export const trim = (text: string): string => trimmed(text, (code) => code <= 32);

/** The same text for two texts that `equalsIgnoreCase` takes as equal. */
export const folded = (text: string): string =>
  text.replace(/[^]/gu, (char) => String.fromCodePoint(foldUnicode(char.codePointAt(0)!)));

/** `Character.digit`. */
export function digitOf(code: number, radix: number): number {
  if (code > 0xffff && isDigit(code)) giveUp('it reads a digit beyond U+FFFF');
  const isWideLetter = (code >= 0xff21 && code <= 0xff3a) || (code >= 0xff41 && code <= 0xff5a);
  const char = code >= 0 && code <= 0xffff ? String.fromCharCode(isWideLetter ? code - 0xfee0 : code) : '';
  const value = parseInt(toAsciiDigits(char), 36);
  return radix >= 2 && radix <= 36 && value < radix ? value : -1;
}

function numericValue(code: number): number {
  const value = digitOf(code, 36);
  return value < 0 && code > 127 ? giveUp('it reads a number sign that is no digit') : value;
}

const TESTS: Record<string, CharTest> = {
  isWhitespace,
  isSpaceChar,
  isDigit,
  isLetter,
  isLetterOrDigit,
  isUpperCase,
  isLowerCase,
  isAlphabetic: among(/\p{Alphabetic}/u),
  isISOControl: among(/\p{Cc}/u),
};

export const CHARACTERS: Functions = {
  ...Object.fromEntries(Object.entries(TESTS).map(([name, test]) => [`static Character.${name}(int): boolean`, test])),
  'static Character.digit(int, int): int': digitOf,
  'static Character.getNumericValue(int): int': numericValue,
  'static Character.toUpperCase(char): char': upper,
  'static Character.toLowerCase(char): char': lower,
  'static Character.toUpperCase(int): int': (code: number) => (isCodePoint(code) ? upper(code) : code),
  'static Character.toLowerCase(int): int': (code: number) => (isCodePoint(code) ? lower(code) : code),
  'static Character.toString(char): String': (code: number) => String.fromCharCode(code),
  'static Character.valueOf(char): Character': (code: number) => code,
  'Character.charValue(): char': (code: number) => code,
};
