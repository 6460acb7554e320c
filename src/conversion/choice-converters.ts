import type { Converter } from './converter.js';
import { primitiveText } from './string-converter.js';
import { parsed, refused } from './text-converter.js';

const messages = { choice: 'must be one of the options, such as {example}' };

/** Reads the words that Spring reads: `true`, `on`, `yes` and `1`, or `false`, `off`, `no` and `0`. */
export function booleanConverter(): Converter<boolean> {
  return {
    parse(text) {
      const match = /^(?:(true|on|yes|1)|(false|off|no|0))?$/i.exec(text.trim());
      return match ? parsed(match[0] ? !!match[1] : null) : refused('choice');
    },
    format: primitiveText,
    example: () => 'true',
    messages,
  };
}

/**
 * Turns a key, such as the `value` of an `<option>`, into that very option. A copy of an option has its key, and so
 * shows as chosen. Pass a function for options that change.
 */
export function choiceConverter<T>(
  options: readonly T[] | (() => readonly T[]),
  keyOf: (option: T) => string | number | bigint | boolean,
): Converter<T> {
  const all = typeof options === 'function' ? options : () => options;
  const find = (key: string): T | undefined => all().find((option) => primitiveText(keyOf(option)) === key);
  const format = (value: T): string => {
    try {
      return primitiveText(keyOf(value));
    } catch {
      // The domain may hold a value of another type, which `keyOf` was not written for. No option stands for it.
      return '';
    }
  };
  return {
    parse(text) {
      if (!text) return parsed<T>(null);
      const key = text.trim();
      const option = find(text) ?? (key ? find(key) : null);
      return option === undefined ? refused('choice') : parsed(option);
    },
    format,
    example: () => all().map(format).find(Boolean) ?? '',
    messages,
  };
}
