import type { Budget } from '../budget.js';
import { fail, giveUp } from '../failures.js';
import { List, type Collection } from '../values/collections.js';
import { numberAs, numberIn } from '../values/numbers.js';
import { TextBuilder, Token, type EnumConstant } from '../values/objects.js';
import { Stream } from '../values/stream.js';
import { compare, joined, textOf, type Value } from '../values/value.js';
import { everyChar, folded, isWhitespace, trim, trimmed } from './characters.js';
import { format } from './format.js';
import type { Functions } from './functions.js';

function slice(text: string, start: number, end: number): string {
  return start < 0 || start > end || end > text.length
    ? fail('StringIndexOutOfBoundsException')
    : text.slice(start, end);
}

const charAt = (text: string, index: number): number => slice(text, index, index + 1).charCodeAt(0);
const unitsOf = (text: string): number[] => Array.from({ length: text.length }, (_, at) => text.charCodeAt(at));

/** Finds a code point, or nothing for a number that is none. */
const findCode = (code: number, find: (char: string) => number): number =>
  code < 0 || code > 0x10ffff ? -1 : find(String.fromCodePoint(code));

function replace(text: string, target: string, replacement: string, budget: Budget): string {
  return joined(target ? text.split(target) : ['', ...text.split(''), ''], replacement, budget);
}

function repeat(text: string, count: number, budget: Budget): string {
  budget.allocate(text.length * count);
  return count < 0 ? fail('IllegalArgumentException') : text.repeat(count);
}

const join = (separator: string, items: Collection, budget: Budget): string =>
  joined(items.values(budget), separator, budget);

function reverse(builder: TextBuilder): TextBuilder {
  builder.change();
  builder.value = [...builder.value].reverse().join('');
  return builder;
}

function uuidOf(text: string): Token {
  const parts = text.split('-');
  if (text.length > 36 || parts.length !== 5) fail('IllegalArgumentException');
  const groups = parts.map((part, index) => {
    if (/[^\0-\x7f]/.test(part) || part.length > 15) giveUp('a UUID is written in an unusual way');
    if (!/^\+?[\da-f]+$/i.test(part)) fail('NumberFormatException');
    const width = [8, 4, 4, 4, 12][index]!;
    return part.replace('+', '').padStart(width, '0').slice(-width);
  });
  return new Token('UUID', groups.join('-').toLowerCase());
}

