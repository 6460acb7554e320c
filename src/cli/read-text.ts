import { readFileSync } from 'node:fs';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a part of the path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};

/** Runs a file operation, and words its failure for a person. */
export function onFile<T>(verb: 'read' | 'write', path: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Error(`Cannot ${verb} ${path}: ${REASONS[code] ?? message}.`, { cause: error });
  }
}

/** By the byte-order mark, or else by the zero byte in an ASCII character at the start. */
function wideEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return 'utf-32';
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le';
  return (a === 0xfe && b === 0xff) || a === 0 ? 'utf-16be' : undefined;
}

function decode(path: string, bytes: Uint8Array, notice: (text: string) => void): string {
  const wide = wideEncoding(bytes);
  if (wide === 'utf-32') throw new Error(`${path}:1: is binary, or UTF-32. Save it as UTF-8.`);
  const encoding = wide ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const place = `${path}:${lossy.slice(0, lossy.indexOf('\ufffd')).split('\n').length}`;
    if (wide || (bytes[0] === 0xef && bytes[1] === 0xbb))
      throw new Error(`${place}: is not valid ${encoding.toUpperCase()}.`, { cause });
    // One stray byte must not garble the rest of a UTF-8 file. Latin-1 is valid UTF-8 only here and there, by chance.
    if (lossy.split(/[^\p{ASCII}\ufffd]/u).length >= lossy.split('\ufffd').length) {
      throw new Error(`${place}: mixes UTF-8 with another encoding. Save it as UTF-8.`, { cause });
    }
    notice(
      `${place}: is not UTF-8, so the file was read as Latin-1 (Windows-1252). If that is wrong, save it as UTF-8.`,
    );
    // Without `stream`, some releases of Node 20 read the bytes 0x80 to 0x9F as controls, and lose the euro sign.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** A file as people save it, in UTF-8, UTF-16 or Latin-1, as text with `\n` line ends. */
export function readText(path: string, notice: (text: string) => void): string {
  const bytes = onFile('read', path, () => readFileSync(path));
  return decode(path, bytes, notice).replace(/\r\n?/g, '\n');
}
