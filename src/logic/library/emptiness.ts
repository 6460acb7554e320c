import { giveUp } from '../failures.js';
import { Collection, type List } from '../values/collections.js';
import { Dictionary } from '../values/keyed.js';
import { Opaque, TextBuilder } from '../values/objects.js';
import type { Value } from '../values/value.js';
import { everyChar, folded, isWhitespace } from './characters.js';

/** A text that may be `null`. */
export type Text = string | null;

/** Whether a value is `null`, or a text, collection, map or array with nothing in it. */
export function isEmpty(value: Value): boolean {
  if (value instanceof Opaque) giveUp('it asks whether a value of an unknown type is empty');
  if (value instanceof Dictionary) return value.keys.size === 0;
  if (value instanceof TextBuilder) return value.value === '';
  return value instanceof Collection ? value.size === 0 : value === null || value === '';
}

/** Whether a text is `null`, or only white space to Java. */
export const isBlank = (text: Value): boolean => text === null || everyChar(text as string, isWhitespace);

export const isNull = (value: Value): boolean => value === null;

/** The opposite of a test. */
export const not =
  <A extends unknown[]>(test: (...values: A) => boolean) =>
  (...values: A): boolean =>
    !test(...values);

/** Whether any of some varargs passes. */
export const any =
  (test: (value: Value) => boolean) =>
  (array: List | null): boolean =>
    !!array?.items.some((item) => test(item));

/** Whether all of some varargs pass. */
export const all = (test: (value: Value) => boolean): ((array: List | null) => boolean) => not(any(not(test)));

/** Two nulls are equal. */
export const equalIgnoringCase = (a: Value, b: Value): boolean =>
  a === null || b === null ? a === b : folded(a as string) === folded(b as string);

/** Whether a test holds for a value and any of some varargs. */
export const withAny =
  (test: (a: Text, b: Text) => boolean) =>
  (text: Text, others: List | null): boolean =>
    any((other) => test(text, other as Text))(others);

export const contains = (text: Text, part: Text): boolean => text !== null && part !== null && text.includes(part);
export const startsWith = (text: Text, start: Text): boolean =>
  text === null || start === null ? text === start : text.startsWith(start);
export const endsWith = (text: Text, end: Text): boolean =>
  text === null || end === null ? text === end : text.endsWith(end);