export const STRINGS: Functions = {
  'CharSequence.length(): int': (text: string) => text.length,
  'CharSequence.isEmpty(): boolean': (text: string) => !text,
  'CharSequence.charAt(int): char': charAt,
  'CharSequence.chars(): IntStream': (text: string, budget: Budget) =>
    new Stream(new List(unitsOf(text)).iterate(budget)),
  'CharSequence.codePoints(): IntStream': (text: string, budget: Budget) =>
    new Stream(new List(Array.from(text, (char) => char.codePointAt(0)!)).iterate(budget)),
  'String.codePointAt(int): int': (text: string, index: number) => (charAt(text, index), text.codePointAt(index)),
  'String.codePointCount(int, int): int': (text: string, start: number, end: number) =>
    start < 0 || start > end || end > text.length
      ? fail('IndexOutOfBoundsException')
      : [...text.slice(start, end)].length,
  'String.isBlank(): boolean': (text: string) => everyChar(text, isWhitespace),
  'String.trim(): String': trim,
  'String.strip(): String': (text: string) => trimmed(text, isWhitespace),
  'String.stripLeading(): String': (text: string) => trimmed(text, isWhitespace, true, false),
  'String.stripTrailing(): String': (text: string) => trimmed(text, isWhitespace, false, true),
  'String.substring(int): String': (text: string, start: number) => slice(text, start, text.length),
  'String.substring(int, int): String': slice,
  'String.contains(CharSequence): boolean': (text: string, part: string) => text.includes(part),
  'String.contentEquals(CharSequence): boolean': (text: string, other: string) => text === other,
  'String.equalsIgnoreCase(String?): boolean': (text: string, other: string | null) =>
    other !== null && folded(text) === folded(other),
  'String.compareToIgnoreCase(String): int': (text: string, other: string) =>
    /[\ud800-\udfff]/.test(text + other)
      ? giveUp('versions of Java order such characters differently')
      : compare(folded(text), folded(other)),
  'String.startsWith(String): boolean': (text: string, start: string) => text.startsWith(start),
  'String.startsWith(String, int): boolean': (text: string, start: string, at: number) =>
    at >= 0 && at <= text.length && text.startsWith(start, at),
  'String.endsWith(String): boolean': (text: string, end: string) => text.endsWith(end),
  'String.indexOf(String): int': (text: string, part: string) => text.indexOf(part),
  'String.indexOf(String, int): int': (text: string, part: string, from: number) => text.indexOf(part, from),
  'String.indexOf(int): int': (text: string, code: number) => findCode(code, (char) => text.indexOf(char)),
  'String.indexOf(int, int): int': (text: string, code: number, from: number) =>
    findCode(code, (char) => text.indexOf(char, from)),
  'String.lastIndexOf(String): int': (text: string, part: string) => text.lastIndexOf(part),
  'String.lastIndexOf(int): int': (text: string, code: number) => findCode(code, (char) => text.lastIndexOf(char)),
  'String.concat(String): String': (text: string, other: string) => text + other,
  'String.repeat(int): String': repeat,
  'String.replace(CharSequence, CharSequence): String': replace,
  'String.replace(char, char): String': (text: string, from: number, to: number, budget: Budget) =>
    replace(text, String.fromCharCode(from), String.fromCharCode(to), budget),
  'String.toUpperCase(): String': (text: string) => text.toUpperCase(),
  'String.toLowerCase(): String': (text: string) => text.toLowerCase(),
  'String.toUpperCase(Locale): String': (text: string) => text.toUpperCase(),
  'String.toLowerCase(Locale): String': (text: string) => text.toLowerCase(),
  'String.toCharArray(): char[]': (text: string) => unitsOf(text).map((unit) => numberAs('char', unit)),
  'String.lines(): Stream<String>': (text: string, budget: Budget) =>
    new Stream(new List(text.split(/\r\n?|\n/).filter((line, at, all) => line || at < all.length - 1)).iterate(budget)),
  'String.formatted(Object...): String': format,
  'static String.format(String, Object...): String': format,
  'static String.format(Locale?, String, Object...): String': (
    _: Token | null,
    text: string,
    values: List,
    budget: Budget,
  ) => format(text, values, budget),
  'static String.valueOf(Object): String': textOf,
  'static String.valueOf|new(char[]): String': ({ items }: List) =>
    items.map((unit) => String.fromCharCode(Number(numberIn(unit)))).join(''),
  'static String.join(CharSequence, CharSequence...): String': join,
  'static String.join(CharSequence, Iterable<T>): String': join,
  'static Locale.ROOT|ENGLISH|US|UK: Locale': () => new Token('Locale', 'en'),
  'static Normalizer.normalize(CharSequence, Form): String': (text: string, form: EnumConstant) =>
    text.normalize(form.name),
  'static Normalizer.isNormalized(CharSequence, Form): boolean': (text: string, form: EnumConstant) =>
    text.normalize(form.name) === text,
  'static UUID.fromString(String): UUID': uuidOf,
  'UUID.version(): int': ({ value }: Token) => parseInt(value[14]!, 16),

  'StringBuilder.new(): StringBuilder': () => new TextBuilder(''),
  'StringBuilder.new(String): StringBuilder': (text: string) => new TextBuilder(text),
  'StringBuilder.new(int): StringBuilder': (capacity: number) =>
    capacity < 0 ? fail('NegativeArraySizeException') : new TextBuilder(''),
  'StringBuilder.append(Object): StringBuilder': (builder: TextBuilder, value: Value, budget: Budget) =>
    builder.append(value, budget),
  'StringBuilder.reverse(): StringBuilder': reverse,
};
