import type { Converter } from './converter.js';

/** Keeps text as it was typed, or without its outer white space. Empty text is `null`. */
export function stringConverter(options?: { readonly trim?: boolean }): Converter<string> {
  return {
    parse: (text) => ({ ok: true, value: (options?.trim ? text.trim() : text) || null }),
    format: (value) => `${value ?? ''}`,
  };
}
