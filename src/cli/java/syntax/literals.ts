import type { Constant } from './declarations.js';

const ESCAPES: Record<string, string> = { b: '\b', s: ' ', t: '\t', n: '\n', f: '\f', r: '\r', '\n': '' };

/** Java reads `\uXXXX` before anything else, in names too. An escaped line break stays, to keep the line numbers. */
export function translateUnicodeEscapes(source: string): string {
  return source.replace(/\\\\|\\u+(?!000[ad])([\da-f]{4})/gi, (match, digits?: string) =>
    digits && match[1] === 'u' ? String.fromCharCode(parseInt(digits, 16)) : match,
  );
}

function unescape(text: string): string {
  return text.replace(/\\(?:([0-3][0-7]{2}|[0-7]{1,2})|([^]))/g, (_, octal: string | undefined, letter: string) =>
    octal ? String.fromCharCode(parseInt(octal, 8)) : (ESCAPES[letter] ?? letter),
  );
}

/** Strips a text block's incidental white space, as in section 3.10.6 of the Java specification. */
function stripIndent(block: string): string {
  const lines = block.split('\n').slice(1);
  const indent = lines
    .filter((line, index) => line.trim() || index === lines.length - 1)
    .reduce((least, line) => Math.min(least, /^[ \t\f]*/.exec(line)![0].length), Infinity);
  return lines.map((line) => trimEnd(line.slice(indent))).join('\n');
}

/** JavaScript's own also strips no-break spaces, which Java keeps. */
function trimEnd(line: string): string {
  let end = line.length;
  while (end > 0 && /[^\S\xA0\u2007\u202F\uFEFF]/.test(line[end - 1]!)) end--;
  return line.slice(0, end);
}

/** The value of a string, a text block or a character, given with its quotes. */
export function readText(literal: string): Constant {
  if (literal.startsWith('"""')) return { type: 'String', value: unescape(stripIndent(literal.slice(3, -3))) };
  const value = unescape(literal.slice(1, -1));
  return literal[0] === '"' ? { type: 'String', value } : { type: 'char', value: BigInt(value.charCodeAt(0) || 0) };
}

/** The value of a whole number in any of Java's four bases. */
export function readInteger(literal: string): Constant {
  const digits = literal.replace(/_|l$/gi, '').replace(/^0(?=\d)/, '0o');
  const long = /l$/i.test(literal);
  return { type: long ? 'long' : 'int', value: BigInt.asIntN(long ? 64 : 32, BigInt(digits)) };
}

/** The value of a decimal or hexadecimal floating-point number. */
export function readFloat(literal: string): Constant {
  const digits = literal.replace(/_|[fd]$/gi, '');
  const [, whole, fraction = '', power] = /^0x([\da-f]*)\.?([\da-f]*)p(.+)/i.exec(digits) ?? [];
  const value = power ? parseInt(whole + fraction, 16) * 2 ** (Number(power) - 4 * fraction.length) : Number(digits);
  return /f$/i.test(literal) ? { type: 'float', value: Math.fround(value) } : { type: 'double', value };
}
