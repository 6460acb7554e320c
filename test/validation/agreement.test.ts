import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as api from 'bound-form';

const { Default, group, groupSequence, model, nested, validate, validateProperty, validateValue } = api;
const [A, B] = [group('A'), group('B')];
const choices = [Default, A, B, group('AB', { extends: [A, B] })];

const small = fc.integer({ min: -3, max: 6 });
const text = fc.oneof(fc.string({ unit: fc.constantFrom(...'ab1 @.'), maxLength: 6 }), fc.constant('a@b.c'));
const day = fc.constantFrom('2026-06-14', '2026-06-15', '2026-06-16');
const sized = (n, options) => api.size({ min: Math.abs(n), max: 6, ...options });
const plain = (...names) => names.map((name) => (_, options) => api[name](options));
const numeric = [api.min, api.max, api.decimalMin, ...plain('positive', 'negativeOrZero')];
const zip = (single) => (n, options) => api.compose('Zip', [sized(n), api.pattern(/1*/)], { single, ...options });

/** A factory of properties, the constraints that fit it, and values of its type. */
const kinds = [
  [api.string, [sized, zip(true), zip(false), ...plain('notBlank', 'notEmpty', 'email')], text],
  [api.integer, numeric, small],
  [api.long, numeric, fc.oneof(small, fc.constant('9223372036854775807'))],
  [api.decimal, numeric, small.map((n) => `${n}.50`)],
  [api.boolean, plain('assertTrue', 'assertFalse'), fc.boolean()],
  [api.date, plain('past', 'futureOrPresent'), day],
  [(...own) => api.enumOf(['a', 'bb'], ...own), [sized], fc.constantFrom('a', 'bb', 'c')],
  [(...own) => api.list(api.string(api.notBlank()), ...own), [sized, ...plain('uniqueElements')], fc.array(text)],
  [(...own) => api.set(api.integer(api.min(0)), ...own), [sized], fc.uniqueArray(small)],
  [(...own) => api.map(api.string(sized(2)), api.integer(api.max(2)), ...own), [sized], fc.dictionary(text, small)],
];

const cases = fc.constantFrom(...kinds).chain(([factory, fitting, values]) => {
  const constraint = fc
    .tuple(fc.constantFrom(...fitting, ...plain('notNull', 'isNull')), small, fc.subarray([Default, A, B]))
    .map(([make, n, groups]) => make(n, { groups }));
  return fc.record({
    property: fc.array(constraint, { maxLength: 4 }).map((own) => factory(...own)),
    value: fc.oneof({ arbitrary: values, weight: 5 }, fc.constantFrom(null, undefined), fc.jsonValue({ maxDepth: 1 })),
    groups: fc.subarray([...choices, groupSequence('Ordered', [A, Default, B])]),
  });
});

/** Where a property may stand: its path, the model around it, and the object around its value. */
const places = {
  p: [(p) => model({ p }), (p) => ({ p })],
  'o.p': [(p) => model({ o: nested(model({ p })) }), (p) => ({ o: { p } })],
  'rows[0].p': [(p) => model({ rows: api.list(nested(model({ p }))) }), (p) => ({ rows: [{ p }] })],
  'by[a.b]': [(p) => model({ by: api.map(api.string(), p) }), (p) => ({ by: { 'a.b': p } })],
  q: [(q) => model({ q }, { defaultSequence: [A, Default] }), (q) => ({ q })],
};

const at = { clock: () => new Date('2026-06-15T10:00:00Z'), timeZone: 'UTC' };

test.each(Object.keys(places))('validate, validateProperty and validateValue agree at %s', (path) => {
  const [modelOf, objectOf] = places[path];
  let refused = 0;
  const agree = fc.property(cases, ({ property, value, groups }) => {
    const [M, object, settings] = [modelOf(property), objectOf(value), { ...at, groups }];
    const whole = validate(M, object, settings);
    expect(validateProperty(M, object, path, settings)).toEqual(whole);
    expect(validateValue(M, path, value, settings)).toEqual(whole);
    if (whole.length) refused++;
  });
  fc.assert(agree, { seed: 3, numRuns: 400 });
  expect(refused).toBeGreaterThan(100);
  expect(refused).toBeLessThan(350);
});

test('they agree beside another property, and the async calls agree with them', async () => {
  const agree = fc.asyncProperty(cases, cases, fc.subarray(choices), async (first, second, groups) => {
    const M = model({ a: first.property, b: second.property });
    const [object, settings] = [
      { a: first.value, b: second.value },
      { ...at, groups },
    ];
    const whole = validate(M, object, settings);
    expect(await api.validateAsync(M, object, settings)).toEqual(whole);
    for (const path of ['a', 'b']) {
      const own = whole.filter((violation) => violation.path[0] === path);
      expect(await api.validatePropertyAsync(M, object, path, settings)).toEqual(own);
      expect(await api.validateValueAsync(M, path, object[path], settings)).toEqual(own);
    }
  });
  await fc.assert(agree, { seed: 3, numRuns: 200 });
});
