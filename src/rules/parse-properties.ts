/** A line of the file with the lines that continue it, and the number of its first. */
interface LogicalLine {
  readonly text: string;
  readonly number: number;
}

const ESCAPES: Record<string, string> = { t: '\t', n: '\n', r: '\r', f: '\f' };

function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) {
    throw new SyntaxError('The .properties file is UTF-32 or not text. Save it as UTF-8.');
  }
  // Without a byte-order mark, UTF-16 shows in the zero half of its first character.
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

/** Accented letters, punctuation, or two characters of another script, as UTF-8 read byte by byte. */
const SURELY_UTF_8 = /\xc3[\x80-\xbf]|\xe2[\x80-\x82][\x80-\xbf]|\xef\xbf\xbd|(?:[\xc2-\xef][\x80-\xbf]{1,2}){2}/;

/** One stray byte must not make a UTF-8 file Latin-1, which would garble all its other letters. */
function refuseMixed(bytes: Uint8Array): void {
  const raw = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  if (!SURELY_UTF_8.test(raw)) return;
  const lines = raw.replace(/[\xc2-\xf4][\x80-\xbf]{1,3}/g, '?').split(/\r\n?|\n/);
  const index = lines.findIndex((line) => /[\x80-\xff]/.test(line));
  const place = index < 0 ? 'A part' : `Line ${index + 1}`;
  throw new SyntaxError(`${place} of the .properties file is not UTF-8, unlike the rest. Save it in one encoding.`);
}

function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    if (encoding !== 'utf-8' || (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf)) {
      throw new SyntaxError(`The .properties file starts as ${encoding.toUpperCase()} but is damaged.`, { cause });
    }
    refuseMixed(bytes);
    return Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join('');
  }
}

/** Bytes 80 to 9F. Latin-1 has only control codes there, so a file that holds them was saved on Windows. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function logicalLines(text: string): LogicalLine[] {
  const lines: LogicalLine[] = [];
  let pending = '';
  let number = 0;
  // The added empty line ends a last line that asks to be continued.
  for (const [index, raw] of [...text.split(/\r\n?|\n/), ''].entries()) {
    const line = raw.replace(/^[ \t\f]+/, '');
    if (!pending) {
      if (/^([#!]|$)/.test(line)) continue;
      number = index + 1;
    }
    let end = line.length;
    while (line[end - 1] === '\\') end--;
    if ((line.length - end) % 2) pending += line.slice(0, -1);
    else {
      lines.push({ text: pending + line, number });
      pending = '';
    }
  }
  return lines;
}

function unescape(text: string, line: number): string {
  return text.replace(/\\(?:u([\da-fA-F]{4})|([^]))/g, (_, code: string | undefined, char: string, at: number) => {
    if (code) return String.fromCharCode(parseInt(code, 16));
    if (char !== 'u') return ESCAPES[char] ?? char;
    const found = text.slice(at, at + 6);
    throw new SyntaxError(`Line ${line}: "${found}" needs four hex digits after \\u. Write \\\\ for a backslash.`);
  });
}

/**
 * Reads a Java `.properties` file as a bundle. Bytes may be UTF-8, UTF-16 or Latin-1.
 * Pass the bytes where you have them, since `response.text()` garbles all but UTF-8.
 */
export function parseProperties(source: string | Uint8Array | ArrayBuffer): Record<string, string> {
  const isBytes = ArrayBuffer.isView(source) || Object.prototype.toString.call(source) === '[object ArrayBuffer]';
  if (!isBytes && typeof source !== 'string') {
    throw new TypeError('parseProperties takes text, a Uint8Array or an ArrayBuffer. Await the file first.');
  }
  const content = typeof source === 'string' ? source.replace(/^\ufeff/, '') : decode(new Uint8Array(source));
  if (content.includes('\0')) throw new SyntaxError('The .properties file is not text, or was decoded wrongly.');
  // `fromEntries` makes `__proto__` an ordinary key.
  return Object.fromEntries(
    logicalLines(content).map(({ text, number }) => {
      let end = 0;
      while (end < text.length && !' \t\f=:'.includes(text[end]!)) end += text[end] === '\\' ? 2 : 1;
      const value = text.slice(end).replace(/^[ \t\f]*[=:]?[ \t\f]*/, '');
      return [unescape(text.slice(0, end), number), unescape(value, number)];
    }),
  );
}
