import { expect, test } from 'vitest';
import {
  bigintConverter,
  decimalConverter,
  int16,
  int32,
  integerConverter,
  longConverter,
  numberConverter,
} from 'bound-form';
import { reading, showing } from './reading.js';

test.each([
  ['en-US', '1 234.5', '1234.5'],
  ['en-US', '1.20e3', '1200'],
  ['en-US', '1.50E-2', '0.0150'],
  ['en-US', '-0.00', '0.00'],
  ['en-US', '–7', '-7'],
  ['en-US', '๑๒', '12'],
  ['de-DE', '1 234,50', '1234.50'],
  ['fr-FR', '1.5', '1.5'],
  ['de-CH', '12,50', '12.50'],
  ['ar-MA', '1.234,5', '1234.5'],
  ['ar-EG', '1,234.5', '1234.5'],
])('%s reads %s as %s', (locale, text, value) => {
  expect(reading(decimalConverter(), text, locale)).toBe(value);
});

test.each([
  ['en-US', '12,34,567'],
  ['en-US', '1,234 567'],
  ['en-US', '12\t345'],
  ['en-US', '1.234,567'],
  ['en-US', '$5'],
  ['en-US', '5%'],
  ['en-US', '(5)'],
  ['en-US', '5-'],
  ['en-US', '1e'],
  ['en-US', '½'],
  ['en-US', '\u202e12'],
  ['de-DE', '1.234E+15'],
  ['fr-FR', '1.234'],
  ['fr-FR', '1,234.56'],
  ['de-CH', '1,234'],
])('%s refuses %s', (locale, text) => {
  expect(reading(decimalConverter(), text, locale)).toBe('refused: number');
});

test('an integer takes a fraction of zeros, unless it may be a foreign thousand', () => {
  expect(['5.00', '1,234.000', '5.000', '5.5', '-0'].map((text) => reading(integerConverter(), text))).toEqual([
    5,
    1234,
    'refused: integer',
    'refused: integer',
    0,
  ]);
});

test.each([
  [int16().converter, -32768, 32767],
  [int32().converter, -2147483648, 2147483647],
  [integerConverter(), -9007199254740991, 9007199254740991],
  [longConverter(), '-9223372036854775808', '9223372036854775807'],
])('an integer type ends exactly at its bounds (%#)', (converter, min, max) => {
  expect([reading(converter, `${min}`), reading(converter, `${max}`)]).toEqual([min, max]);
  for (const text of [`${BigInt(min) - 1n}`, `${BigInt(max) + 1n}`]) {
    expect(converter.parse(text, { locale: 'en', timeZone: 'UTC' })).toEqual({
      ok: false,
      reason: 'range',
      attributes: { min: `${min}`, max: `${max}` },
    });
  }
});

test('a long is a number while that is safe', () => {
  expect(reading(longConverter(), '9,007,199,254,740,991')).toBe(9007199254740991);
  expect(reading(longConverter(), '9,007,199,254,740,992')).toBe('9007199254740992');
});

test.each(['9007199254740993', '0.12345678901234567891', '1e309', '1e-400'])(
  'a number refuses %s, which it cannot hold',
  (text) => {
    expect(reading(numberConverter(), text)).toBe('refused: digits');
  },
);

test('a number has at most 1,000 digits, with its exponent written out', () => {
  expect(reading(bigintConverter(), '1e999')).toBe(10n ** 999n);
  for (const text of ['1e1000', '1e-1000', '1e999999999999', '9'.repeat(1001), '9'.repeat(1e6)]) {
    expect(reading(decimalConverter(), text)).toBe('refused: digits');
  }
});

test('every digit shows by default, with no grouping or exponent', () => {
  expect(showing(numberConverter(), 1e21)).toBe('1000000000000000000000');
  expect(showing(numberConverter(), -1.5e-7, 'de')).toBe('-0,00000015');
  expect(showing(decimalConverter(), '1234.50', 'ar-EG')).toBe('١٢٣٤٫٥٠');
});

test('fractionDigits pads, or rounds half away from zero', () => {
  const money = decimalConverter({ grouping: true, fractionDigits: 2 });
  expect(['1234', '1.005', '-999.995', '-0.004'].map((value) => showing(money, value))).toEqual([
    '1,234.00',
    '1.01',
    '-1,000.00',
    '0.00',
  ]);
  expect(() => decimalConverter({ fractionDigits: -1 })).toThrow('fractionDigits must be');
});

test('native inputs and choices ignore the locale', () => {
  const money = decimalConverter({ grouping: true, fractionDigits: 2 });
  expect(reading(money, '1.234', 'de', { inputType: 'number' })).toBe('1.234');
  expect(reading(money, '1,5', 'de', { inputType: 'number' })).toBe('refused: number');
  expect(showing(money, '1234.567', 'de', { inputType: 'number' })).toBe('1234.57');
  expect(showing(money, '1234.567', 'de', { inputType: 'choice' })).toBe('1234.567');
});
