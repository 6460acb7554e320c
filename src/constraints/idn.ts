import { isAllowedInDomain } from './idn-repertoire.js';

const ascii = /^[\0-\x7f]*$/;
// eslint-disable-next-line no-misleading-character-class
const dropped = /[\xad\u034f\u1806\u180b-\u180d\u200b-\u200d\u2060\ufe00-\ufe0f\ufeff]/g;
const rightToLeft =
  /[\u05be\u05c0\u05c3\u05d0-\u05f4\u061b-\u064a\u066d-\u066f\u0671-\u06d5\u06e5\u06e6\u06fa-\u0710\u0712-\u072c\u0780-\u07a5\u07b1\ufe73]/;
const leftToRight = /(?![\u0590-\u07bf\ufe73])[\p{LC}\p{Lo}]/u;

/** How long Punycode (RFC 3492) makes a label. */
function punycodeLength(codes: readonly number[]): number {
  const basic = codes.filter((code) => code < 128).length;
  let length = basic && basic + 1;
  let [handled, floor, delta, bias] = [basic, 128, 0, 72];
  while (handled < codes.length) {
    const current = Math.min(...codes.filter((code) => code >= floor));
    delta += (current - floor) * (handled + 1);
    for (const code of codes) {
      if (code < current) delta++;
      if (code !== current) continue;
      for (let rest = delta, place = 36; ; place += 36) {
        length++;
        const threshold = Math.max(1, Math.min(26, place - bias));
        if (rest < threshold) break;
        rest = Math.floor((rest - threshold) / (36 - threshold));
      }
      delta = Math.floor(delta / (handled === basic ? 700 : 2));
      delta += Math.floor(delta / ++handled);
      for (bias = 0; delta > 455; bias += 36) delta = Math.floor(delta / 35);
      bias += Math.floor((36 * delta) / (delta + 38));
      delta = 0;
    }
    delta++;
    floor = current + 1;
  }
  return length;
}

/** A label's length after Nameprep and Punycode, or `Infinity` if it is refused. */
function encodedLength(label: string): number {
  if (ascii.test(label)) return label.length || Infinity;
  const kept = label.replace(dropped, '');
  // Normalising joins at most four characters into one, and is slow on a long run of accents.
  if (kept.length > 4 * 63 || kept.split('').some((unit) => !isAllowedInDomain(unit.charCodeAt(0)))) return Infinity;
  const lowered = kept.normalize('NFKC').toLowerCase();
  const prepared = lowered.replaceAll('ß', 'ss').replaceAll('ς', 'σ').normalize('NFKC');
  if (ascii.test(prepared)) return prepared.length || Infinity;
  if (rightToLeft.test(prepared)) {
    const framed = rightToLeft.test(prepared[0]!) && rightToLeft.test(prepared.at(-1)!);
    if (!framed || leftToRight.test(prepared)) return Infinity;
  }
  if (prepared.length > 63 || prepared.startsWith('xn--')) return Infinity;
  return 4 + punycodeLength(Array.from(prepared, (char) => char.codePointAt(0)!));
}

/** Whether `java.net.IDN.toASCII` converts the domain, and to at most 255 characters. */
export function isEncodableDomain(domain: string): boolean {
  const labels = domain.split(/[.\u3002\uff0e\uff61]/, 257);
  if (domain.length === 1 && labels.length === 2) return true;
  let total = labels.length - 1;
  if (!labels.at(-1)) labels.pop();
  return labels.every((label) => {
    const length = encodedLength(label);
    return length <= 63 && (total += length) <= 255;
  });
}
