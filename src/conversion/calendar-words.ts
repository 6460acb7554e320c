import { plainText } from './typed-text.js';

/** The words that a locale uses in dates or times, folded, with what each stands for. */
export type Words = Map<string, number>;

/** No date or time is longer, so longer text is refused unread. */
export const MAX_LENGTH = 120;

/** A formatter for a date or time in no time zone, which is held as UTC. Its digits are Latin. */
export function calendarFormat(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { calendar: 'gregory', numberingSystem: 'latn', timeZone: 'UTC', ...options });
}

/** Drops what people vary in a word: its case, its accents and the points of an abbreviation. */
export function fold(text: string): string {
  return plainText(text)
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/ı/g, 'i')
    .replace(/ς/g, 'σ')
    .replace(/([\p{L}\p{M}])\./gu, '$1');
}

/** The folded runs of letters in a text. Tibetan has a dot between the syllables of a word. */
export function wordsIn(text: string): string[] {
  return fold(text).match(/[\p{L}\p{M}་]+/gu) ?? [];
}

/**
 * Cuts folded text into the meanings of known words, runs of digits, and single other characters.
 * The longest word wins, since many languages put no space between words.
 */
export function scan(text: string, words: Words): (number | string)[] {
  const tokens: (number | string)[] = [];
  while (text) {
    let word = /^\d+|^\D{1,40}/.exec(text)![0];
    if (/\D/.test(word)) while (word.length > 1 && !words.has(word)) word = word.slice(0, -1);
    tokens.push(words.get(word) ?? word);
    text = text.slice(word.length);
  }
  return tokens;
}
