import { afterEach, describe, expect, test, vi } from 'vitest';
import { check, constraint, createRegistry, defaultRegistry, defineConstraint, describeConstraints } from 'bound-form';
import {
  group,
  integer,
  list,
  model,
  notNull,
  size,
  string,
  validate,
  validateProperty,
  validateValue,
} from 'bound-form';
import { found, said } from '../validation/found.js';

afterEach(() => void (vi.restoreAllMocks(), vi.unstubAllEnvs()));

const refusing = (name, message) => ({ constraint: name, message, checker: () => () => false });

describe('look-up', () => {
  test('takes the given registry, then the default one, then the descriptor of the factory', () => {
    const M = model({ a: string(defineConstraint(refusing('Ordered', 'factory'))()) });
    const registry = createRegistry();
    const winner = (settings) => validate(M, { a: 'x' }, settings)[0].message;
    expect(winner({ registry })).toBe('factory');
    defaultRegistry.register(refusing('Ordered', 'default'));
    expect(winner({ registry })).toBe('default');
    registry.register(refusing('Ordered', 'given'));
    expect([winner({ registry }), winner({})]).toEqual(['given', 'default']);
  });

  test('lets a built-in be replaced, and keeps its message and defaults', () => {
    const registry = createRegistry();
    const checker =
      ({ min, max }) =>
      (text) =>
        [...text].length >= min && [...text].length <= max;
    registry.register({ constraint: 'Size', attributes: ['min', 'max'], checker });
    const M = model({ a: string(size({ max: 1 })) });
    expect(validate(M, { a: '😀' }, { registry })).toEqual([]);
    expect(said(validate(M, { a: 'ab' }, { registry }))).toEqual(['a: size must be between 0 and 1']);
    expect(found(validate(M, { a: '😀' }))).toEqual(['a Size']);
  });

  test('finds nothing under a name that every object inherits', () => {
    expect(['constructor', '__proto__'].map(createRegistry().get)).toEqual([undefined, undefined]);
  });

  test('refuses a descriptor without a name or a checker', () => {
    expect(() => createRegistry().register({ constraint: 'A' })).toThrow('needs a constraint name and a checker');
    expect(() => defineConstraint({ checker: () => () => true })).toThrow('needs a constraint name and a checker');
  });
});

describe('a checker', () => {
  test('gets only the listed attributes, with defaults for those left out', () => {
    const checker = vi.fn(() => () => false);
    const Sku = defineConstraint({
      constraint: 'Sku',
      attributes: ['prefix', 'digits'],
      defaults: { prefix: 'S', digits: 4 },
      checker,
    });
    const use = Sku({ prefix: undefined, digits: 0, note: 'n', message: '{prefix}{digits}{note}', payload: 1 });
    const [violation] = validate(model({ a: string(use) }), { a: 'x' });
    expect(checker.mock.calls).toStrictEqual([[{ prefix: 'S', digits: 0 }]]);
    expect(violation).toMatchObject({ message: 'S0n', attributes: { prefix: 'S', digits: 0, note: 'n' } });
  });

  test('is made once for each use, however often and by whichever call it runs', () => {
    const checker = vi.fn(
      ({ step }) =>
        (value) =>
          value % step === 0,
    );
    const step = defineConstraint({ constraint: 'Step', attributes: ['step'], checker });
    const M = model({ a: integer(step({ step: 2 })), b: list(integer(step({ step: 3 }))) });
    for (const a of [1, 2]) {
      validate(M, { a, b: [1, 2, 3] });
      validateProperty(M, { a }, 'a');
      validateValue(M, 'b[0]', a);
      describeConstraints(M);
    }
    expect(checker.mock.calls).toEqual([[{ step: 2 }], [{ step: 3 }]]);
  });

  test('sees null and undefined only with checksNull', () => {
    const [plain, eager] = [vi.fn(() => false), vi.fn(() => false)];
    const M = model({ a: string(check('Plain', plain), check('Eager', eager, { checksNull: true })) });
    expect([{}, { a: null }].flatMap((object) => found(validate(M, object)))).toEqual(['a Eager', 'a Eager']);
    expect(plain).not.toHaveBeenCalled();
    expect(found(validate(M, { a: '' }))).toEqual(['a Plain', 'a Eager']);
  });

  test('gets the settings in its context, and one time for the whole validation', () => {
    const seen = [];
    const spy = check(
      'Spy',
      (_, { now, locale, timeZone, services }) => !!seen.push([+now, locale, timeZone, services]),
    );
    let ticks = 0;
    const settings = { locale: 'de', timeZone: 'Asia/Tokyo', clock: () => new Date(++ticks), services: { api: 1 } };
    validate(model({ a: string(spy), b: string(spy) }), { a: '', b: '' }, settings);
    expect(seen).toEqual(Array(2).fill([1, 'de', 'Asia/Tokyo', { api: 1 }]));
  });

  test('fails by reporting even when it returns true, and its reports stay its own', () => {
    const weak = check('Weak', (_, { report }) => (report({ attributes: { need: 'digit' } }), true), {
      message: 'needs a {need}',
    });
    const M = model({
      a: string(
        weak,
        check('Fine', () => true),
      ),
    });
    expect(said(validate(M, { a: 'x' }))).toEqual(['a: needs a digit']);
  });
});

