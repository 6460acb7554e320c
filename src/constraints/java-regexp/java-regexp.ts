import { demand } from '../built-in.js';
import { expandEquivalents } from './canonical-equivalence.js';
import { compile } from './compile.js';
import { parse } from './parse.js';
import { matches } from './run.js';
import { Unsupported } from './tree.js';

const letters = {
  UNIX_LINES: 'd',
  CASE_INSENSITIVE: 'i',
  COMMENTS: 'x',
  MULTILINE: 'm',
  DOTALL: 's',
  UNICODE_CASE: 'u',
  CANON_EQ: 'c',
};

/** The names in Java's `Pattern.Flag`. */
export type JavaFlag = keyof typeof letters;

/** A regexp in Java's syntax, as attributes. */
export interface JavaRegexp {
  readonly regexp: string;
  readonly flags: readonly JavaFlag[];
}

/** Either an exact test of a whole text, or one that passes everything and the reason for that. */
export interface JavaMatcher {
  readonly test: (text: string) => boolean;
  readonly serverOnly?: string;
}

/** Compiles a regexp for the constraint `name`. Throws for one that Java refuses too. */
export function javaMatcher(name: string, { regexp, flags }: JavaRegexp): JavaMatcher {
  demand(typeof regexp === 'string', name, "a regexp in Java's syntax, as a string");
  const known = Array.isArray(flags) && flags.every((flag) => Object.hasOwn(letters, flag));
  demand(known, name, `a list of flags from ${Object.keys(letters).join(', ')}, not ${JSON.stringify(flags)}`);
  const inline = flags.map((flag: JavaFlag) => letters[flag]).join('');
  try {
    const program = compile(parse(inline.includes('c') ? expandEquivalents(regexp) : regexp, inline));
    return { test: (text) => matches(program, text) };
  } catch (error) {
    if (error instanceof Unsupported) {
      return {
        test: () => true,
        serverOnly: `The regexp "${regexp}" uses ${error.message}, which only Java can match.`,
      };
    }
    if (!(error instanceof SyntaxError)) throw error;
    throw new TypeError(`${name} needs a valid Java regexp, but "${regexp}" has ${error.message}.`, { cause: error });
  }
}
