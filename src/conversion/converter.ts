/** Where and for whom a text is read or written. */
export interface ConversionContext {
  readonly locale: string;
  readonly timeZone: string;
  /**
   * Set when the text has HTML's fixed format and the locale plays no part: the `type` of a native `number`, `range`,
   * `date`, `month`, `time` or `datetime-local` input, or `'choice'` for the `value` of an option, radio or checkbox.
   */
  readonly inputType?: string | undefined;
}

/** Text that could not be read. The bundle key `bound-form.conversion.<reason>` holds its message. */
export interface ParseFailure {
  readonly ok: false;
  readonly reason?: string;
  /** Values for the message, beside `{example}`. */
  readonly attributes?: Readonly<Record<string, unknown>>;
}

/** What a converter makes of a text. */
export type ParseResult<T> = { readonly ok: true; readonly value: T | null } | ParseFailure;

/** Turns text into a value and back. */
export interface Converter<T> {
  parse(text: string, context: ConversionContext): ParseResult<T>;
  /** A form shows `null` as empty text without asking. */
  format(value: T, context: ConversionContext): string;
  /** A text that parses, for the `{example}` in a message. */
  example?(context: ConversionContext): string;
  /** English message templates by reason, for when no bundle has one. */
  readonly messages?: Readonly<Record<string, string>>;
}
