import {
  bigint,
  decimal,
  decimalMax,
  decimalMin,
  digits,
  long,
  max,
  min,
  number,
  positive,
  range,
  string,
} from 'bound-form';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { messagesOf, passing } from './verdicts.js';

test('bounds are exact beyond the precision of a double', () => {
  expect(passing(long(max(9007199254740992n)), ['9007199254740992', '9007199254740993'])).toEqual(['9007199254740992']);
  expect(passing(bigint(min('9007199254740993')), [2n ** 53n, 2n ** 53n + 1n])).toEqual([2n ** 53n + 1n]);
  expect(passing(decimal(decimalMax('0.1')), ['0.10', 0.1, '0.10000000000000000001'])).toEqual(['0.10', 0.1]);
  expect(passing(number(decimalMin('0.10000000000000000001')), [0.1, 0.11])).toEqual([0.11]);
});

test('an exponent is compared without being expanded', () => {
  expect(passing(string(decimalMax('1E+400')), ['10E+399', '1.1E+400', '1E+999999999', '1e308'])).toEqual([
    '10E+399',
    '1e308',
  ]);
  expect(passing(string(positive()), ['1E-999999999', '0E+5', '-0.0'])).toEqual(['1E-999999999']);
});

test('a megabyte of digits is compared to its last', () => {
  const zeros = '0'.repeat(1e6);
  expect(messagesOf(string(max(1)), `1.${zeros}`)).toEqual([]);
  expect(messagesOf(string(max(1)), `1.${zeros}1`)).toEqual(['must be less than or equal to 1']);
});

test('decimal bounds agree with integer arithmetic', () => {
  const big = fc.bigInt(-(10n ** 25n), 10n ** 25n);
  const text = (units) =>
    `${units < 0 ? '-' : ''}${String(units < 0 ? -units : units)
      .padStart(4, '0')
      .replace(/\d{3}$/, '.$&')}`;
  fc.assert(
    fc.property(big, fc.oneof(big, fc.bigInt(-1n, 1n)), fc.boolean(), (bound, step, inclusive) => {
      const found = messagesOf(decimal(decimalMin(`${bound}E-3`, { inclusive })), text(bound + step));
      expect(found.length === 0).toBe(inclusive ? step >= 0 : step > 0);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('text is read as BigDecimal reads it', () => {
  expect(passing(string(min(5)), ['+5', '5.', '٥', '1e1', ' 5', '0x10', '5,0', '', 'Infinity'])).toEqual([
    '+5',
    '5.',
    '٥',
    '1e1',
  ]);
});

test('the message says whether the bound is included', () => {
  expect(messagesOf(decimal(decimalMin('1.50'), decimalMin('1.50', { inclusive: false })), '1')).toEqual([
    'must be greater than or equal to 1.50',
    'must be greater than 1.50',
  ]);
});

test('digits counts trailing zeros, but no leading ones', () => {
  const values = ['99.9', '-99.9', '0.5', '1.50', '100', '1E+2', 99, 100, 1e-7];
  expect(passing(decimal(digits({ integer: 2, fraction: 1 })), values)).toEqual(['99.9', '-99.9', '0.5', 99]);
});

test('range starts at zero unless told otherwise', () => {
  expect(passing(number(range({ max: 1 })), [-1, 0, 1, 1.5])).toEqual([0, 1]);
});
