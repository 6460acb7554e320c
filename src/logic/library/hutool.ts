import type { Budget } from '../budget.js';
import { fail, giveUp } from '../failures.js';
import { Collection, type List } from '../values/collections.js';
import { Decimal } from '../values/decimal.js';
import { truthIn } from '../values/numbers.js';
import type { Lambda } from '../values/objects.js';
import { matchesWhole, patternOf, type Pattern } from '../values/regexp.js';
import { equal, joined, type Value } from '../values/value.js';
import { everyChar, isSpaceChar, isWhitespace, trimmed } from './characters.js';
import { containsAll, overlap } from './collections.js';
import {
  all,
  any,
  contains,
  endsWith,
  equalIgnoringCase,
  isEmpty,
  isNull,
  not,
  startsWith,
  withAny,
  type Text,
} from './emptiness.js';
import type { Functions } from './functions.js';

const DOTALL = 32;
const SIGNS = {
  EMPTY: '',
  SPACE: ' ',
  DOT: '.',
  COMMA: ',',
  COLON: ':',
  SLASH: '/',
  BACKSLASH: '\\',
  DASHED: '-',
  UNDERLINE: '_',
};

function isBlankChar(code: number): boolean {
  // These were added one by one, so the answer depends on the server's version.
  if ([0, 0x180e, 0x200c, 0x2800, 0x3164].includes(code)) giveUp('versions of hutool differ on this blank');
  return isWhitespace(code) || isSpaceChar(code) || code === 0xfeff || code === 0x202a;
}

const isBlank = (text: Value): boolean => text === null || everyChar(text as string, isBlankChar);

/** No texts at all count as one that is empty. */
const hasOrNone =
  (test: (value: Value) => boolean) =>
  (texts: List | null): boolean =>
    isEmpty(texts) || any(test)(texts);

/** Unlike the JDK's, it takes `1.0` and `1.00` as equal. */
const areEqual = (a: Value, b: Value, budget: Budget): boolean =>
  a instanceof Decimal && b instanceof Decimal && a.type === b.type ? a.compareTo(b) === 0 : equal(a, b, budget);

function holdsAll(whole: Collection | null, items: Collection | null, budget: Budget): boolean {
  if (!whole?.size || !items?.size) return isEmpty(items);
  const holds = containsAll(whole, items, budget);
  // Older versions say no to any list that is longer, even if it only repeats items.
  return holds && items.size > whole.size ? giveUp('versions of hutool differ on repeated items') : holds;
}

function join(items: Collection | null, separator: string, budget: Budget): Text {
  const values = items?.values(budget);
  if (values?.some((value) => value instanceof Collection)) giveUp('it joins nested collections');
  return values ? joined(values, separator, budget) : null;
}

const required = (value: Value): Value => value ?? fail('IllegalArgumentException');

