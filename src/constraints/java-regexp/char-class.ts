import { not, readCharEscape } from './escapes.js';
import { charRange, literal } from './letter-case.js';
import type { Reader } from './reader.js';
import { Unsupported, type CharTest } from './tree.js';

const union =
  (tests: readonly CharTest[]): CharTest =>
  (code) =>
    tests.some((test) => test(code));

function readChar(reader: Reader, endsRange: boolean): number | CharTest {
  // At either end of a range, `\v` is the vertical tab and not the set.
  if (reader.take(endsRange ? /\\v/y : /\\v(?=-)/y)) return 11;
  const char = reader.read() || reader.fail('an unclosed character class');
  return char === '\\' ? readCharEscape(reader) : char.codePointAt(0)!;
}

function readMember(reader: Reader): CharTest {
  const from = readChar(reader, false);
  if (typeof from !== 'number') return from;
  if (reader.peek() !== '-' || !reader.take(/-(?![[\]])/y)) return literal(reader, from);
  reader.peek();
  const to = readChar(reader, true);
  return typeof to === 'number' && to >= from ? charRange(reader, from, to) : reader.fail('an illegal character range');
}

/** What follows `&&`. Nested classes come first; anything after them is a class body of its own. */
function readOperand(reader: Reader): CharTest {
  const tests: CharTest[] = [];
  while (reader.accept('[')) tests.push(readCharClass(reader));
  const next = reader.peek();
  if (next !== ']' && next !== '&') tests.push(readBody(reader));
  else if (!tests.length || (next === '&' && !reader.source.startsWith('&&', reader.at))) {
    throw new Unsupported('a stray & in a character class');
  }
  return union(tests);
}

/** Reads up to the closing bracket. One that comes first is an ordinary character. */
function readBody(reader: Reader): CharTest {
  let tests: CharTest[] = [];
  while (reader.peek() !== ']' || !tests.length) {
    if (reader.accept('[')) tests.push(readCharClass(reader));
    else if (reader.take(/&&/y)) {
      const left = tests.length ? union(tests) : () => true;
      const right = readOperand(reader);
      tests = [(code) => left(code) && right(code)];
    } else if (reader.has('x') && reader.take(/&[\s#]/y)) throw new Unsupported('a stray & in a character class');
    else tests.push(readMember(reader));
  }
  return union(tests);
}

/** Reads a class after its opening bracket. `^` negates all of it, as it has since Java 9. */
export function readCharClass(reader: Reader): CharTest {
  const negated = reader.take(/\^/y);
  const test = readBody(reader);
  reader.read();
  return negated ? not(test) : test;
}
