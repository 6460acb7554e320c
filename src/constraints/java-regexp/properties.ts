import { blockTest } from './blocks.js';
import type { Reader } from './reader.js';
import { Unsupported, type CharTest } from './tree.js';

/** The code points that a JavaScript regexp for one character matches. */
export function charSet(source: string): CharTest {
  const regexp = new RegExp(source, 'u');
  return (code) => regexp.test(String.fromCodePoint(code));
}

const ignorable = '\\0-\\x08\\x0e-\\x1b\\x7f-\\x9f\\p{Cf}';

// Each value is the inside of a JavaScript character class.
const exactNames: Record<string, string> = {
  all: '^',
  L1: '\\0-\\xff',
  LD: '\\p{L}\\p{Nd}',
  ASCII: '\\0-\\x7f',
  Alnum: 'a-zA-Z0-9',
  Alpha: 'a-zA-Z',
  Blank: ' \\t',
  Cntrl: '\\0-\\x1f\\x7f',
  Digit: '0-9',
  Graph: '!-~',
  Lower: 'a-z',
  Print: ' -~',
  Punct: '!-/:-@[-`{-~',
  Space: ' \\t-\\r',
  Upper: 'A-Z',
  XDigit: '0-9a-fA-F',
  javaAlphabetic: '\\p{Alpha}',
  javaDefined: '\\P{Cn}',
  javaDigit: '\\p{Nd}',
  javaIdentifierIgnorable: ignorable,
  javaIdeographic: '\\p{Ideo}',
  javaISOControl: '\\p{Cc}',
  javaJavaIdentifierPart: '\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}\\p{Nd}\\p{Mc}\\p{Mn}' + ignorable,
  javaJavaIdentifierStart: '\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}',
  javaLetter: '\\p{L}',
  javaLetterOrDigit: '\\p{L}\\p{Nd}',
  javaLowerCase: '\\p{Lower}',
  javaMirrored: '\\p{Bidi_M}',
  javaSpaceChar: '\\p{Z}',
  javaTitleCase: '\\p{Lt}',
  javaUnicodeIdentifierPart: '\\p{IDC}\\u2e2f' + ignorable,
  javaUnicodeIdentifierStart: '\\p{IDS}\\u2e2f',
  javaUpperCase: '\\p{Upper}',
  javaWhitespace: '\\t-\\r\\x1c- \\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000',
};

// The POSIX classes as they are after `Is`, or with the `U` flag.
const posixNames: Record<string, string> = {
  ALNUM: '\\p{Alpha}\\p{Nd}',
  ALPHA: '\\p{Alpha}',
  BLANK: '\\p{Zs}\\t',
  CNTRL: '\\p{Cc}',
  DIGIT: '\\p{Nd}',
  GRAPH: '^\\p{Z}\\p{Cc}\\p{Cs}\\p{Cn}',
  LOWER: '\\p{Lower}',
  PRINT: '^\\p{Zl}\\p{Zp}\\p{Cc}\\p{Cs}\\p{Cn}',
  PUNCT: '\\p{P}',
  SPACE: '\\p{White_Space}',
  UPPER: '\\p{Upper}',
  XDIGIT: '\\p{Nd}\\p{Hex}',
};

const binaryNames: Record<string, string> = {
  ALPHABETIC: '\\p{Alpha}',
  ASSIGNED: '\\P{Cn}',
  CONTROL: '\\p{Cc}',
  EMOJI: '\\p{Emoji}',
  EMOJICOMPONENT: '\\p{EComp}',
  EMOJIMODIFIER: '\\p{EMod}',
  EMOJIMODIFIERBASE: '\\p{EBase}',
  EMOJIPRESENTATION: '\\p{EPres}',
  EXTENDEDPICTOGRAPHIC: '\\p{ExtPict}',
  HEXDIGIT: '\\p{Nd}\\p{Hex}',
  IDEOGRAPHIC: '\\p{Ideo}',
  JOINCONTROL: '\\p{Join_C}',
  LETTER: '\\p{L}',
  LOWERCASE: '\\p{Lower}',
  NONCHARACTERCODEPOINT: '\\p{NChar}',
  PUNCTUATION: '\\p{P}',
  TITLECASE: '\\p{Lt}',
  UPPERCASE: '\\p{Upper}',
  WHITESPACE: '\\p{White_Space}',
  WORD: '\\p{Alpha}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_C}',
};

const category = /^(?:L[ultmoC]?|M[nec]?|N[dlo]?|Z[slp]?|C[cfosn]?|P[dsecoif]?|S[mcko]?)$/;

const from = (table: Record<string, string>, name: string): string | undefined =>
  Object.hasOwn(table, name) ? table[name] : undefined;

/** With the `i` flag, a class of one letter case holds all cases. */
function anyCase(name: string, members: string): string {
  if (/^(?:Is|\w+=)?L[ult]$/.test(name)) return '\\p{LC}';
  if (/^\\p\{(?:Lower|Upper|Lt)\}$/.test(members)) return '\\p{Cased}';
  return members === 'a-z' || members === 'A-Z' ? 'a-zA-Z' : members;
}

const exact = (name: string): string | undefined => (category.test(name) ? `\\p{${name}}` : from(exactNames, name));

function script(name: string): string | undefined {
  if (!/^\w+$/.test(name)) return undefined;
  return `\\p{sc=${name.toLowerCase().replace(/(?<![a-z])[a-z]/g, (initial) => initial.toUpperCase())}}`;
}

function membersOf(name: string, unicodeClasses: boolean): string | undefined {
  const [, key, value = ''] = /^(Is|\w+=)(.*)/.exec(name) ?? [];
  if (!key) return (unicodeClasses ? from(posixNames, name.toUpperCase()) : undefined) ?? exact(name);
  if (/^(?:sc|script)=/i.test(key)) return script(value);
  if (/^(?:gc|general_category)=/i.test(key)) return exact(value);
  if (key !== 'Is') return undefined;
  const loose = value.toUpperCase().replaceAll('_', '');
  return from(binaryNames, loose) ?? from(posixNames, loose) ?? exact(value) ?? script(value);
}

/** The set that `\p{name}` stands for. */
export function propertyTest(reader: Reader, name: string): CharTest {
  const block = /^In(.*)/.exec(name) ?? /^(?:blk|block)=(.*)/i.exec(name);
  const members = block ? undefined : membersOf(name, reader.has('U'));
  let test = block ? blockTest(block[1]!) : undefined;
  try {
    if (members) test = charSet(`[${reader.has('i') ? anyCase(name, members) : members}]`);
  } catch {
    // The browser does not know the script.
  }
  if (!test) throw new Unsupported(`the property \\p{${name}}`);
  return test;
}

/** The set that `\d`, `\s`, `\w`, `\h` or `\v` stands for. */
export function shorthandTest(reader: Reader, letter: string): CharTest {
  if (letter === 'h') return charSet('[\\t\\p{Zs}\\u180e]');
  if (letter === 'v') return charSet('[\\n-\\r\\x85\\u2028\\u2029]');
  if (letter === 'w') return reader.has('U') ? propertyTest(reader, 'IsWord') : charSet('\\w');
  return propertyTest(reader, letter === 'd' ? 'Digit' : 'Space');
}
