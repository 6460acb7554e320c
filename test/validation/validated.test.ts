import { describe, expect, test, vi } from 'vitest';
import {
  check,
  ConstraintViolationError,
  group,
  integer,
  max,
  min,
  model,
  nested,
  notBlank,
  notNull,
  string,
  validated,
} from 'bound-form';

const refusal = (side, ...paths) =>
  expect.objectContaining({ side, violations: paths.map((path) => expect.objectContaining({ path })) });

describe('a function', () => {
  const body = vi.fn();
  function add(a, b) {
    body();
    return a + b + (this?.bonus ?? 0);
  }
  const checked = validated(add, { parameters: [undefined, integer(notNull(), min(0))], returns: integer(max(9)) });

  test('keeps its name, length, this and result', () => {
    expect([checked.name, checked.length, checked.call({ bonus: 4 }, 1, 2)]).toEqual(['add', 2, 7]);
  });

  test('does not run with bad or missing arguments', () => {
    body.mockClear();
    expect(() => checked(1, -1)).toThrow('Invalid parameters. add.arg1: must be greater than or equal to 0');
    expect(() => checked(1)).toThrow(refusal('parameters', 'add.arg1'));
    expect(body).not.toHaveBeenCalled();
  });

  test('is blamed for a bad result', () => {
    expect(() => checked(5, 5)).toThrow(ConstraintViolationError);
    expect(() => checked(5, 5)).toThrow(refusal('returns', 'add.<return value>'));
  });

  test('may name its parameters, cascade into them and have rules across them', () => {
    const book = validated(function book() {}, {
      parameters: { guest: nested(model({ name: string(notBlank()) })), from: integer(), to: integer() },
      constraints: [check('Order', ({ from, to }) => from < to, { path: 'to' })],
    });
    expect(() => book({}, 2, 1)).toThrow(refusal('parameters', 'book.guest.name', 'book.to'));
  });

  test('takes the usual settings', () => {
    const Strict = group('Strict');
    const contract = {
      parameters: [string(notNull({ groups: [Strict] }))],
      groups: [Strict],
      messages: { root: { NotNull: 'fehlt' } },
    };
    expect(() => validated(() => {}, contract)()).toThrow('arg0: fehlt');
  });
});

describe('an async function', () => {
  const free = check('Free', async (name) => name !== 'bob', { async: true });

  test('rejects, and may have async constraints on both sides', async () => {
    const lower = validated(
      async function lower(name) {
        return name.toLowerCase();
      },
      { parameters: { name: string(free) }, returns: string(free) },
    );
    await expect(lower('Ann')).resolves.toBe('ann');
    await expect(lower('bob')).rejects.toEqual(refusal('parameters', 'lower.name'));
    await expect(lower('Bob')).rejects.toEqual(refusal('returns', 'lower.<return value>'));
  });

  test('that only returns a promise has the value of that promise checked', async () => {
    await expect(validated(() => Promise.resolve('bob'), { returns: string(free) })()).rejects.toEqual(
      refusal('returns', '<return value>'),
    );
  });
});

describe('a constructor', () => {
  class Account {
    static currency = 'EUR';
    #balance;
    constructor(deposit) {
      this.#balance = deposit - 5;
    }
    get balance() {
      return this.#balance;
    }
  }
  const Checked = validated(Account, {
    parameters: { deposit: integer(min(1)) },
    returns: nested(model({ balance: integer(min(0)) })),
  });

  test('checks its arguments, and then the new object', () => {
    expect(() => new Checked(0)).toThrow(refusal('parameters', 'Account.deposit'));
    expect(() => new Checked(1)).toThrow(refusal('returns', 'Account.<return value>.balance'));
  });

  test('keeps its instances, statics and subclasses', () => {
    class Savings extends Checked {}
    expect([new Checked(9).balance, Checked.currency]).toEqual([4, 'EUR']);
    for (const Class of [Account, Checked, Savings]) expect(new Savings(9)).toBeInstanceOf(Class);
    expect(() => new Savings(0)).toThrow(ConstraintViolationError);
  });
});