describe('a constraint without a descriptor', () => {
  test('is left to the server with one warning, until it is registered', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const M = model({
      a: string(constraint('Vat', { country: 'DE' })),
      b: string(constraint('Vat', { country: 'FR' })),
    });
    const registry = createRegistry();
    const object = { a: 'FR1', b: 'FR1' };
    expect([validate(M, object), validate(M, object, { registry })]).toEqual([[], []]);
    expect(describeConstraints(M, 'a')).toMatchObject([{ checkable: false }]);
    expect(warn.mock.calls).toEqual([[expect.stringContaining('Vat is left to the server')]]);

    registry.register({
      constraint: 'Vat',
      attributes: ['country'],
      checker:
        ({ country }) =>
        (id) =>
          id.startsWith(country),
    });
    expect(said(validate(M, object, { registry }))).toEqual(['a: is not valid']);
    expect(describeConstraints(M, 'a', { registry })).toMatchObject([{ checkable: true }]);
  });

  test('gives no warning in production', () => {
    vi.stubEnv('NODE_ENV', 'production');
    const warn = vi.spyOn(console, 'warn');
    validate(model({ a: string(constraint('Quiet')) }), { a: '' });
    expect(warn).not.toHaveBeenCalled();
  });

  test('keeps an attribute called path from placing the violation', () => {
    const registry = createRegistry();
    registry.register({
      constraint: 'Under',
      attributes: ['path'],
      checker:
        ({ path }) =>
        (text) =>
          text.startsWith(path),
    });
    const M = model({ a: string(constraint('Under', { path: '/docs' })) });
    expect(found(validate(M, { a: '/x' }, { registry }))).toEqual(['a Under']);
  });
});

test('a repeated constraint has its own attributes, message, groups and payload each time', () => {
  const Strict = group('Strict');
  const a = string(
    size({ min: 2, message: 'short', payload: 'warn' }),
    size({ min: 3, message: 'shorter' }),
    size({ min: 9, groups: [Strict] }),
  );
  expect(validate(model({ a }), { a: 'x' }).map((v) => [v.message, v.payload, v.attributes.min])).toEqual([
    ['short', 'warn', 2],
    ['shorter', undefined, 3],
  ]);
  expect(said(validate(model({ a }), { a: 'x' }, { groups: [Strict] }))).toEqual([
    'a: size must be between 9 and 2147483647',
  ]);
});

test('a violation has every member', () => {
  const payload = { severity: 'high' };
  expect(validate(model({ a: string(notNull({ payload })) }), { a: null })).toStrictEqual([
    {
      path: 'a',
      constraint: 'NotNull',
      message: 'must not be null',
      messageTemplate: '{jakarta.validation.constraints.NotNull.message}',
      invalidValue: null,
      attributes: {},
      payload,
    },
  ]);
});
