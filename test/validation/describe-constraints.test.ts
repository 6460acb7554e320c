import { expect, test } from 'vitest';
import {
  check,
  convertGroup,
  Default,
  describeConstraints,
  group,
  groupSequence,
  integer,
  list,
  map,
  min,
  model,
  nested,
  notBlank,
  notNull,
  pattern,
  size,
  string,
  withoutCascade,
} from 'bound-form';
import { found } from './found.js';

const [Draft, Final] = [group('Draft'), group('Final')];
const Line = model(
  { count: integer(min(1), min(5, { groups: [Final] })) },
  { constraints: [check('InStock', async () => true, { async: true })] },
);
const Order = model({
  note: string(size({ max: 9, payload: 'soft' }), notBlank({ groups: [Final], when: () => true })),
  lines: list(nested(Line), notNull()),
  prices: map(string(pattern(/[A-Z]{3}/)), integer(min(0))),
  sent: nested(Line, convertGroup(Default, Final)),
  ignored: nested(Line, withoutCascade()),
});

test('a description has the attributes with their defaults, and a hint without the bound that was left out', () => {
  expect(describeConstraints(Order, 'note')).toStrictEqual([
    {
      path: 'note',
      constraint: 'Size',
      attributes: { min: 0, max: 9 },
      description: 'size must be at most 9',
      groups: [Default],
      payload: 'soft',
      required: false,
      conditional: false,
      async: false,
      checkable: true,
    },
  ]);
});

test('without a path it lists all that validate would check', () => {
  expect(found(describeConstraints(Order))).toEqual([
    'note Size',
    'lines NotNull',
    'lines[] InStock',
    'lines[].count Min',
    'prices[] Pattern',
    'prices[] Min',
    'sent.count Min',
  ]);
});

test('it follows the groups, every step of a sequence, and the conversions on the way', () => {
  const groups = [groupSequence('All', [Draft, Final, Default])];
  expect(describeConstraints(Order, 'note', { groups: [Final] })).toMatchObject([
    { constraint: 'NotBlank', required: true, conditional: true },
  ]);
  expect(found(describeConstraints(Order, 'note', { groups }))).toEqual(['note Size', 'note NotBlank']);
  expect(describeConstraints(Order, 'sent.count')).toMatchObject([{ attributes: { value: 5 } }]);
  expect(describeConstraints(Order, 'ignored.count')).toEqual([]);
});

test('a path to an object gives the rules on that object alone', () => {
  expect(describeConstraints(Order, 'lines[3]')).toMatchObject([{ constraint: 'InStock', async: true }]);
  expect(found(describeConstraints(Line, ''))).toEqual(['InStock']);
});

test('a hint comes from the bundle of the locale', () => {
  const de = { 'bound-form.hints.Size': 'höchstens {max}', Min: 'ab {value}' };
  const hint = (path) => describeConstraints(Order, path, { locale: 'de-AT', messages: { de } })[0].description;
  expect([hint('note'), hint('lines[].count')]).toEqual(['höchstens 9', 'ab 1']);
});

test('a recursive model is listed once, and a path may lead to any level', () => {
  const Tree = model({ name: string(notNull()), children: list(nested(() => Tree)) });
  expect(found(describeConstraints(Tree))).toEqual(['name NotNull']);
  expect(found(describeConstraints(Tree, 'children[].children[].name'))).toEqual([
    'children[].children[].name NotNull',
  ]);
});
