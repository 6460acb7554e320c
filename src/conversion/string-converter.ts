import type { Converter } from './converter.js';

/** Empty for an object, whose `toString` may throw or mean nothing. */
export function primitiveText(value: unknown): string {
  return value == null || Object(value) === value ? '' : String(value);
}

/** Keeps text as it was typed, or without its outer white space. Empty text is `null`. */
export function stringConverter(options?: { readonly trim?: boolean }): Converter<string> {
  return {
    parse: (text) => ({ ok: true, value: (options?.trim ? text.trim() : text) || null }),
    format: primitiveText,
  };
}
