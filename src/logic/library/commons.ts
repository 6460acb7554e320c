import type { Budget } from '../budget.js';
import { giveUp } from '../failures.js';
import type { Collection, List } from '../values/collections.js';
import { Optional, type JavaClass } from '../values/objects.js';
import { equal, joined, type Value } from '../values/value.js';
import * as chars from './characters.js';
import {
  all,
  any,
  contains,
  endsWith,
  equalIgnoringCase,
  isBlank,
  isEmpty,
  isNull,
  not,
  startsWith,
  withAny,
  type Text,
} from './emptiness.js';
import type { Functions } from './functions.js';
import { constantNamed } from './objects.js';

const consistsOf =
  (test: chars.CharTest) =>
  (text: Text): boolean =>
    !!text && chars.everyChar(text, test);
const orSpace =
  (test: chars.CharTest) =>
  (text: Text): boolean =>
    text !== null && chars.everyChar(text, (code) => code === 32 || test(code));
const strip = (text: Text): Text => text && chars.trimmed(text, chars.isWhitespace);

/** Versions differ on an `Optional`. */
const isEmptyObject = (value: Value): boolean =>
  value instanceof Optional ? giveUp('it asks a helper whether an Optional is empty') : isEmpty(value);

const join = (items: Collection | null, separator: Text, budget: Budget): Text =>
  items &&
  joined(
    items.values(budget).map((item) => item ?? ''),
    separator ?? '',
    budget,
  );

