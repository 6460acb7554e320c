import { sourceError, type Body } from './declarations.js';
import { translateUnicodeEscapes } from './literals.js';

/** A source file without its comments and code blocks, which are most of the parser's work. Lines stay in place. */
export interface Outline {
  readonly text: string;
  /** Each string, character or text block as written. The text holds its index, as `"3"`. */
  readonly literals: readonly string[];
  /** The emptied blocks, by the offset of their `{` in the text. */
  readonly bodies: ReadonlyMap<number, Body>;
  /**
   * The annotations that have arguments, by the offset of their `@` in the text, which holds only their names.
   * Looking ahead across the arguments of a few annotated parameters takes the parser seconds and most of a gigabyte.
   */
  readonly annotations: ReadonlyMap<number, string>;
  /** Where the brackets stop matching. The blocks are then kept, so that the parser can find the cause. */
  readonly unmatchedLine?: number | undefined;
}

const NAME = String.raw`[\p{ID_Start}_$][\p{ID_Continue}$]*`;
const FIELD = String.raw`(?:this\.)?(${NAME})`;
const VIEW = String.raw`Optional\.ofNullable|Collections\.unmodifiable\w+|(?:List|Set|Map)\.copyOf|new \w+(?:List|Set|Map)<>`;
const RETURN = new RegExp(String.raw`^return ?(?:\(?${FIELD}\)?|(?:${VIEW})\(${FIELD}\)|(super)\.${NAME}\(\));$`, 'u');
const STRUCTURE = new RegExp(
  String.raw`[{};]|@\s*${NAME}(?:\s*\.\s*${NAME})*\s*\(|(?<![\p{ID_Continue}$])(?:class|interface|enum|record(?=\s+${NAME}\s*[(<]))(?![\p{ID_Continue}$])`,
  'gu',
);
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

const lineBreaks = (text: string): string => text.replace(/[^\n]+/g, '');
const lineAt = (text: string, offset: number): number => lineBreaks(text.slice(0, offset)).length + 1;

/** The offset just past the comment or literal that `opener` starts, or -1. */
function endOf(text: string, opener: string, from: number): number {
  if (opener[0] === '/') {
    const end = text.indexOf(opener === '//' ? '\n' : '*/', from);
    return opener === '//' || end < 0 ? end : end + 2;
  }
  for (let at = from; at < text.length; at += text[at] === '\\' ? 2 : 1) {
    if (text.startsWith(opener, at)) return at + opener.length;
    if (text[at] === '\n' && opener.length === 1) break;
  }
  return -1;
}

function withoutText(path: string, source: string, literals: string[]): string {
  const openers = /\/[/*]|"""|["']/g;
  let result = '';
  let copied = 0;
  for (let match; (match = openers.exec(source)); openers.lastIndex = copied) {
    const comment = match[0][0] === '/';
    const end = endOf(source, match[0], openers.lastIndex);
    if (end < 0) {
      throw sourceError(path, lineAt(source, match.index), `this ${comment ? 'comment' : 'literal'} is never closed`);
    }
    const text = source.slice(match.index, end);
    result += source.slice(copied, match.index) + (comment ? ' ' : `"${literals.push(text) - 1}"`) + lineBreaks(text);
    copied = end;
  }
  return result + source.slice(copied);
}

/** The offset of each opening bracket's partner, or else the offset of the first bracket that has no partner. */
function matchBrackets(code: string): Map<number, number> | number {
  const ends = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: bracket, index } of code.matchAll(/[()[\]{}]/g)) {
    if (CLOSERS[bracket]) open.push(index);
    else if (CLOSERS[code[open.at(-1) ?? -1]!] === bracket) ends.set(open.pop()!, index);
    else return index;
  }
  return open.at(-1) ?? ends;
}

function readBody(code: string): Body {
  const match = RETURN.exec(
    code
      .replace(/\s+/g, ' ')
      .replace(/ ?([^\p{ID_Continue}$ ]) ?/gu, '$1')
      .trim(),
  );
  return { returns: match?.slice(1).find(Boolean) };
}

function textBefore(code: string, offset: number): string {
  while (/\s/.test(code[offset - 1] ?? '')) offset--;
  return code.slice(Math.max(0, offset - 8), offset);
}

/** Reduces a source file to its declarations. */
export function outline(path: string, source: string): Outline {
  const literals: string[] = [];
  const bodies = new Map<number, Body>();
  const annotations = new Map<number, string>();
  // eslint-disable-next-line no-control-regex -- Java allows a DOS end-of-file mark.
  const clean = translateUnicodeEscapes(source.replace(/^\uFEFF|\x1A$/g, '').replace(/\r\n?/g, '\n'));
  const code = withoutText(path, `${clean}\n`, literals);
  const ends = matchBrackets(code);
  if (typeof ends === 'number') return { text: code, literals, bodies, annotations, unmatchedLine: lineAt(code, ends) };

  const tokens = new RegExp(STRUCTURE);
  let text = '';
  let copied = 0;
  /** The keyword of the type whose header is being read. */
  let header = '';
  for (let match; (match = tokens.exec(code));) {
    const { 0: token, index } = match;
    if (token[0] === '@') {
      const open = index + token.length - 1;
      const end = ends.get(open)! + 1;
      text += code.slice(copied, index);
      annotations.set(text.length, code.slice(index, end));
      text += `${code.slice(index, open)} ${lineBreaks(code.slice(open, end))}`;
      tokens.lastIndex = copied = end;
    } else if (token.length > 1) header ||= textBefore(code, index).endsWith('.') ? '' : token;
    else if (token === '{' && header === 'record') {
      // The parser takes a member record with an empty body for a method that returns a `record`.
      text += `${code.slice(copied, index)}{static{}`;
      copied = index + 1;
    } else if (token === '{' && !header && !/\bdefault$/.test(textBefore(code, index))) {
      const end = ends.get(index)!;
      const body = code.slice(index + 1, end);
      text += code.slice(copied, index);
      bodies.set(text.length, { ...(body.trimStart().startsWith('return') && readBody(body)), code: body });
      text += `{${lineBreaks(body)}`;
      tokens.lastIndex = copied = end;
    }
    if ('{};'.includes(token)) header = '';
  }
  return { text: text + code.slice(copied), literals, bodies, annotations };
}
