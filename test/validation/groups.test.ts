import { describe, expect, test, vi } from 'vitest';
import {
  check,
  convertGroup,
  Default,
  group,
  groupSequence,
  integer,
  isNull,
  list,
  long,
  max,
  min,
  model,
  nested,
  notBlank,
  notNull,
  range,
  size,
  string,
  validate,
  validateAsync,
  validatePropertyAsync,
  validateValueAsync,
} from 'bound-form';
import { found, said } from './found.js';

describe('a job application', () => {
  const [Junior, MidSenior, Senior] = ['Junior', 'MidSenior', 'Senior'].map((name) => group(name));
  const years = (level, from, to) => [
    min(from, { groups: [level], message: `${level.name} needs at least {value} years` }),
    max(to, { groups: [level], message: `${level.name} allows at most {value} years` }),
  ];
  const Application = model({
    name: string(notBlank()),
    experience: integer(...years(Junior, 1, 4), ...years(MidSenior, 5, 9), ...years(Senior, 10, 20)),
  });

  test.each([
    [Junior, 0, ['experience: Junior needs at least 1 years']],
    [Junior, 4, []],
    [Junior, 5, ['experience: Junior allows at most 4 years']],
    [MidSenior, 4, ['experience: MidSenior needs at least 5 years']],
    [MidSenior, 5, []],
    [MidSenior, 10, ['experience: MidSenior allows at most 9 years']],
    [Senior, 9, ['experience: Senior needs at least 10 years']],
    [Senior, 10, []],
    [Senior, 21, ['experience: Senior allows at most 20 years']],
  ])('has the limits and messages of its level (%#)', (level, experience, expected) => {
    expect(said(validate(Application, { experience }, { groups: [level] }))).toEqual(expected);
  });

  test('checks its ungrouped constraints only in Default', () => {
    expect(found(validate(Application, { experience: 0 }))).toEqual(['name NotBlank']);
    expect(found(validate(Application, { experience: 0 }, { groups: [Default, Senior] }))).toEqual([
      'name NotBlank',
      'experience Min',
    ]);
  });
});

test('the id of a word must be null for Create and set for Update', () => {
  const [Create, Update] = [group('Create', { extends: Default }), group('Update', { extends: Default })];
  const Word = model({
    id: long(isNull({ groups: [Create] }), notNull({ groups: [Update] })),
    word: string(notBlank()),
  });
  const verdict = (id, chosen, word = 'tree') => said(validate(Word, { id, word }, { groups: [chosen] }));
  expect([verdict(null, Create), verdict(1, Update), verdict(1, Default)]).toEqual([[], [], []]);
  expect(verdict(1, Create)).toEqual(['id: must be null']);
  expect(verdict(null, Update, ' ')).toEqual(['id: must not be null', 'word: must not be blank']);
});

describe('a sequence of required, range and uniqueness', () => {
  const [Ranged, Remote] = [group('Ranged'), group('Remote')];
  const steps = [Default, Ranged, Remote];
  const isFree = (seat, { services }) => services.isFree(seat);
  const seat = integer(
    check('Unique', isFree, { async: true, checksNull: true, groups: [Remote] }),
    range({ min: 1, max: 99, groups: [Ranged] }),
    notNull(),
  );

  describe.each([
    ['in the settings', model({ seat }), [groupSequence('InOrder', steps)]],
    ['as the default sequence', model({ seat }, { defaultSequence: steps }), undefined],
  ])('%s', (_, Booking, groups) => {
    test.each([
      [null, ['seat NotNull'], 0],
      ['7', ['seat typeMismatch'], 0],
      [100, ['seat Range'], 0],
      [13, ['seat Unique'], 1],
      [7, [], 1],
    ])('never asks the server about a value that failed earlier: %o', async (value, expected, asks) => {
      for (const call of [
        (settings) => validateAsync(Booking, { seat: value }, settings),
        (settings) => validatePropertyAsync(Booking, { seat: value }, 'seat', settings),
        (settings) => validateValueAsync(Booking, 'seat', value, settings),
      ]) {
        const services = { isFree: vi.fn(async (number) => number !== 13) };
        expect(found(await call({ groups, services }))).toEqual(expected);
        expect(services.isFree).toHaveBeenCalledTimes(asks);
      }
    });
  });
});

const [A, B] = [group('A'), group('B')];

test('a later async step waits for the answer of an earlier one', async () => {
  const second = vi.fn(async () => false);
  const M = model({
    a: string(
      check('First', async (a) => a === 'ok', { async: true, groups: [A] }),
      check('Second', second, { async: true, groups: [B] }),
    ),
  });
  const groups = [groupSequence('Both', [A, B])];
  expect(found(await validateAsync(M, { a: 'no' }, { groups }))).toEqual(['a First']);
  expect(second).not.toHaveBeenCalled();
  expect(found(await validateAsync(M, { a: 'ok' }, { groups }))).toEqual(['a Second']);
});

test('a constraint that several groups reach reports once at each place', () => {
  const M = model({ tags: list(string(size({ min: 2, groups: [A, B] }))) });
  const groups = [A, B, group('Both', { extends: [A, B] })];
  expect(found(validate(M, { tags: ['x', 'y', 5] }, { groups }))).toEqual([
    'tags[0] Size',
    'tags[1] Size',
    'tags[2] typeMismatch',
  ]);
});

test('a conversion on a list changes the group for the objects in it, not for the list', () => {
  const Item = model({ a: string(notNull({ groups: [A] })), plain: string(notNull()) });
  const M = model({ items: list(nested(Item), size({ min: 2 }), convertGroup(Default, A)) });
  expect(found(validate(M, { items: [{}] }))).toEqual(['items[0].a NotNull', 'items Size']);
});

test('groups that are misdeclared are refused', () => {
  const Ordered = groupSequence('Ordered', [A, B]);
  expect(() => notNull({ groups: [Ordered] })).toThrow('cannot be sequences');
  expect(() => group('C', { extends: Ordered })).toThrow('cannot extend the sequence Ordered');
  expect(() => group('C', { extends: undefined })).toThrow('Define each group before it is used');
  expect(() => convertGroup(Ordered, A)).toThrow('cannot start from the sequence');
  expect(() => model({}, { defaultSequence: [A] })).toThrow('Default among them');
});

test('one group in place of a list is refused, not taken for Default', () => {
  expect(() => validate(model({}), {}, { groups: A })).toThrow('groups: [Create]');
});
