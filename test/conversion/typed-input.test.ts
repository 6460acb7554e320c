import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dateConverter, decimalConverter, integerConverter, numberConverter, timeConverter } from 'bound-form';

const converters = {
  integer: integerConverter,
  number: numberConverter,
  decimal: decimalConverter,
  date: dateConverter,
  time: timeConverter,
};
const cases = readFileSync(new URL('../data/typed-input.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

test.each(cases)('$id: $text in $locale is read as recorded', ({ converter, pattern, locale, text, value, reject }) => {
  const result = converters[converter]({ pattern }).parse(text, { locale, timeZone: 'UTC' });
  const isNumber = value !== null && (converter === 'integer' || converter === 'number');
  expect(result).toMatchObject(reject ? { ok: false } : { ok: true, value: isNumber ? Number(value) : value });
});
