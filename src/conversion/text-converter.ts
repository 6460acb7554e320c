import type { ConversionContext, Converter, ParseFailure, ParseResult } from './converter.js';
import { primitiveText } from './string-converter.js';
import { plainText } from './typed-text.js';

/** A result with a value. */
export function parsed<T>(value: T | null): ParseResult<T> {
  return { ok: true, value };
}

/** A result without one. */
export function refused(reason: string, attributes?: Record<string, unknown>): ParseFailure {
  return attributes ? { ok: false, reason, attributes } : { ok: false, reason };
}

/**
 * What the number and date converters share. `read` gets plain text that is not blank.
 * `write` gives `undefined` for a value of another type, which is then shown as it is.
 */
export function textConverter<T>(
  read: (text: string, context: ConversionContext) => ParseResult<T>,
  write: (value: unknown, context: ConversionContext) => string | undefined,
  sample: unknown,
  messages: Record<string, string>,
): Converter<T> {
  const format = (value: unknown, context: ConversionContext): string => write(value, context) ?? primitiveText(value);
  return {
    parse(text, context) {
      text = text.trim();
      // Every reader refuses a text this long for its length alone, so tidying it would only waste time.
      if (text.length < 10_000) text = plainText(text);
      return text ? read(text, context) : parsed<T>(null);
    },
    format,
    example: (context) => format(sample, context),
    messages,
  };
}
