import { maxInt } from '../built-in.js';
import { readCharClass } from './char-class.js';
import { readCharEscape } from './escapes.js';
import { folding, literal } from './letter-case.js';
import { lineEnds, positionTest } from './positions.js';
import { charSet, shorthandTest } from './properties.js';
import { Reader } from './reader.js';
import { Unsupported, type CharTest, type Tree } from './tree.js';

const maxDepth = 100;
const nothing: Tree = { type: 'sequence', items: [] };
const oneOf = (test: CharTest): Tree => ({ type: 'char', test });

function readQuantifier(reader: Reader, body: Tree): Tree {
  const sign = reader.accept('?*+{');
  if (!sign) return body;
  let min = sign === '+' ? 1 : 0;
  let max = sign === '?' ? 1 : Infinity;
  if (sign === '{') {
    const [, least, comma, most] = reader.take(/(\d+)(,(\d*))?\}/y) ?? reader.fail('a malformed repetition');
    min = Number(least);
    max = comma ? Number(most || Infinity) : min;
    if (max < min || Number(most || min) > maxInt) reader.fail('an illegal repetition range');
  }
  const suffix = reader.accept('?+');
  return { type: 'repeat', body, min, max, mode: suffix ? (suffix === '?' ? 'lazy' : 'possessive') : 'greedy' };
}

/** Reads the letters of `(?i-s)`. `U` brings `u` with it. */
function readFlags(reader: Reader): void {
  const [letters, on = '', off = ''] = reader.take(/([idmsuxUc]*)(?:-([idmsuxUc]*))?/y)!;
  if (letters.includes('c')) throw new Unsupported('the inline flag c');
  const cleared = off.replace('U', 'Uu');
  reader.flags = [...new Set(reader.flags + on.replace('U', 'Uu'))].filter((flag) => !cleared.includes(flag)).join('');
}

/** Parses a regexp in Java's syntax. `flags` are inline letters. */
export function parse(source: string, flags: string): Tree {
  const reader = new Reader(source, flags);
  const names = new Map<string, number>();
  let groups = 0;
  let depth = 0;

  const char = (code: number): Tree => ({
    type: 'char',
    test: literal(reader, code),
    inWord: literal(reader, code, true),
  });

  function reference(digit: string): Tree {
    let index = Number(digit);
    // A further digit belongs to the number only if that many groups have been opened.
    while (/\d/.test(reader.peek()) && index * 10 + Number(reader.peek()) <= groups) {
      index = index * 10 + Number(reader.read());
    }
    return { type: 'reference', index, fold: folding(reader) };
  }

  function escape(): Tree {
    if (reader.take(/X|b\s*\{g/y)) throw new Unsupported('graphemes (\\X and \\b{g})');
    const letter = reader.take(/[1-9AGzZbBRk]/y)?.[0];
    if (!letter) {
      const meaning = readCharEscape(reader);
      return typeof meaning === 'number' ? char(meaning) : oneOf(meaning);
    }
    if (letter <= '9') return reference(letter);
    if (letter === 'k') {
      const index = names.get(reader.take(/<(\w+)>/y)?.[1] ?? '') ?? reader.fail('a reference to an unknown group');
      return { type: 'reference', index, fold: folding(reader) };
    }
    if (letter !== 'R') return { type: 'position', test: positionTest(reader, letter) };
    const pair: Tree = { type: 'sequence', items: [char(13), char(10)] };
    return { type: 'lineBreak', body: { type: 'choice', items: [pair, oneOf(shorthandTest(reader, 'v'))] } };
  }

  /** `undefined` for a bare `(?i)`, whose flags last to the end of the enclosing group. */
  function group(): Tree | undefined {
    const outerFlags = reader.flags;
    const special = reader.accept('?');
    const [, kind, name] = (special && reader.take(/([=!>]|<[=!])|<([a-zA-Z][a-zA-Z\d]*)>/y)) || [];
    const index = !special || name ? ++groups : undefined;
    if (name) {
      if (names.has(name)) reader.fail(`two groups named ${name}`);
      names.set(name, groups);
    } else if (special && !kind) {
      readFlags(reader);
      if (reader.accept(')')) return undefined;
      if (!reader.accept(':')) reader.fail('an unknown kind of group');
    }
    const start = reader.at;
    if (++depth > maxDepth) throw new Unsupported(`groups nested more than ${maxDepth} deep`);
    const body = choice();
    depth--;
    if (!reader.accept(')')) reader.fail('an unclosed group');
    reader.flags = outerFlags;

    if (!kind) return { type: 'group', body, index };
    if (kind === '>') return { type: 'atomic', body };
    const negated = kind.endsWith('!');
    if (!kind[1]) return { type: 'ahead', body, negated };
    // Java steps back by code units, unless the rest of the regexp holds a surrogate.
    return { type: 'behind', body, negated, byCodePoint: /[\ud800-\udfff]/.test(reader.source.slice(start)) };
  }

  function atom(): Tree | undefined {
    // Java lets a count with nothing before it repeat the empty text.
    if (reader.peek() === '{') return nothing;
    const sign = reader.read();
    if (sign === '(') return group();
    if (sign === '\\') return escape();
    if (sign === '[') return oneOf(readCharClass(reader));
    if (sign === '.') return oneOf(reader.has('s') ? () => true : charSet(`[^${lineEnds(reader)}]`));
    if (sign === '^' || sign === '$') return { type: 'position', test: positionTest(reader, sign) };
    return '?*+'.includes(sign) ? reader.fail(`a ${sign} with nothing to repeat`) : char(sign.codePointAt(0)!);
  }

  function sequence(): Tree {
    const items: Tree[] = [];
    while (!'|)'.includes(reader.peek())) {
      const item = atom();
      items.push(item ? readQuantifier(reader, item) : nothing);
    }
    const inWord = (at: number): CharTest | undefined => (items[at]?.type === 'char' ? items[at].inWord : undefined);
    return {
      type: 'sequence',
      items: items.map((item, at) => (inWord(at) && (inWord(at - 1) || inWord(at + 1)) ? oneOf(inWord(at)!) : item)),
    };
  }

  function choice(): Tree {
    const items = [sequence()];
    while (reader.accept('|')) items.push(sequence());
    return items[1] ? { type: 'choice', items } : items[0]!;
  }

  const tree = choice();
  return reader.peek() ? reader.fail('an unmatched )') : tree;
}
