import { expect, test, vi } from 'vitest';
import {
  check,
  group,
  list,
  model,
  nested,
  notNull,
  set,
  size,
  string,
  validate,
  validateAsync,
  validateProperty,
  validateValue,
} from 'bound-form';
import { found, said } from './found.js';

const later = (name, checker, options) => check(name, checker, { async: true, ...options });

test('a synchronous call throws at an async constraint, whatever the value, and does not ask', () => {
  const ask = vi.fn();
  const User = model({ name: string(later('Free', ask)) }, { name: 'User' });
  for (const name of ['ann', null]) {
    expect(() => validate(User, { name })).toThrow('Free on User at "name" is async. Use validateAsync');
    expect(() => validateProperty(User, { name }, 'name')).toThrow('is async');
    expect(() => validateValue(User, 'name', name)).toThrow('is async');
  }
  expect(ask).not.toHaveBeenCalled();
});

test('an async constraint of another group is not met', () => {
  expect(validate(model({ a: string(later('Free', vi.fn(), { groups: [group('Remote')] })) }), { a: '' })).toEqual([]);
});

test('checks start together, and their violations come in the order of the model', async () => {
  const answers = [];
  const free = later('Free', () => new Promise((resolve) => answers.push(resolve)));
  const result = validateAsync(model({ a: string(free), b: string(notNull()), c: string(free) }), { a: '', c: '' });
  expect(answers).toHaveLength(2);
  for (const answer of answers.reverse()) answer(false);
  expect(found(await result)).toEqual(['a Free', 'b NotNull', 'c Free']);
});

test('each element of a set gets its own answer, with the services', async () => {
  const api = vi.fn(async (name) => name !== 'bob');
  const M = model({ names: set(string(later('Free', (name, { services }) => services.api(name)))) });
  const violations = await validateAsync(M, { names: new Set(['ann', 'bob', null]) }, { services: { api } });
  expect(violations).toMatchObject([{ path: 'names[]', invalidValue: 'bob' }]);
  expect(api.mock.calls).toEqual([['ann'], ['bob']]);
});

test('the reports of checks that run at once are kept apart', async () => {
  const taken = later('Taken', async (row, { report }) => {
    await Promise.resolve();
    report({ path: 'name', message: `${row.name} is taken` });
    return true;
  });
  const M = model({ rows: list(nested(model({ name: string() }, { constraints: [taken] }))) });
  expect(said(await validateAsync(M, { rows: [{ name: 'a' }, { name: 'b' }] }))).toEqual([
    'rows[0].name: a is taken',
    'rows[1].name: b is taken',
  ]);
});

test('a checker that rejects or throws rejects the call, and aborts the others', async () => {
  for (const broken of [() => Promise.reject(new TypeError('offline')), () => null.offline]) {
    let signal;
    const slow = later('Slow', (_, context) => new Promise(() => (signal = context.signal)));
    const M = model({ a: string(slow, size({ min: 1 })), b: string(later('Broken', broken)) });
    await expect(validateAsync(M, { a: '', b: '' })).rejects.toThrow('offline');
    expect(signal.aborted).toBe(true);
  }
});

test('the TypeError of an async rule on an object is held back like that of any other', async () => {
  const ruled = (rule) => model({ a: string(notNull()) }, { constraints: [later('Rule', rule)] });
  expect(
    found(
      await validateAsync(
        ruled(async (o) => o.a.length > 0),
        {},
      ),
    ),
  ).toEqual(['a NotNull']);
  await expect(
    validateAsync(
      ruled(async (o) => o.b.length > 0),
      { a: '' },
    ),
  ).rejects.toThrow(TypeError);
});

test('an async constraint may answer at once', async () => {
  expect(found(await validateAsync(model({ a: string(later('Cached', () => false)) }), { a: '' }))).toEqual([
    'a Cached',
  ]);
});
