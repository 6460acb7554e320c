import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as api from 'bound-form';
import { javaInterpolator } from 'bound-form/rules';
import { found, said } from './found.js';

const {
  check,
  Default,
  group,
  integer,
  list,
  map,
  model,
  nested,
  notNull,
  size,
  string,
  validate,
  validateProperty,
  validateValue,
} = api;

describe('any JSON', () => {
  const message = 'was ${validatedValue}';
  const properties = {
    a: string(api.notBlank(), api.email({ message }), size({ max: 1 })),
    b: api.decimal(api.digits({ integer: 1, fraction: 1 }), api.min(1)),
    c: list(
      nested(() => Wide),
      api.uniqueElements(),
      api.isNull({ message }),
    ),
    d: map(integer(api.min(1)), api.set(api.date(api.past())), size({ max: 0, message })),
    toString: nested(() => Wide, api.isNull({ message })),
    type: api.enumOf(['Sub']),
  };
  const Wide = model(properties, { discriminator: 'type', constraints: [check('Rule', (o) => o.a.length > 0)] });
  model({ e: api.long(notNull()) }, { name: 'Sub', extends: Wide });

  const key = fc.constantFrom(...Object.keys(properties), 'e', '1', '__proto__', 'constructor', 'valueOf', 'length');
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(null, true, 0, 1.5, '', 'Sub', '1e9', '2026-01-01', 'constructor'),
      fc.array(tie('json'), { maxLength: 3 }),
      tie('object'),
    ),
    object: fc.dictionary(key, tie('json'), { maxKeys: 5 }),
  }));

  test('gives violations and never an exception', () => {
    const isSafe = fc.property(json, fc.constantFrom(undefined, javaInterpolator), (value, interpolator) => {
      const violations = validate(Wide, JSON.parse(JSON.stringify(value)), {
        interpolator,
        messages: { root: { typeMismatch: message } },
      });
      expect(violations).not.toEqual([]);
    });
    fc.assert(isSafe, { seed: 45, numRuns: 1500 });
  });

  test.each([[null], [undefined], ['text'], [[]], [5]])('that is no object is a type mismatch: %o', (value) => {
    expect(found(validate(Wide, value))).toEqual(['typeMismatch']);
    expect(found(validateProperty(Wide, value, 'a'))).toEqual(['typeMismatch']);
  });

  test('of the wrong type on the way to a property is a type mismatch there', () => {
    expect(found(validateProperty(Wide, { c: 'x' }, 'c[0].b'))).toEqual(['c typeMismatch']);
    expect(found(validateProperty(Wide, { c: [5] }, 'c[0].b'))).toEqual(['c[0] typeMismatch']);
  });
});

describe('a prototype', () => {
  const M = model({ constructor: string(notNull()), inner: nested(model({})), by: map(string(), integer(api.min(1))) });

  test.each([
    '__proto__',
    '__proto__.x',
    'inner.constructor',
    'inner[__proto__]',
    'constructor.prototype',
    'by[a].constructor',
  ])('is not reached by the path %s', (path) => {
    expect(() => validateValue(M, path, 1)).toThrow('has no path');
  });

  test('does not fill in a property, and its names are ordinary keys of a map', () => {
    const object = JSON.parse('{ "by": { "__proto__": 0, "constructor": 0 } }');
    expect(found(validate(M, object))).toEqual(['constructor NotNull', 'by[__proto__] Min', 'by[constructor] Min']);
    expect(validateProperty(M, { by: {} }, 'by[toString]')).toEqual([]);
  });

  test('is not set by a property or an attribute', () => {
    expect(() => model({ ['__proto__']: string() })).toThrow('is not a property');
    const rule = api.defineConstraint({ constraint: 'A', checker: () => () => false })(
      JSON.parse('{ "__proto__": { "x": 1 } }'),
    );
    expect(validate(model({ a: string(rule) }), { a: '' })[0].attributes.x).toBeUndefined();
  });
});

