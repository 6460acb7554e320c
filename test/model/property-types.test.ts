import { describe, expect, test } from 'vitest';
import * as api from 'bound-form';

const mismatches = (property, value) =>
  api.validate(api.model({ p: property }), { p: value }).map((violation) => violation.constraint);

describe.each([
  ['boolean', [true, false], ['true', 0]],
  ['integer', [0, -(2 ** 53 - 1)], [1.5, '1', 2 ** 53, NaN, 1n]],
  ['int32', [2 ** 31 - 1, -(2 ** 31)], [2 ** 31, 0.5, '1', 1n]],
  ['int16', [32767, -32768], [32768, -32769, 65536, 0.5]],
  ['long', [1, '9223372036854775807', -(2n ** 63n)], [2 ** 53, '9223372036854775808', 2n ** 63n, '1.0', '']],
  ['bigint', [10n ** 30n, 5, '-123456789012345678901234567890'], [0.5, '1e3', '9'.repeat(1001)]],
  ['number', [0.1, 5e-324], [NaN, Infinity, '1']],
  [
    'decimal',
    ['1234.50', '1E+400', '-1E-400', '00123.4', 1.5],
    ['1,5', '', ' 1', '.', NaN, '1E+1000', '9'.repeat(2000)],
  ],
  [
    'date',
    ['2024-02-29', '2000-02-29', '+10000-01-01'],
    ['2026-02-29', '1900-02-29', '2026-02-30', '2026-04-31', '2026-3-4', new Date()],
  ],
  ['time', ['10:00', '23:59:59.999999999'], ['24:00', '9:00', '10:00:60', '10:00:00.0000000001']],
  [
    'dateTime',
    ['2026-06-15T10:00', '2024-02-29T10:00:00.000000001'],
    ['2026-06-15', '2026-02-29T10:00', '2026-06-15T10:00Z'],
  ],
  [
    'instant',
    ['2026-06-15T10:00Z', '2026-06-15T10:00:00.000+0000', '2026-06-15T12:00:00+02:00[Europe/Paris]'],
    ['2026-06-15T10:00', '2026-06-15T10:00+19:00', 0],
  ],
  ['yearMonth', ['2026-03'], ['2026-13', '2026-03-04']],
  ['year', ['2026', 2026], ['MMXXVI', 2026.5]],
  ['jsDate', [new Date(0)], [new Date(NaN), '2026-03-04']],
  ['file', [new File([], 'a.txt')], [{ name: 'a.txt', size: 1 }, 'a.txt']],
])('%s', (kind, valid, invalid) => {
  test('takes its own values, what Jackson writes, and null', () => {
    for (const value of [...valid, null]) expect(mismatches(api[kind](), value), String(value)).toEqual([]);
  });

  test('finds a type mismatch in anything else', () => {
    for (const value of [...invalid, {}, [valid[0]]])
      expect(mismatches(api[kind](), value), String(value)).toEqual(['typeMismatch']);
  });
});

test('an enum takes only its values, in their type', () => {
  const size = api.enumOf([1, 'M']);
  expect([1, 'M', '1', 'L'].map((value) => mismatches(size, value).length)).toEqual([0, 0, 1, 1]);
});

test('a factory that lacks its first argument says so', () => {
  expect(() => api.enumOf(api.notNull())).toThrow('needs an array of plain values first');
  expect(() => api.property(api.notNull())).toThrow('needs a converter first');
});
