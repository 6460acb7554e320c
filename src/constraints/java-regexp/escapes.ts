import { namedChar } from './char-names.js';
import { propertyTest, shorthandTest } from './properties.js';
import type { Reader } from './reader.js';
import { Unsupported, type CharTest } from './tree.js';

const controls: Record<string, number> = { a: 7, t: 9, n: 10, f: 12, r: 13, e: 27 };

/** The complement of a set. */
export const not =
  (test: CharTest): CharTest =>
  (code) =>
    !test(code);

function octal(reader: Reader): number {
  let digits = reader.accept('01234567') || reader.fail('an octal escape without digits');
  digits += reader.accept('01234567');
  if (digits[1] && digits < '4') digits += reader.accept('01234567');
  return parseInt(digits, 8);
}

function hexadecimal(reader: Reader, syntax: RegExp): number {
  const code = parseInt(reader.take(syntax)?.[0].replace('{', '') ?? '', 16);
  return code <= 0x10ffff ? code : reader.fail('a malformed hexadecimal escape');
}

function utf16(reader: Reader): number {
  const unit = hexadecimal(reader, /[\da-f]{4}/iy);
  const low = unit >> 10 === 0x36 && reader.peek() && reader.take(/\\u([dD][c-fC-F][\da-fA-F]{2})/y);
  return low ? String.fromCharCode(unit, parseInt(low[1]!, 16)).codePointAt(0)! : unit;
}

/** Reads the rest of an escape that stands for one character, or for a set of them. */
export function readCharEscape(reader: Reader): number | CharTest {
  const letter = reader.read() || reader.fail('a backslash at the end');
  if (!/[a-zA-Z\d]/.test(letter)) return letter.codePointAt(0)!;
  if (letter === '0') return octal(reader);
  if (letter === 'x') return hexadecimal(reader, /[\da-f]{2}|\{[\da-f]+\}/iy);
  if (letter === 'u') return utf16(reader);
  if (letter === 'c') return reader.peek() ? reader.read().codePointAt(0)! ^ 64 : reader.fail('\\c at the end');
  if (letter === 'N') {
    const name = reader.take(/\{([^}]*)\}/y)?.[1] ?? reader.fail('\\N without a name');
    const code = namedChar(name);
    if (!code) throw new Unsupported(`the character name \\N{${name}}`);
    return code;
  }
  const small = letter.toLowerCase();
  let test: CharTest;
  if (small === 'p') {
    const name = reader.take(/\{([^}]+)\}|([A-Z])/y) ?? reader.fail('\\p without a name');
    test = propertyTest(reader, name[1] ?? name[2]!);
  } else if ('dswhv'.includes(small)) test = shorthandTest(reader, small);
  else return controls[letter] ?? reader.fail(`the unknown escape \\${letter}`);
  return letter === small ? test : not(test);
}
