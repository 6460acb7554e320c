import type { Inputs } from './find-inputs.js';
import type { InputRules } from './merge-rules.js';
import { count } from './terminal.js';

const isEmpty = (table: object = {}): boolean => Object.keys(table).length === 0;

const some = (paths: readonly string[]): string =>
  paths.length > 1 ? `${paths[0]} and ${count(paths.length - 1, 'more file')}` : paths[0]!;

/**
 * Warns of the inputs that add nothing. Throws where that leaves no model, since the user expects some.
 * `parts` holds what the sources and documents gave.
 */
export function reportEmptyInputs(inputs: Inputs, parts: readonly InputRules[], warn: (text: string) => void): void {
  const unread = inputs.unread.length > 0 && `${some(inputs.unread)} cannot be read. Only Java and Kotlin sources can.`;
  if (unread && parts.every(({ rules }) => isEmpty(rules.models))) throw new Error(`Found no models. ${unread}`);
  if (unread) warn(unread);
  for (const { path, rules } of parts) {
    const isBundle = inputs.documents.includes(path) && !isEmpty(rules.messages);
    if (isEmpty(rules.models) && !isBundle) warn(`Found no models in ${path}.`);
  }
  if (inputs.sources.length > 0) return;
  const named = inputs.settings.filter((path) => inputs.named.has(path));
  if (named.length > 0) warn(`${some(named)} holds a server's settings, which apply only to Java and Kotlin sources.`);
}
