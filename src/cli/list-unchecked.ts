import type { RuleWarning } from '../rules/rules-format.js';
import { count, type Terminal } from './terminal.js';

/** A rule that a reader found the browser unable to check. */
export interface Listed extends RuleWarning {
  /** Set where one cause shows in many places, which then share a line. */
  readonly recurring?: boolean | undefined;
}

const subjectOf = ({ model, property }: RuleWarning): string => (property ? `${model}.${property}` : model);

const placeOf = ({ source }: RuleWarning): string => (source ? `${source.file}:${source.line}: ` : '');

const causeOf = ({ constraint, message }: RuleWarning): string => `${constraint}: ${message}`;

/** Any other cause is listed in each of its places up to this many. */
const MAX_REPEATS = 3;

/** A line for each rule, in order. The rules of a cause that shows in many places share one, with their count. */
export function linesOf(rules: readonly Listed[]): string[] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  const byLine = new Map(rules.map((rule) => [`${placeOf(rule)}${subjectOf(rule)}: ${causeOf(rule)}`, rule]));
  const counts = new Map<string, number>();
  for (const rule of byLine.values()) counts.set(causeOf(rule), (counts.get(causeOf(rule)) ?? 0) + 1);
  const shared = new Map<string, string[]>();
  for (const [line, rule] of [...byLine].sort(([a], [b]) => compare(a, b))) {
    const key = rule.recurring || counts.get(causeOf(rule))! > MAX_REPEATS ? causeOf(rule) : line;
    if (!shared.get(key)?.push(line)) shared.set(key, [line]);
  }
  return [...shared.values()].map(([line, ...more]) =>
    more.length > 0 ? `${line} (and in ${count(more.length, 'more place')})` : line!,
  );
}

/** Prints each rule once, by file and line. What a reader `noted` says more than the loader's warning for the same rule. */
export function listUnchecked(warnings: readonly RuleWarning[], noted: readonly Listed[], terminal: Terminal): void {
  const keyOf = (warning: RuleWarning): string => `${placeOf(warning) || subjectOf(warning)} ${warning.constraint}`;
  const known = new Set(noted.flatMap((note) => [keyOf(note), `${subjectOf(note)} ${note.constraint}`]));
  const lines = linesOf([...noted, ...warnings.filter((warning) => !known.has(keyOf(warning)))]);
  if (lines.length > 0) terminal.print(`The browser cannot check ${count(lines.length, 'rule')}:`);
  for (const line of lines) terminal.print(`  ${line}`);
}
