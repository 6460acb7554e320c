// Puts a schema's issues in the form's terms.
import { jakartaKey } from '../../constraints/built-in.js';
import { INVALID } from '../../messages/form-texts.js';
import type { Report } from '../../model/constraint.js';
import { read, type Key } from '../../model/objects.js';
import { joinPath } from '../../model/path.js';
import type { Issue, Part } from '../part.js';
import { dataOf } from './input.js';

export const REQUIRED_KEY = /* @__PURE__ */ jakartaKey('NotNull');

/** A refinement may write its path as `['address.zip']`, which react-hook-form understands. */
function keysOf({ path }: Issue, input: unknown): readonly Key[] {
  const [first, ...rest] = path;
  const keys = typeof first === 'string' && read(input, first) === undefined ? first.split('.') : [];
  return keys.length > 1 && Object.hasOwn(dataOf(input), keys[0]!) ? [...keys, ...rest] : path;
}

const pathOf = (keys: readonly Key[]): string =>
  keys.reduce<string>(
    (start, key) => joinPath(start, typeof key === 'number' || /[.[]|^$/.test(String(key)) ? `[${key}]` : String(key)),
    '',
  );

/** "Expected string, received undefined" is for programmers, so the form's own words stand in for such a message. */
function messageOf(issue: Issue, input: unknown): string {
  if (issue.typeWording !== 'technical') return issue.message;
  const value = issue.path.reduce(read, input);
  return `{${value == null || value === '' ? REQUIRED_KEY : value === false ? jakartaKey('AssertTrue') : INVALID.key}}`;
}

export const reportOf = (issue: Issue, input: unknown): Report => ({
  path: pathOf(keysOf(issue, input)) || undefined,
  message: messageOf(issue, input),
});

/** The schema's own words for a value that is missing from a part, or for `empty` in its place. */
export function ownRequiredMessage(part: Part, empty?: object): string | undefined {
  const forText = part.emptyTextMessage?.();
  if (forText) return forText;
  try {
    return part.parseNow(empty).issues.find(({ typeWording }) => typeWording === 'own')?.message;
  } catch {
    // A function that prepares the value need not expect a missing one. The plain message serves then.
    return undefined;
  }
}