/** Version 5 of hutool. */
export const HUTOOL: Functions = {
  ...Object.fromEntries(Object.entries(SIGNS).map(([name, sign]) => [`static StrUtil.${name}: String`, () => sign])),
  'static ObjectUtil.equal|equals(Object, Object): boolean': areEqual,
  'static ObjectUtil.notEqual(Object, Object): boolean': not(areEqual),
  'static ObjectUtil.isNull(Object): boolean': isNull,
  'static ObjectUtil.isNotNull(Object): boolean': not(isNull),
  'static ObjectUtil.isEmpty(Object): boolean': isEmpty,
  'static ObjectUtil.isNotEmpty(Object): boolean': not(isEmpty),
  'static ObjectUtil.hasNull(Object...): boolean': any(isNull),
  'static ObjectUtil.hasEmpty(Object...): boolean': any(isEmpty),
  'static ObjectUtil.isAllEmpty(Object...): boolean': all(isEmpty),
  'static ObjectUtil.isAllNotEmpty(Object...): boolean': not(any(isEmpty)),
  'static ObjectUtil.defaultIfNull(T, T): T': (value: Value, otherwise: Value) => value ?? otherwise,

  'static CharSequenceUtil.isEmpty(CharSequence?): boolean': isEmpty,
  'static CharSequenceUtil.isNotEmpty(CharSequence?): boolean': not(isEmpty),
  'static CharSequenceUtil.isBlank(CharSequence?): boolean': isBlank,
  'static CharSequenceUtil.isNotBlank(CharSequence?): boolean': not(isBlank),
  'static CharSequenceUtil.hasEmpty(CharSequence...?): boolean': hasOrNone(isEmpty),
  'static CharSequenceUtil.hasBlank(CharSequence...?): boolean': hasOrNone(isBlank),
  'static CharSequenceUtil.isAllEmpty(CharSequence...?): boolean': all(isEmpty),
  'static CharSequenceUtil.isAllBlank(CharSequence...?): boolean': all(isBlank),
  'static CharSequenceUtil.isAllNotEmpty(CharSequence...?): boolean': not(hasOrNone(isEmpty)),
  'static CharSequenceUtil.isAllNotBlank(CharSequence...?): boolean': not(hasOrNone(isBlank)),
  'static CharSequenceUtil.length(CharSequence?): int': (text: Text) => text?.length ?? 0,
  'static CharSequenceUtil.trim(CharSequence?): String': (text: Text) => text && trimmed(text, isBlankChar),
  'static CharSequenceUtil.equals(CharSequence?, CharSequence?): boolean': equal,
  'static CharSequenceUtil.equalsIgnoreCase(CharSequence?, CharSequence?): boolean': equalIgnoringCase,
  'static CharSequenceUtil.equalsAny(CharSequence?, CharSequence...?): boolean': withAny((a, b) => a === b),
  'static CharSequenceUtil.equalsAnyIgnoreCase(CharSequence?, CharSequence...?): boolean': withAny(equalIgnoringCase),
  'static CharSequenceUtil.contains(CharSequence?, CharSequence?): boolean': contains,
  'static CharSequenceUtil.startWith(CharSequence?, CharSequence?): boolean': startsWith,
  'static CharSequenceUtil.endWith(CharSequence?, CharSequence?): boolean': endsWith,
  'static CharSequenceUtil.startWithAny(CharSequence?, CharSequence...?): boolean': withAny(
    (a, b) => !!a && startsWith(a, b),
  ),

  'static CollUtil.isEmpty(Iterable<T>?): boolean': isEmpty,
  'static CollUtil.isNotEmpty(Iterable<T>?): boolean': not(isEmpty),
  'static CollUtil|MapUtil.isEmpty(Map<K,V>?): boolean': isEmpty,
  'static CollUtil|MapUtil.isNotEmpty(Map<K,V>?): boolean': not(isEmpty),
  'static CollUtil.size(Collection<T>?): int': (items: Collection | null) => items?.size ?? 0,
  'static CollUtil.contains(Collection<T>?, Object): boolean': (
    items: Collection | null,
    value: Value,
    budget: Budget,
  ) => !!items?.size && items.has(value, budget),
  'static CollUtil.containsAll(Collection<T>?, Collection<U>?): boolean': holdsAll,
  'static CollUtil.containsAny(Collection<T>?, Collection<U>?): boolean': (
    a: Collection | null,
    b: Collection | null,
    budget: Budget,
  ) => !!a && !!b && overlap(a, b, budget),
  'static CollUtil.join(Iterable<T>?, CharSequence): String': join,
  'static ArrayUtil.isEmpty(T[]?): boolean': isEmpty,
  'static ArrayUtil.isNotEmpty(T[]?): boolean': not(isEmpty),
  'static ArrayUtil.contains(T[]?, T): boolean': (array: List | null, value: Value, budget: Budget) =>
    any((item) => (budget.step(), areEqual(value, item, budget)))(array),
  'static ArrayUtil.firstMatch(Predicate<T>, T...): T': (test: Lambda, { items }: List) =>
    items.find((item) => truthIn(test.call(item))),
  'static BooleanUtil.isTrue(Boolean?): boolean': (value: Value) => value === true,
  'static BooleanUtil.isFalse(Boolean?): boolean': (value: Value) => value === false,
  'static ReUtil.isMatch(Pattern?, CharSequence?): boolean': (pattern: Pattern | null, text: Text, budget: Budget) =>
    !!pattern && text !== null && matchesWhole(pattern, text, budget),
  'static ReUtil.isMatch(String?, CharSequence?): boolean': (source: Text, text: Text, budget: Budget) =>
    text !== null && (!source || matchesWhole(patternOf(source, DOTALL, budget), text, budget)),
  'static HutoolAssert.notNull(T): T': required,
  'static HutoolAssert.notNull(T, String?, Object...): T': required,
};