describe.each([undefined, javaInterpolator])("a user's text stays text (%#)", (interpolator) => {
  const settings = { interpolator, messages: { root: { secret: 'SECRET' } } };

  test.each(['{secret}', '{max}', '${1+1}', '${validatedValue}', '\\{', "$& $' {0} ''"])('%s', (text) => {
    const quoting = check(
      'Quote',
      (value, { report }) => (report({ message: `not ${value}` }), report({ attributes: { value } }), true),
      { message: 'no {value}' },
    );
    const a = string(
      size({ max: 1, message: '<${validatedValue}>' }),
      size({ max: 1, message: (v) => v.validatedValue }),
      quoting,
    );
    expect(validate(model({ a }), { a: text }, settings).map((v) => v.message)).toEqual([
      `<${text}>`,
      text,
      `not ${text}`,
      `no ${text}`,
    ]);
  });

  test.each(['{secret}', '${1+1}'])('in the key of a map, which becomes the label: %s', (key) => {
    const M = model({ by: map(string(), string(notNull({ message: '{label}!' }))) });
    expect(validate(M, { by: { [key]: null } }, settings)[0].message).toBe(`by[${key}]!`);
  });
});

describe('a cycle', () => {
  test('ends, and an object that is held twice is checked at both places', () => {
    const Person = model({ name: string(notNull()), friends: list(nested(() => Person)) });
    const ann = { friends: [] };
    const bob = { friends: [ann] };
    ann.friends.push(bob, bob, ann);
    expect(found(validate(Person, ann))).toEqual([
      'name NotNull',
      'friends[0].name NotNull',
      'friends[1].name NotNull',
    ]);
  });

  test('ends when conversions swap its groups', () => {
    const Other = group('Other');
    const next = nested(() => Ring, api.convertGroup(Default, Other), api.convertGroup(Other, Default));
    const Ring = model({ a: string(notNull({ groups: [Other] })), next });
    const ring = {};
    ring.next = ring;
    expect(found(validate(Ring, ring))).toEqual(['next.a NotNull']);
  });
});

describe('depth', () => {
  const nest = (times, wrap) => Array.from({ length: times }).reduce(wrap, {});
  const Chain = model({ next: nested(() => Chain) });
  const Grid = model({ next: list(list(nested(() => Grid))) });
  const Deep = group('Deep', { extends: Default });
  const Ordered = model(
    {
      next: map(
        string(),
        nested(() => Ordered, api.convertGroup(Default, api.groupSequence('S', [Deep]))),
      ),
    },
    { defaultSequence: [Default, group('Then')] },
  );

  test('is allowed up to 1,000 levels', () => {
    expect(
      validate(
        Chain,
        nest(999, (next) => ({ next })),
      ),
    ).toEqual([]);
    expect(
      said(
        validate(
          Chain,
          nest(1000, (next) => ({ next })),
        ),
      ),
    ).toEqual([`${'.next'.repeat(1000).slice(1)}: is nested more than 1000 levels deep`]);
  });

  test.each([
    ['objects', Chain, (next) => ({ next })],
    ['lists of lists', Grid, (next) => ({ next: [[next]] })],
  ])('far past the limit is one violation, through %s', async (_, M, wrap) => {
    const object = nest(50_000, wrap);
    expect(validate(M, object).map((v) => v.constraint)).toEqual(['tooDeep']);
    expect((await api.validateAsync(M, object)).map((v) => v.constraint)).toEqual(['tooDeep']);
  });

  test('far past the limit is one violation, through maps, conversions and sequences', () => {
    expect(
      validate(
        Ordered,
        nest(5000, (next) => ({ next: { k: next } })),
      ).map((v) => v.constraint),
    ).toEqual(['tooDeep']);
  });

  test('in what the model does not declare overflows no stack', () => {
    const extra = nest(50_000, (next) => [next]);
    const M = model({
      rows: list(nested(model({})), api.uniqueElements(), size({ max: 0, message: '${validatedValue}' })),
      text: string(),
    });
    for (const interpolator of [undefined, javaInterpolator]) {
      const settings = { interpolator, messages: { root: { typeMismatch: '${validatedValue}' } } };
      expect(found(validate(M, { rows: [{ extra }, {}], text: extra }, settings))).toEqual([
        'rows Size',
        'text typeMismatch',
      ]);
    }
  });
});
