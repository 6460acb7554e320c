import { javaPattern, string } from 'bound-form';
import { expect, test, vi } from 'vitest';
import { messagesOf, passing } from './verdicts.js';

// A regexp, what Java 17 matches with it, and what it does not.
const answers = [
  ['(^|a){2}', ['', 'aa'], ['a']],
  ['(?:a|ab){2}+', ['aa'], ['aba']],
  ['\\R\\n', ['\r\n'], ['\r']],
  ['\\R+\\n', [], ['\r\n']],
  ['(a)?b\\1', ['aba'], ['b']],
  ['(?=(a+))\\1b', ['aab'], ['b']],
  ['(?i)(é)\\1', ['éé'], ['éÉ']],
  ['(?iu)straße', ['STRAẞE'], ['STRASSE']],
  ['(?iu)ß', ['ß'], ['ẞ']],
  ['(?i)k', ['K'], ['\u212a']],
  ['[a-d&&[b]c&&d]', ['b'], ['c', 'd']],
  ['[\\v-\\r]', ['\v', '\r'], ['\n']],
  ['(?x)[a b]+ ?', ['ab'], [' ', '']],
  ['.(?<=\\p{So})', ['☃'], ['😀']],
  ['.(?<=😀)', ['😀'], ['☃']],
  ['a{2}{3}', ['aa'], ['aaaaaa']],
  ['\\01\\Q2\\E', ['\x012'], ['\n']],
  ['\\p{InGreek and Coptic}\\p{blk=Emoticons}', ['α😀'], ['a😀']],
  ['\\N{euro sign}', ['€'], ['$']],
];

test.each(answers)('%s matches as it does in Java', (regexp, matching, others) => {
  expect(passing(string(javaPattern(regexp)), [...matching, ...others])).toEqual(matching);
});

test.each([
  ['\\X', [], 'graphemes'],
  ['\\N{SNOWMAN}', [], 'SNOWMAN'],
  ['\\p{InGothic}', [], 'InGothic'],
  ['a+(?<=a*)', [], 'look-behind'],
  ['[é]', ['CANON_EQ'], 'CANON_EQ'],
  ['((.).\\1|)++', [], 'reference'],
  ['(?:(?:ab){999}){999}', [], 'repeated'],
  ['(?:){2000000000}', [], 'repeated'],
  ['('.repeat(500) + ')'.repeat(500), [], 'nested'],
])('what cannot be matched exactly passes, and says why (case %#)', (regexp, flags, reason) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const constraint = javaPattern(regexp, { flags });
  expect(constraint.serverOnly).toContain(reason);
  expect(messagesOf(string(constraint), 'no match')).toEqual([]);
  warn.mockRestore();
});

test.each(['(a+)+b', '(a|aa)*b', '.*.*.*b', '(?:a*)*b'])('%s does not backtrack without end', (regexp) => {
  const text = 'a'.repeat(2e5);
  expect(passing(string(javaPattern(regexp)), [text, `${text}b`]).map((found) => found.at(-1))).toEqual(['b']);
});
