import type { RuleWarning } from '../rules/rules-format.js';
import { count, type Terminal } from './terminal.js';

const subjectOf = ({ model, property }: RuleWarning): string => (property ? `${model}.${property}` : model);

const placeOf = ({ source }: RuleWarning): string => (source ? `${source.file}:${source.line}: ` : '');

/** Prints each rule once, by file and line. What a reader `noted` says more than the loader's warning for the same rule. */
export function listUnchecked(
  warnings: readonly RuleWarning[],
  noted: readonly RuleWarning[],
  terminal: Terminal,
): void {
  const keyOf = (warning: RuleWarning): string => `${placeOf(warning) || subjectOf(warning)} ${warning.constraint}`;
  const known = new Set(noted.flatMap((note) => [keyOf(note), `${subjectOf(note)} ${note.constraint}`]));
  const { compare } = new Intl.Collator('en', { numeric: true });
  const lines = new Set(
    [...noted, ...warnings.filter((warning) => !known.has(keyOf(warning)))]
      .map((warning) => `${placeOf(warning)}${subjectOf(warning)}: ${warning.constraint}: ${warning.message}`)
      .sort(compare),
  );
  if (lines.size > 0) terminal.print(`The browser cannot check ${count(lines.size, 'rule')}:`);
  for (const line of lines) terminal.print(`  ${line}`);
}
