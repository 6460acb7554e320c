import { charSet, shorthandTest } from './properties.js';
import type { Reader } from './reader.js';
import type { PositionTest } from './tree.js';

function where(source: string): PositionTest {
  const regexp = new RegExp(source, 'y');
  return (text, at) => {
    regexp.lastIndex = at;
    return regexp.test(text);
  };
}

/** The characters that end a line, as the inside of a character class. */
export const lineEnds = (reader: Reader): string => (reader.has('d') ? '\\n' : '\\n\\r\\x85\\u2028\\u2029');

/** The code point that ends at a position. */
export function codePointBefore(text: string, at: number): number {
  const pair = text.codePointAt(at - 2) ?? 0;
  return pair > 0xffff ? pair : text.charCodeAt(at - 1);
}

/** `\b` as Java 17 has it: letters and digits of all scripts make words, and so do the accents on them. */
function wordBoundary(reader: Reader): PositionTest {
  const isBase = charSet('[\\p{L}\\p{Nd}]');
  const isMark = charSet('\\p{Mn}');
  const isWord = reader.has('U') ? shorthandTest(reader, 'w') : charSet('[\\p{L}\\p{Nd}_]');
  const inWord = (code: number, text: string, at: number): boolean => {
    if (isWord(code)) return true;
    if (!isMark(code)) return false;
    while (at > 0 && isMark(text.codePointAt(at)!)) at--;
    return isBase(text.codePointAt(at)!);
  };
  return (text, at) => {
    const left = at > 0 && codePointBefore(text, at);
    const right = text.codePointAt(at);
    // An accent shares the fate of the one before it, which saves walking back over a long run of them.
    if (left && right && left <= 0xffff && isMark(left) && isMark(right)) return false;
    return (!!left && inWord(left, text, at - 1)) !== (!!right && inWord(right, text, at));
  };
}

/** The test for `^`, `$`, or the letter of `\A`, `\G`, `\z`, `\Z`, `\b` or `\B`. */
export function positionTest(reader: Reader, sign: string): PositionTest {
  const ends = `[${lineEnds(reader)}]`;
  const notInPair = reader.has('d') ? '' : '(?!(?<=\\r)\\n)';
  if (reader.has('m') && sign === '^') return where(`(?:^|(?<=${ends}))${notInPair}(?!$)`);
  if (reader.has('m') && sign === '$') return where(`${notInPair}(?:${ends}|$)`);
  if (sign === '$' || sign === 'Z') return where(`${notInPair}(?:${notInPair && '\\r\\n|'}${ends})?$`);
  if (sign === 'z') return (text, at) => at === text.length;
  if (sign !== 'b' && sign !== 'B') return (_, at) => at === 0;
  const atBoundary = wordBoundary(reader);
  return (text, at) => atBoundary(text, at) === (sign === 'b');
}
