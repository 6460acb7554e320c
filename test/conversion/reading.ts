/** The value that a converter reads, or `refused: <reason>`. */
export function reading(converter, text, locale = 'en-US', context = {}) {
  const result = converter.parse(text, { locale, timeZone: 'UTC', ...context });
  return result.ok ? result.value : `refused: ${result.reason}`;
}

/** The text that a converter shows. */
export function showing(converter, value, locale = 'en-US', context = {}) {
  return converter.format(value, { locale, timeZone: 'UTC', ...context });
}
