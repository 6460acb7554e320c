import { define, read, type Key } from '../model/objects.js';

/** A parsed file that still knows its lines. A whole number past 2^53 is a bigint, so that it keeps its digits. */
export interface ParsedText {
  readonly root: unknown;
  /** The line of the value at `keys`, or of the nearest one around it. */
  lineOf(keys: readonly Key[]): number;
  /** The number or boolean at `keys` as it is written, where that differs from its value: `1.10`. */
  spelling(keys: readonly Key[]): string | undefined;
}

const SPACE = /[ \t\n]*/y;
const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const MAX_DEPTH = 500;

/** `JSON.parse` gives no lines, rounds long integers, and lets the last of two equal keys win silently. */
export function parseJson(path: string, text: string): ParsedText {
  const lines = new Map<unknown, Map<string, number>>();
  const spellings = new Map<unknown, Map<string, string>>();
  let at = 0;
  let line = 1;

  function fail(cause: string): never {
    throw new Error(`${path}:${line}: ${cause}`);
  }
  function expected(what: string): never {
    if (text.startsWith('```', at)) fail('not valid JSON: a Markdown fence stands here. Remove it');
    if (text[at] === '\xa0') fail('not valid JSON: a no-break space (U+00A0) stands here. Type an ordinary one');
    fail(
      `not valid JSON: expected ${what}, found ${at < text.length ? JSON.stringify(text.slice(at, at + 12)) : 'the end of the file'}`,
    );
  }
  function peek(): string | undefined {
    SPACE.lastIndex = at;
    SPACE.test(text);
    for (; at < SPACE.lastIndex; at++) if (text[at] === '\n') line++;
    return text[at];
  }
  function take(character: string): boolean {
    return peek() === character && ++at > 0;
  }
  function string(): string {
    const start = at++;
    while (at < text.length && text[at] !== '"' && text[at] !== '\n') at += text[at] === '\\' ? 2 : 1;
    try {
      return JSON.parse(text.slice(start, ++at)) as string;
    } catch {
      fail('not valid JSON: a string is not closed, or has a bad escape or a control character');
    }
  }
  function entries(holder: object, close: string, depth: number): object {
    if (depth > MAX_DEPTH) fail(`is nested more than ${MAX_DEPTH} levels deep`);
    const own = new Map<string, number>();
    lines.set(holder, own);
    if (take(close)) return holder;
    do {
      if (peek() !== '"' && close === '}') expected('a key in double quotes');
      const key = close === '}' ? string() : String(own.size);
      if (own.has(key)) fail(`the key ${JSON.stringify(key)} is also on line ${own.get(key)}`);
      own.set(key, line);
      if (close === '}' && !take(':')) expected('a colon');
      peek();
      const start = at;
      const member = value(depth + 1);
      define(holder, key, member);
      if (typeof member === 'number' && String(member) !== text.slice(start, at)) {
        spellings.set(holder, (spellings.get(holder) ?? new Map<string, string>()).set(key, text.slice(start, at)));
      }
    } while (take(','));
    return take(close) ? holder : expected(`a comma or ${close}`);
  }
  function value(depth: number): unknown {
    if (take('{')) return entries({}, '}', depth);
    if (take('[')) return entries([], ']', depth);
    if (peek() === '"') return string();
    SCALAR.lastIndex = at;
    const token = SCALAR.exec(text)?.[0] ?? expected('a value');
    at += token.length;
    return /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? BigInt(token) : JSON.parse(token);
  }

  const root = value(0);
  if (peek() !== undefined) expected('the end of the file');
  return {
    root,
    spelling: (keys) => spellings.get(keys.slice(0, -1).reduce(read, root))?.get(String(keys.at(-1))),
    lineOf(keys) {
      let found = 1;
      keys.reduce((holder, key) => {
        found = lines.get(holder)?.get(String(key)) ?? found;
        return read(holder, key);
      }, root);
      return found;
    },
  };
}
