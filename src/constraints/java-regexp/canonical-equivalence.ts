import { Unsupported } from './tree.js';

/** For `CANON_EQ`: rewrites each accented letter as a choice between its composed and its decomposed form. */
export function expandEquivalents(source: string): string {
  // Java matches classes against whole graphemes then, whose bounds differ from version to version.
  if (/\[|\\[pPQ\x80-\uffff]/.test(source)) throw new Unsupported('CANON_EQ with a character class or a quotation');
  return source.replace(/[^\0-\x7f]\p{M}*|[^]\p{M}+/gu, (letter) => {
    const decomposed = letter.normalize('NFD');
    const composed = letter.normalize('NFC');
    if (decomposed === letter && /^(?![\u1100-\u11ff])[\p{L}\p{N}\p{P}\p{Sc}]$/u.test(letter)) return letter;
    if (/^\p{L}\p{Mn}$/u.test(decomposed) && (letter === composed || letter === decomposed)) {
      return `(?:${decomposed}|${composed})`;
    }
    throw new Unsupported(`CANON_EQ with "${letter}"`);
  });
}
