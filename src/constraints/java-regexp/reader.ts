import { Unsupported } from './tree.js';

// Between \Q and \E, a backslash is an ordinary character.
const quotation = /\\Q([^]*?)(?:\\E|$)|\\[^]/g;

/** Rewrites `\Q...\E` as escapes. A leading digit is escaped too, so that it cannot extend an escape before it. */
const unquote = (source: string): string =>
  source.replace(
    quotation,
    (escape, quoted?: string) =>
      quoted?.replace(/^\d|[^\da-zA-Z\x80-\uffff]/g, (char) => (/\d/.test(char) ? '\\x3' : '\\') + char) ?? escape,
  );

/** A cursor in a regexp, with the flags in force there as their inline letters. */
export class Reader {
  readonly source: string;
  at = 0;
  flags: string;

  constructor(source: string, flags: string) {
    this.source = unquote(source);
    this.flags = flags;
  }

  has(flag: string): boolean {
    return this.flags.includes(flag);
  }

  /** The next character that counts, or `''` at the end. With the `x` flag it moves past white space and comments. */
  peek(): string {
    if (this.has('x'))
      this.take(this.has('d') ? /(?:[ \t-\r]|#[^\n\0]*)*/y : /(?:[ \t-\r]|#[^\n\r\x85\u2028\u2029\0]*)*/y);
    return this.peekRaw();
  }

  /** The very next character, even white space. */
  peekRaw(): string {
    const code = this.source.codePointAt(this.at);
    return code === undefined ? '' : String.fromCodePoint(code);
  }

  /** Consumes the very next character. */
  read(): string {
    const char = this.peekRaw();
    this.at += char.length;
    return char;
  }

  /** Consumes the next character that counts, if it is one of these. */
  accept(chars: string): string {
    const char = this.peek();
    return char && chars.includes(char) ? this.read() : '';
  }

  /** Consumes what a sticky regexp matches right here. */
  take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.at;
    const found = token.exec(this.source);
    if (found) this.at = token.lastIndex;
    return found;
  }

  /** Reports what Java refuses too. */
  fail(problem: string): never {
    // With `x`, Java allows white space even inside an escape, which is not read here.
    if (this.has('x')) throw new Unsupported(`${problem} with the COMMENTS flag`);
    throw new SyntaxError(problem);
  }
}
