import {
  codePointLength,
  describeConstraints,
  length,
  list,
  map,
  model,
  normalized,
  notBlank,
  notEmpty,
  set,
  size,
  string,
} from 'bound-form';
import { expect, test } from 'vitest';
import { messagesOf, passing } from './verdicts.js';

test('size counts code units, elements and entries, in every form that a collection takes', () => {
  const two = size({ min: 2, max: 2 });
  expect(passing(string(two), ['a', '😀', 'abc', null])).toEqual(['😀', null]);
  expect(passing(list(string(), two), [['a'], ['a', 'b']])).toEqual([['a', 'b']]);
  expect(passing(set(string(), two), [new Set('a'), new Set('ab')])).toEqual([new Set('ab')]);
  const entries = { length: '9', size: '9' };
  const maps = [entries, new Map(Object.entries(entries))];
  expect(passing(map(string(), string(), two), [...maps, { a: 'b' }])).toEqual(maps);
});

test('a bound that is undefined takes its default', () => {
  expect(messagesOf(string(size({ min: undefined, max: 1 })), 'ab')).toEqual(['size must be between 0 and 1']);
});

test('the hint leaves out the bound that was not given', () => {
  const M = model({ p: string(size({ min: 8 }), length({ max: 9 }), size({ min: 1, max: 2 })) });
  expect(describeConstraints(M, 'p').map((found) => found.description)).toEqual([
    'size must be at least 8',
    'length must be at most 9',
    'size must be between 1 and 2',
  ]);
});

test('blank means what it means in Java', () => {
  expect(passing(string(notBlank()), [null, '', ' \t\x1c\u3000', '\xa0', '\ufeff'])).toEqual(['\xa0', '\ufeff']);
  expect(passing(string(notEmpty()), [null, '', ' '])).toEqual([' ']);
});

test('codePointLength normalises before it counts', () => {
  const values = ['😀', 'e\u0301', 'ab'];
  expect(passing(string(codePointLength({ max: 1 })), values)).toEqual(['😀']);
  expect(passing(string(codePointLength({ max: 1, normalizationStrategy: 'NFC' })), values)).toEqual(['😀', 'e\u0301']);
});

test('a megabyte of accents is checked', () => {
  const sorted = 'x' + '\u0316'.repeat(1e6);
  expect(passing(string(normalized()), [sorted, 'x' + '\u0301\u0316'.repeat(5e5)]).length).toBe(1);
});
