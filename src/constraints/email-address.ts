// Hibernate Validator takes every character from U+0080 to U+FFFF for a letter.
const atom = "[\\w!#-'*+/=?^`{-~\\x80-\\uffff]";
const word = `(?:(?:${atom}|-)+|"(?:[ !#-[\\]-~\\x80-\\uffff]|\\\\["\\\\])+")`;
const domain = `${atom}+(?:(?:\\.|-+)${atom}+)*|\\[(?:\\d{1,3}(?:\\.\\d{1,3}){3}|IPv6:[\\w:.%]+)\\]`;
// Of the characters that a domain name cannot hold, these are the ones that get pasted in unseen.
const noMarks = '(?![^]*[\\u200e\\u200f\\u2028-\\u202e\\ufffd])';
const address = /* @__PURE__ */ new RegExp(`^${word}(?:\\.${word})*@${noMarks}(?:${domain})$`, 'iu');

// Beyond ASCII the lengths are those of the encoded name, which only `javaEmail` works out.
const tooLong = /^(?=[ -~]*$)(?:.{256}|(?:.*\.)?[^.]{64})/;

/**
 * Accepts every address that Hibernate Validator accepts, in few bytes. It is exact except that it looks only at the
 * outline of an IPv6 literal and of a domain beyond ASCII.
 */
export function isEmailAddress(text: string): boolean {
  if (text.length < 65) return !text || address.test(text);
  const at = text.lastIndexOf('@');
  return at < 65 && !tooLong.test(text.slice(at + 1)) && address.test(text);
}
