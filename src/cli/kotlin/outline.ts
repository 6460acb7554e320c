import { lineBreaks } from './literals.js';
import { expressionEnd, matchAt, matchBrackets, MODIFIERS } from './spans.js';

/** A modifier, or the code of an annotation. */
export interface Prefix {
  readonly code: string;
  /** Where it stood, in the outline's text. */
  readonly offset: number;
}

/**
 * A source reduced to its declarations, with lines in place. The grammar misreads some valid bodies, expressions and
 * annotations, and one such place spoils the whole tree. So those are lifted out, and parsed alone where they matter.
 */
export interface Outline {
  readonly text: string;
  /** The text for the parser. It has the same offsets, and a few other line breaks. */
  readonly parsed: string;
  /** The code of a block by the offset of its `{`, and that of an expression by the offset of the `0` in its place. */
  readonly lifted: ReadonlyMap<number, string>;
  /** By the offset of the token that follows them. */
  readonly prefixes: ReadonlyMap<number, readonly Prefix[]>;
}

const NAME = String.raw`(?:[\p{L}_][\p{L}\p{N}_]*|${'`[^`\\n]*`'})`;
const ANNOTATION = String.raw`@(?:\w+\s*:\s*)?(?:${NAME}(?:\.${NAME})*(?:<[^<>()]*>)?\(?|\[)`;
const TOKEN = new RegExp(String.raw`${ANNOTATION}|::\s*class\b|\.\s*${NAME}|${NAME}|,(?=\s*>)|[{}()=;]`, 'gu');
const DECLARES = /^(class|interface|object|fun|val|var|init|typealias|package|import|as)$/;

class Outliner {
  text = '';
  readonly lifted = new Map<number, string>();
  readonly prefixes: Prefix[] = [];
  readonly #tokens = new RegExp(TOKEN);
  readonly #ends: Map<number, number>;
  #copied = 0;
  #parentheses = 0;
  /** The keyword of the declaration that is being read. */
  #keyword = '';

  constructor(
    path: string,
    readonly code: string,
  ) {
    this.#ends = matchBrackets(path, code);
    for (let match, previous = ''; (match = this.#tokens.exec(code)); previous = match[0]) {
      const { 0: token, index } = match;
      this.#visit(token, index, previous);
      if (this.#parentheses === 0 && (DECLARES.test(token) || '{};'.includes(token))) this.#keyword = token;
    }
    this.#replace(code.length, code.length, '');
  }

  /** Gives the offset of the replacement. */
  #replace(from: number, to: number, replacement: string): number {
    const offset = (this.text += this.code.slice(this.#copied, from)).length;
    this.text += replacement + lineBreaks(this.code.slice(from, to));
    this.#copied = to;
    this.#tokens.lastIndex = Math.max(this.#tokens.lastIndex, to);
    return offset;
  }

  #liftPrefix(from: number, to: number): void {
    const prefix = { code: this.code.slice(from, to), offset: this.#replace(from, to, ' ') };
    if (!/^@file\s*:/.test(prefix.code)) this.prefixes.push(prefix);
  }

  #visit(token: string, index: number, previous: string): void {
    const { code } = this;
    const after = index + token.length;
    const inList = this.#parentheses > 0;
    const inHeader = !inList && /^(class|interface|object)$/.test(this.#keyword);
    if (token[0] === '@') this.#liftPrefix(index, /[([]$/.test(token) ? this.#ends.get(after - 1)! + 1 : after);
    else if (token === 'context' && code[after] === '(' && !DECLARES.test(previous))
      this.#liftPrefix(index, this.#ends.get(after)! + 1);
    else if (MODIFIERS.includes(token)) {
      if (!DECLARES.test(previous) && matchAt(/\s+[\p{L}_@`]/uy, code, after)) this.#liftPrefix(index, after);
    } else if (token === '(' || token === ')') this.#parentheses += token === '(' ? 1 : -1;
    else if (token === ',') this.#replace(index, after, ' ');
    else if (token === '}') this.#replace(index, index, ' ');
    else if (token === '{' && !inHeader) {
      const end = this.#ends.get(index)!;
      this.lifted.set(this.#replace(index, end + 1, '{}'), code.slice(after, end));
    } else if (token === '=' ? this.#keyword !== 'typealias' : token === 'by' && /^va[lr]$/.test(this.#keyword)) {
      const end = expressionEnd(code, after, this.#ends, inList);
      if (end > after) this.lifted.set(this.#replace(after, end, ' 0') + 1, code.slice(after, end));
    }
  }
}

/** The grammar takes the end of a line before `constructor` for the end of the class, and wants one before `}`. */
function mended(text: string): string {
  return text
    .replace(/\bclass\s+\w+(?:<[^()]*>)?\s+constructor(?=\s*\()/g, (header) => header.replaceAll('\n', ' '))
    .replaceAll(' }', '\n}');
}

/** Reduces code that has no comments or literals. */
export function outline(path: string, code: string): Outline {
  const { text, lifted, prefixes } = new Outliner(path, code);
  const byToken = new Map<number, Prefix[]>();
  for (const prefix of prefixes) {
    const token = prefix.offset + matchAt(/\s*/y, text, prefix.offset)!.length;
    byToken.set(token, [...(byToken.get(token) ?? []), prefix]);
  }
  return { text, parsed: mended(text), lifted, prefixes: byToken };
}
