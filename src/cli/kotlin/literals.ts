import { sourceError } from '../java/syntax/declarations.js';

/** A string's pieces of text and the code of its templates, or a character. */
export interface Literal {
  readonly isCharacter: boolean;
  readonly parts: readonly (string | { readonly code: string })[];
}

/** A source without comments, in which each literal is its index, as `"3"`. Lines stay in place. */
export interface Stripped {
  readonly code: string;
  readonly literals: readonly Literal[];
}

const ESCAPES: Record<string, string> = { b: '\b', t: '\t', n: '\n', r: '\r' };
const MAX_NESTING = 50;

/** Everything in a text but its line breaks is dropped. */
export const lineBreaks = (text: string): string => text.replace(/[^\n]+/g, '');

/** The line of an offset, from 1. */
export const lineAt = (text: string, offset: number): number => lineBreaks(text.slice(0, offset)).length + 1;

class Stripper {
  readonly literals: Literal[] = [];
  #at = 0;

  constructor(
    readonly path: string,
    readonly source: string,
  ) {}

  /** Reads to the end of the source or, at some `depth` of templates, to the brace that ends one. */
  code(depth = 0): string {
    let result = '';
    let braces = 0;
    let copied = this.#at;
    for (let token; (token = this.#next(/\/[/*]|`[^`\n]*`|(?<!\$)\$*"(?:"")?|['{}]/g));) {
      const [text] = token;
      if (text === '}' && depth > 0 && braces === 0) return result + this.source.slice(copied, token.index);
      if (text === '{' || text === '}') braces += text === '{' ? 1 : -1;
      if ('{}`'.includes(text[0]!)) continue;
      const stand = text[0] === '/' ? this.#comment(token) : `"${this.literals.push(this.#literal(token, depth)) - 1}"`;
      result += this.source.slice(copied, token.index) + stand + lineBreaks(this.source.slice(token.index, this.#at));
      copied = this.#at;
    }
    return result + this.source.slice(copied);
  }

  #next(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.source);
    if (match) this.#at = match.index + match[0].length;
    return match;
  }

  #fail(at: number, cause: string): never {
    throw sourceError(this.path, lineAt(this.source, at), cause);
  }

  /** Kotlin's block comments nest. */
  #comment({ 0: opener, index }: RegExpExecArray): string {
    if (opener === '//') this.#next(/(?=\n)/g);
    for (let open = Number(opener === '/*'); open > 0;) {
      const [mark] = this.#next(/\/\*|\*\//g) ?? this.#fail(index, 'this comment is never closed');
      open += mark === '/*' ? 1 : -1;
    }
    return ' ';
  }

  #literal({ 0: opener, index }: RegExpExecArray, depth: number): Literal {
    if (depth > MAX_NESTING) this.#fail(index, 'this is nested too deeply to be read');
    const quote = opener.replaceAll('$', '');
    const template = String.raw`\${${opener.length - quote.length || 1}}(?:\{|([\p{L}_][\p{L}\p{N}_]*))`;
    const escape = String.raw`\\(?:u[\da-fA-F]{4}|.)|\n`;
    const ends = { '"""': `"""(?!")|${template}`, '"': `"|${template}|${escape}`, "'": `'|${escape}` };
    const stops = new RegExp(ends[quote as keyof typeof ends], 'gu');
    const parts: Literal['parts'][number][] = [];
    for (;;) {
      const from = this.#at;
      const stop = this.#next(stops);
      if (!stop || stop[0] === '\n') this.#fail(index, 'this literal is never closed');
      const [text, name] = stop;
      parts.push(this.source.slice(from, stop.index));
      if (text === quote) return { isCharacter: quote === "'", parts };
      if (text[0] === '$') parts.push({ code: name ?? this.code(depth + 1) });
      else if (text.length === 6) parts.push(String.fromCharCode(parseInt(text.slice(2), 16)));
      else parts.push(ESCAPES[text.slice(1)] ?? text.slice(1));
    }
  }
}

/** Takes the comments and literals out of a Kotlin source. */
export function strip(path: string, source: string): Stripped {
  const stripper = new Stripper(path, `${source.replace(/^\uFEFF?(?:#!.*)?/, '').replace(/\r\n?/g, '\n')}\n`);
  return { code: stripper.code(), literals: stripper.literals };
}
