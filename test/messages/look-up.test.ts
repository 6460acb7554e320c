import { describe, expect, test, vi } from 'vitest';
import {
  check,
  defineConstraint,
  integer,
  label,
  list,
  min,
  model,
  nested,
  notNull,
  size,
  string,
  validate,
} from 'bound-form';

const first = (M, object, settings) => validate(M, object, settings)[0].message;
const SIZE = 'jakarta.validation.constraints.Size.message';
const named = (...declarations) => model({ name: string(...declarations) }, { name: 'User' });
const short = { name: 'x' };

describe('a locale', () => {
  const M = named(size({ min: 2, max: 5 }));
  const messages = { root: { [SIZE]: 'root' }, de: { [SIZE]: 'de {min}' }, 'de-CH': { [SIZE]: 'ch' }, 'de-AT': {} };

  test.each([
    ['de-CH-1996', 'ch'],
    ['de-CH', 'ch'],
    ['de-AT', 'de 2'],
    ['de-u-nu-latn', 'de 2'],
    ['fr', 'root'],
    ['constructor', 'root'],
  ])('%s falls back to %s', (locale, message) => {
    expect(first(M, short, { locale, messages })).toBe(message);
  });

  test('falls back to English last, and one call leaves nothing behind for the next', () => {
    const english = 'size must be between 2 and 5';
    expect(
      [{}, { locale: 'de', messages }, { locale: 'fr', messages: { de: messages.de } }, {}].map((s) =>
        first(M, short, s),
      ),
    ).toEqual([english, 'de 2', english, english]);
  });
});

describe("Spring's codes", () => {
  /** The order in which keys win, found by taking each winner out of the bundle. */
  function order(M, object, keys) {
    const root = Object.fromEntries(keys.toSorted().map((key) => [key, key]));
    return keys.map(() => {
      const winner = first(M, object, { messages: { root } });
      delete root[winner];
      return winner;
    });
  }
  const quantity = integer(min(1));
  const Order = (properties, constraints) => model(properties, { name: 'Order', constraints });

  test.each([
    [
      'a field in a list',
      Order({ lines: list(nested(model({ quantity }))) }),
      { lines: [{ quantity: 0 }] },
      'Min.order.lines[0].quantity Min.order.lines.quantity Min.lines[0].quantity Min.lines.quantity Min.quantity Min.java.lang.Integer Min',
    ],
    [
      'indexes, which go from the right',
      model({ a: list(nested(model({ b: list(list(quantity)) }))) }),
      { a: [{ b: [[1, 0]] }] },
      'Min.a[0].b[0][1] Min.a[0].b[0] Min.a[0].b Min.a.b Min.b[0][1] Min.b[0] Min.b Min.java.lang.Integer Min',
    ],
    ['the whole object', Order({}, [check('Total', () => false)]), {}, 'Total.order Total'],
    [
      'a wrong type',
      Order({ quantity }),
      { quantity: 'x' },
      'typeMismatch.order.quantity typeMismatch.quantity typeMismatch.java.lang.Integer typeMismatch',
    ],
  ])('are tried in order for %s', (_, M, object, codes) =>
    expect(order(M, object, codes.split(' '))).toEqual(codes.split(' ')),
  );

  test('never put the object before the last part alone', () => {
    const M = Order({ line: nested(model({ quantity })) });
    expect(first(M, { line: { quantity: 0 } }, { messages: { root: { 'Min.order.quantity': 'no' } } })).toMatch(
      /^must be/,
    );
  });

  test('come before the locale: a specific code in root beats a general one in the language', () => {
    const messages = { root: { 'Size.name': 'specific' }, de: { Size: 'general' } };
    expect(first(named(size({ min: 2 })), short, { locale: 'de', messages })).toBe('specific');
  });

  test("beat a constraint's own message, which beats Java's key", () => {
    const M = named(size({ min: 2, message: 'own' }));
    expect([{ Size: 'code' }, { [SIZE]: 'key' }].map((root) => first(M, short, { messages: { root } }))).toEqual([
      'code',
      'own',
    ]);
  });
});

describe('a template', () => {
  const worded = (message, root) => first(named(size({ min: 2, message })), short, { messages: root && { root } });

  test.each([
    ['{min} for {label}, not ${validatedValue}', undefined, '2 for name, not x'],
    ['\\{min\\} \\$ \\\\{min}', undefined, '{min} $ \\2'],
    ['{unknown} {constructor}', {}, '{unknown} {constructor}'],
    ['{a}', { a: '<{b}>', b: ({ min }) => `${min} {min}` }, '<2 {min}>'],
    ['{a}', { a: 'a{b}', b: 'b{a}' }, 'ab{a}'],
    ['{a}', { a: '' }, ''],
  ])('%s is filled in', (message, root, expected) => expect(worded(message, root)).toBe(expected));

  test('that quotes the value is worded anew for each one', () => {
    const M = model({
      all: list(string(size({ min: 2, message: 'not ${validatedValue}' }), size({ min: 2, message: '{label}' }))),
    });
    expect(validate(M, { all: ['a', 'b'] }).map((v) => v.message)).toEqual(['not a', 'all[0]', 'not b', 'all[1]']);
  });

  test("of your own constraint is found under its name, or under the descriptor's key", () => {
    const rule = (messageKey) =>
      defineConstraint({ constraint: 'Sku', messageKey, message: 'english', checker: () => () => false })();
    const messages = { root: { 'bound-form.constraints.Sku.message': 'by name', 'acme.sku': 'by key' } };
    expect([undefined, 'acme.sku', 'other'].map((key) => first(named(rule(key)), short, { messages }))).toEqual([
      'by name',
      'by key',
      'english',
    ]);
  });
});

test('a message function gets the attributes, the value and the place', () => {
  const message = vi.fn(() => 'said');
  expect(first(named(label('Name'), size({ min: 2, max: 3, message })), short, { locale: 'it' })).toBe('said');
  expect(message).toHaveBeenCalledWith({
    min: 2,
    max: 3,
    validatedValue: 'x',
    label: 'Name',
    path: 'name',
    locale: 'it',
    propertyKind: 'string',
  });
});

test.each([
  [[label('Own')], { name: 'Bundle' }, 'Own'],
  [[label('{who}')], { who: 'Wer' }, 'Wer'],
  [[], { name: 'Path', 'user.name': 'Object and path' }, 'Object and path'],
  [[], { name: 'Path' }, 'Path'],
  [[], {}, 'name'],
])('a label is the declared one, else that of the bundle, else the path (%#)', (options, root, expected) => {
  expect(first(named(...options, notNull({ message: '{label}' })), {}, { messages: { root } })).toBe(expected);
});

describe('an interpolator', () => {
  const name = string(notNull());
  const shouting = (template, { lookup }) => lookup(template.slice(1, -1)).toUpperCase();

  test('of the settings beats that of the model', () => {
    const M = model({ name }, { interpolator: shouting });
    expect(first(M, {})).toBe('MUST NOT BE NULL');
    expect(first(M, {}, { interpolator: (_, { constraint, path }) => `${constraint}@${path}` })).toBe('NotNull@name');
  });

  test('of a model also words a property that it shares with another model', () => {
    expect(first(model({ name }), {})).toBe('must not be null');
    expect(first(model({ name }, { interpolator: shouting }), {})).toBe('MUST NOT BE NULL');
  });
});
