import type { Reader } from './reader.js';
import type { CharTest } from './tree.js';

/** Java maps one code point to one, where JavaScript may give several. */
export const lower = (code: number): number => String.fromCodePoint(code).toLowerCase().codePointAt(0)!;

/** Java's `Character.toUpperCase`. */
export function upper(code: number): number {
  const [first, second] = String.fromCodePoint(code).toUpperCase();
  if (!second) return first!.codePointAt(0)!;
  // Of these, only the Greek letters with an iota below have a capital of one code point, 8 or 9 places on.
  return [code + 8, code + 9].find((capital) => lower(capital) === code) ?? code;
}

/** The same for two characters that Java takes as equal but for their case. */
export const foldUnicode = (code: number): number => lower(upper(code));
const foldAscii = (code: number): number => (code >= 65 && code <= 90 ? code + 32 : code);

/** Maps the characters that count as equal to one of them. Without the `u` flag, only ASCII letters have a case. */
export function folding(reader: Reader): (code: number) => number {
  return reader.has('i') ? (reader.has('u') ? foldUnicode : foldAscii) : (code) => code;
}

/** A literal character. Java folds `ß` and `ẞ` together only in a word, which is a run of literals. */
export function literal(reader: Reader, char: number, inWord?: boolean): CharTest {
  const fold = folding(reader);
  const folded = fold(char);
  if (fold === foldUnicode && !inWord && upper(char) === folded) return (code) => code === char;
  return (code) => code === folded || fold(code) === folded;
}

/** A range in a character class. */
export function charRange(reader: Reader, from: number, to: number): CharTest {
  const within: CharTest = (code) => code >= from && code <= to;
  if (!reader.has('i')) return within;
  if (reader.has('u')) return (code) => within(code) || within(upper(code)) || within(foldUnicode(code));
  return (code) => within(code) || ((code | 32) >= 97 && (code | 32) <= 122 && within(code ^ 32));
}
