import { translateUnicodeEscapes } from '../../syntax/literals.js';

/** A word, number, literal or sign of Java. `>` always stands alone, as it may close type arguments. */
export interface Token {
  readonly text: string;
  readonly kind: 'word' | 'number' | 'text' | 'sign';
  readonly line: number;
  /** Whether nothing stands between it and the token before. */
  readonly joined: boolean;
  /** For an opening bracket, the index of its partner. */
  end?: number;
}

const TOKEN = new RegExp(
  [
    String.raw`(\s+|//[^\n]*|/\*[^]*?\*/)`,
    String.raw`([\p{ID_Start}_$][\p{ID_Continue}$]*)`,
    String.raw`(0[xX][\w.]+(?:(?<=[pP])[+-]\w+)?|(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]\d)?\w*)`,
    String.raw`("""(?:\\[^]|[^\\])*?"""|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*')`,
    String.raw`\.\.\.|->|::|\+\+|--|&&|\|\||<<=?|[-+*/%&|^!=<]=|[^]`,
  ].join('|'),
  'gu',
);

/** Splits a file whose brackets are known to match. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  const open: Token[] = [];
  let [line, joined] = [1, false];
  for (const [text, space, word, number, literal] of translateUnicodeEscapes(source.replace(/\r\n?/g, '\n')).matchAll(
    TOKEN,
  )) {
    if (!space) {
      const token: Token = { text, kind: word ? 'word' : number ? 'number' : literal ? 'text' : 'sign', line, joined };
      if ('([{'.includes(text)) open.push(token);
      else if (')]}'.includes(text) && open.length > 0) open.pop()!.end = tokens.length;
      tokens.push(token);
    }
    joined = !space;
    if (space ?? literal) for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) line++;
  }
  return tokens;
}