/** Apache Commons Lang 3 and Collections 4, Spring's helpers, and Guava's `Strings`. */
export const COMMONS: Functions = {
  'static StringUtils.isEmpty(CharSequence?): boolean': isEmpty,
  'static StringUtils.isNotEmpty(CharSequence?): boolean': not(isEmpty),
  'static StringUtils.isBlank(CharSequence?): boolean': isBlank,
  'static StringUtils.isNotBlank(CharSequence?): boolean': not(isBlank),
  'static StringUtils.isAnyEmpty(CharSequence...?): boolean': any(isEmpty),
  'static StringUtils.isNoneEmpty(CharSequence...?): boolean': not(any(isEmpty)),
  'static StringUtils.isAllEmpty(CharSequence...?): boolean': all(isEmpty),
  'static StringUtils.isAnyBlank(CharSequence...?): boolean': any(isBlank),
  'static StringUtils.isNoneBlank(CharSequence...?): boolean': not(any(isBlank)),
  'static StringUtils.isAllBlank(CharSequence...?): boolean': all(isBlank),
  'static StringUtils.isNumeric(CharSequence?): boolean': consistsOf(chars.isDigit),
  'static StringUtils.isAlpha(CharSequence?): boolean': consistsOf(chars.isLetter),
  'static StringUtils.isAlphanumeric(CharSequence?): boolean': consistsOf(chars.isLetterOrDigit),
  'static StringUtils.isAllUpperCase(CharSequence?): boolean': consistsOf(chars.isUpperCase),
  'static StringUtils.isAllLowerCase(CharSequence?): boolean': consistsOf(chars.isLowerCase),
  'static StringUtils.isNumericSpace(CharSequence?): boolean': orSpace(chars.isDigit),
  'static StringUtils.isAlphaSpace(CharSequence?): boolean': orSpace(chars.isLetter),
  'static StringUtils.isAlphanumericSpace(CharSequence?): boolean': orSpace(chars.isLetterOrDigit),
  'static StringUtils.isAsciiPrintable(CharSequence?): boolean': orSpace((code) => code > 32 && code < 127),
  'static StringUtils|SpringStringUtils.containsWhitespace(CharSequence?): boolean': (text: Text) =>
    !chars.everyChar(text ?? '', not(chars.isWhitespace)),
  'static StringUtils.length(CharSequence?): int': (text: Text) => text?.length ?? 0,
  'static StringUtils.equals(CharSequence?, CharSequence?): boolean': equal,
  'static StringUtils.equalsIgnoreCase(CharSequence?, CharSequence?): boolean': equalIgnoringCase,
  'static StringUtils.equalsAny(CharSequence?, CharSequence...?): boolean': withAny((a, b) => a === b),
  'static StringUtils.equalsAnyIgnoreCase(CharSequence?, CharSequence...?): boolean': withAny(equalIgnoringCase),
  'static StringUtils.contains(CharSequence?, CharSequence?): boolean': contains,
  'static StringUtils.containsIgnoreCase(CharSequence?, CharSequence?): boolean': (text: Text, part: Text) =>
    contains(text && chars.folded(text), part && chars.folded(part)),
  'static StringUtils.startsWith(CharSequence?, CharSequence?): boolean': startsWith,
  'static StringUtils.endsWith(CharSequence?, CharSequence?): boolean': endsWith,
  'static StringUtils.startsWithAny(CharSequence?, CharSequence...?): boolean': withAny(
    (a, b) => !!a && startsWith(a, b),
  ),
  'static StringUtils.endsWithAny(CharSequence?, CharSequence...?): boolean': withAny((a, b) => !!a && endsWith(a, b)),
  'static StringUtils.countMatches(CharSequence?, CharSequence?): int': (text: Text, part: Text) =>
    text && part ? text.split(part).length - 1 : 0,
  'static StringUtils.countMatches(CharSequence?, char): int': (text: Text, unit: number) =>
    (text ?? '').split(String.fromCharCode(unit)).length - 1,
  'static StringUtils.trim(String?): String': (text: Text) => text && chars.trim(text),
  'static StringUtils.trimToEmpty(String?): String': (text: Text) => chars.trim(text ?? ''),
  'static StringUtils.trimToNull(String?): String': (text: Text) => chars.trim(text ?? '') || null,
  'static StringUtils.strip(String?): String': strip,
  'static StringUtils.stripToEmpty(String?): String': (text: Text) => strip(text) ?? '',
  'static StringUtils.stripToNull(String?): String': (text: Text) => strip(text) || null,
  'static StringUtils.deleteWhitespace(String?): String': (text: Text) =>
    text && text.replace(/[^]/g, (char) => (isBlank(char) ? '' : char)),
  'static StringUtils.upperCase(String?): String': (text: Text) => text?.toUpperCase(),
  'static StringUtils.lowerCase(String?): String': (text: Text) => text?.toLowerCase(),
  'static StringUtils.defaultString(String?): String': (text: Text) => text ?? '',
  'static StringUtils.defaultIfEmpty(String?, String?): String': (text: Text, otherwise: Text) => text || otherwise,
  'static StringUtils.defaultIfBlank(String?, String?): String': (text: Text, otherwise: Text) =>
    isBlank(text) ? otherwise : text,
  'static StringUtils.join(Iterable<T>?, String?): String': join,
  'static StringUtils.EMPTY: String': () => '',
  'static StringUtils.SPACE: String': () => ' ',
  'static NumberUtils.isDigits(String?): boolean': consistsOf(chars.isDigit),

  'static ObjectUtils|SpringObjectUtils.isEmpty(Object): boolean': isEmptyObject,
  'static ObjectUtils.isNotEmpty(Object): boolean': not(isEmptyObject),
  'static ObjectUtils.allNotNull(Object...): boolean': not(any(isNull)),
  'static ObjectUtils.anyNotNull(Object...): boolean': not(all(isNull)),
  'static ObjectUtils.anyNull(Object...): boolean': any(isNull),
  'static ObjectUtils.allNull(Object...): boolean': all(isNull),
  'static ObjectUtils.notEqual(Object, Object): boolean': not(equal),
  'static ObjectUtils.defaultIfNull(T, T): T': (value: Value, otherwise: Value) => value ?? otherwise,
  'static ObjectUtils.firstNonNull(T...): T': ({ items }: List) => items.find((item) => item !== null),
  'static BooleanUtils.isTrue|toBoolean(Boolean?): boolean': (value: Value) => value === true,
  'static BooleanUtils.isFalse(Boolean?): boolean': (value: Value) => value === false,
  'static BooleanUtils.isNotTrue(Boolean?): boolean': (value: Value) => value !== true,
  'static BooleanUtils.isNotFalse(Boolean?): boolean': (value: Value) => value !== false,
  'static EnumUtils.isValidEnum(Class<T>, String?): boolean': (type: JavaClass, name: Text, budget: Budget) =>
    !!constantNamed(type, name, budget),
  'static ArrayUtils.isEmpty(T[]?): boolean': isEmpty,
  'static ArrayUtils.isNotEmpty(T[]?): boolean': not(isEmpty),
  'static ArrayUtils.contains(T[]?, Object): boolean': (array: List | null, value: Value, budget: Budget) =>
    !!array?.has(value, budget),
  'static CollectionUtils|SpringCollectionUtils.isEmpty(Collection<T>?): boolean': isEmpty,
  'static CollectionUtils.isNotEmpty(Collection<T>?): boolean': not(isEmpty),
  'static MapUtils|SpringCollectionUtils.isEmpty(Map<K,V>?): boolean': isEmpty,
  'static MapUtils.isNotEmpty(Map<K,V>?): boolean': not(isEmpty),

  'static SpringStringUtils.hasText(CharSequence?): boolean': not(isBlank),
  'static SpringStringUtils.hasLength(CharSequence?): boolean': not(isEmpty),
  'static SpringStringUtils.isEmpty(Object): boolean': (value: Value, budget: Budget) =>
    value === null || equal('', value, budget),
  'static SpringStringUtils.trimWhitespace(String?): String': strip,
  'static SpringObjectUtils.nullSafeEquals(Object, Object): boolean': equal,
  'static GuavaStrings.isNullOrEmpty(String?): boolean': isEmpty,
  'static GuavaStrings.nullToEmpty(String?): String': (text: Text) => text ?? '',
};
