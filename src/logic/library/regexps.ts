import type { Budget } from '../budget.js';
import { fail, giveUp } from '../failures.js';
import { Lambda } from '../values/objects.js';
import { Matcher, matchesWhole, patternOf, type Pattern } from '../values/regexp.js';
import { present, textOf } from '../values/value.js';
import type { Functions } from './functions.js';

const FLAGS = {
  UNIX_LINES: 1,
  CASE_INSENSITIVE: 2,
  COMMENTS: 4,
  MULTILINE: 8,
  DOTALL: 32,
  UNICODE_CASE: 64,
  UNICODE_CHARACTER_CLASS: 256,
};

/** Java drops the empty texts at the end, unless a limit is given. */
function split(pattern: Pattern, text: string, limit: number, budget: Budget): string[] {
  const matcher = new Matcher(pattern, text);
  const parts: string[] = [];
  let from = 0;
  while ((limit <= 0 || parts.length < limit - 1) && matcher.find(budget)) {
    const [start, end] = matcher.span(0, budget);
    if (end > 0) parts.push(text.slice(from, start));
    from = end;
  }
  if (from === 0) return [text];
  parts.push(text.slice(from));
  while (limit === 0 && parts.at(-1) === '') parts.pop();
  return parts;
}

function expand(replacement: string, matcher: Matcher, budget: Budget): string {
  budget.allocate(replacement.length);
  return replacement.replace(/\\([^]?)|\$(\d*)(\{?)/g, (_, escaped?: string, digits = '', brace = '') => {
    if (escaped !== undefined) return escaped || fail('IllegalArgumentException');
    if (!digits) return brace ? giveUp('it replaces with a named group') : fail('IllegalArgumentException');
    // A further digit belongs to the number only if there are that many groups.
    let length = 1;
    while (length < digits.length && Number(digits.slice(0, length + 1)) <= matcher.pattern.groups) length++;
    return textOf(matcher.group(Number(digits.slice(0, length)), budget) ?? '', budget) + digits.slice(length) + brace;
  });
}

function replace(pattern: Pattern, text: string, replacement: string | null, count: number, budget: Budget): string {
  const matcher = new Matcher(pattern, text);
  let [result, from] = ['', 0];
  while (count-- > 0 && matcher.find(budget)) {
    const [start, end] = matcher.span(0, budget);
    result += text.slice(from, start) + expand(present(replacement), matcher, budget);
    from = end;
  }
  return result + text.slice(from);
}

const matches = (text: string, source: string, budget: Budget): boolean =>
  matchesWhole(patternOf(source, 0, budget), text, budget);

export const REGEXPS: Functions = {
  ...Object.fromEntries(Object.entries(FLAGS).map(([name, bit]) => [`static Pattern.${name}: int`, () => bit])),
  'String.matches(String): boolean': matches,
  'String.split(String): String[]': (text: string, source: string, budget: Budget) =>
    split(patternOf(source, 0, budget), text, 0, budget),
  'String.split(String, int): String[]': (text: string, source: string, limit: number, budget: Budget) =>
    split(patternOf(source, 0, budget), text, limit, budget),
  'String.replaceAll(String, String?): String': (text: string, source: string, by: string | null, budget: Budget) =>
    replace(patternOf(source, 0, budget), text, by, Infinity, budget),
  'String.replaceFirst(String, String): String': (text: string, source: string, by: string, budget: Budget) =>
    replace(patternOf(source, 0, budget), text, by, 1, budget),

  'static Pattern.compile(String): Pattern': (source: string, budget: Budget) => patternOf(source, 0, budget),
  'static Pattern.compile(String, int): Pattern': patternOf,
  'static Pattern.matches(String, CharSequence?): boolean': (source: string, text: string | null, budget: Budget) =>
    matchesWhole(patternOf(source, 0, budget), present(text), budget),
  'static Pattern.quote(String): String': (text: string) => `\\Q${text.replaceAll('\\E', '\\E\\\\E\\Q')}\\E`,
  'Pattern.pattern(): String': ({ source }: Pattern) => source,
  'Pattern.matcher(CharSequence): Matcher': (pattern: Pattern, text: string) => new Matcher(pattern, text),
  'Pattern.split(CharSequence): String[]': (pattern: Pattern, text: string, budget: Budget) =>
    split(pattern, text, 0, budget),
  'Pattern.split(CharSequence, int): String[]': split,
  'Pattern.asMatchPredicate(): Predicate<String>': (pattern: Pattern, budget: Budget) =>
    new Lambda((text) => matchesWhole(pattern, textOf(present(text), budget), budget)),
  'Pattern.asPredicate(): Predicate<String>': (pattern: Pattern, budget: Budget) =>
    new Lambda((text) => new Matcher(pattern, textOf(present(text), budget)).find(budget)),

  'static Matcher.quoteReplacement(String): String': (text: string) => text.replace(/[\\$]/g, '\\$&'),
  'Matcher.matches(): boolean': (matcher: Matcher, budget: Budget) => matcher.tryAt(0, matcher.input.length, budget),
  'Matcher.lookingAt(): boolean': (matcher: Matcher, budget: Budget) => matcher.tryAt(0, -1, budget),
  'Matcher.find(): boolean': (matcher: Matcher, budget: Budget) => matcher.find(budget),
  'Matcher.group(): String': (matcher: Matcher, budget: Budget) => matcher.group(0, budget),
  'Matcher.group(int): String': (matcher: Matcher, group: number, budget: Budget) => matcher.group(group, budget),
  'Matcher.groupCount(): int': ({ pattern }: Matcher) => pattern.groups,
  'Matcher.start(): int': (matcher: Matcher, budget: Budget) => matcher.span(0, budget)[0],
  'Matcher.end(): int': (matcher: Matcher, budget: Budget) => matcher.span(0, budget)[1],
  'Matcher.replaceAll(String?): String': ({ pattern, input }: Matcher, by: string | null, budget: Budget) =>
    replace(pattern, input, by, Infinity, budget),
};
