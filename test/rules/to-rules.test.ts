import { readFileSync } from 'node:fs';
import * as bf from 'bound-form';
import { javaInterpolator, loadRules, toRules } from 'bound-form/rules';
import fc from 'fast-check';
import { beforeAll, expect, test, vi } from 'vitest';

beforeAll(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));

const throughJson = (rules) => loadRules(JSON.parse(JSON.stringify(rules)));
const shown = (violations) => violations.map((v) => [v.path, v.constraint, v.message, v.payload]);

const Strict = bf.group('Strict');
const Steps = bf.groupSequence('Steps', [bf.Default, Strict]);
const Part = bf.model({ code: bf.string(bf.notNull({ groups: [Strict] })) }, { name: 'Part', discriminator: 'is' });
bf.model({ size: bf.int16(bf.range({ min: 1, max: 3 })) }, { name: 'Bolt', extends: Part });
const Order = bf.model(
  {
    name: bf.string(
      bf.label('Name'),
      bf.emptyAs(''),
      bf.size({ max: 2, message: '{label} is long', payload: { level: 1 } }),
    ),
    mail: bf.string(bf.email(), bf.pattern(/a.*/i), bf.javaPattern('\\p{Lower}+'), bf.ean({ type: 'EAN8' })),
    sku: bf.string(bf.compose('Sku', [bf.notBlank(), bf.length({ max: 1 })], { single: true, message: 'is no SKU' })),
    total: bf.long(bf.max(9007199254740993n), bf.min(1, { groups: [Strict] })),
    size: bf.enumOf(['a', 1]),
    parts: bf.list(bf.nested(Part), bf.convertGroup(bf.Default, Strict)),
    spare: bf.nested(Part, bf.withoutCascade()),
    prices: bf.map(bf.string(bf.size({ max: 2 })), bf.decimal(bf.positive())),
    next: bf.nested(() => Order),
    inline: bf.nested(bf.model({ size: bf.date(bf.past()) })),
  },
  { defaultSequence: [bf.Default, Strict], interpolator: javaInterpolator },
);

test('models that were written and loaded give the same violations', () => {
  const { models, groups } = throughJson(toRules({ models: { Order }, groups: { Steps } }));
  expect(Object.keys(models).sort()).toEqual(['Bolt', 'Order', 'Order.inline', 'Part']);
  const scalar = fc.constantFrom(null, '', 'a', 'Abc', 'a@b', 0, 1, 5, '9007199254740994', '2999-01-01', 'Bolt');
  const part = fc.record({ is: scalar, code: scalar, size: scalar }, { requiredKeys: [] });
  const value = fc.oneof(scalar, part, fc.array(part, { maxLength: 2 }));
  const order = fc.dictionary(fc.constantFrom(...Object.keys(Order.properties)), value);
  const pairs = fc.constantFrom([bf.Default, bf.Default], [Strict, groups.Strict], [Steps, groups.Steps]);
  fc.assert(
    fc.property(order, pairs, (object, [before, after]) => {
      expect(shown(bf.validate(models.Order, object, { groups: [after] }))).toEqual(
        shown(bf.validate(Order, object, { groups: [before] })),
      );
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('writing what was loaded changes nothing more', () => {
  const scenarios = JSON.parse(readFileSync('test/data/conformance/beans.json', 'utf8')).filter((s) =>
    s.cases.some((c) => !c.optional),
  );
  for (const rules of [toRules({ Order }), ...scenarios.map((scenario) => toRules(loadRules(scenario.rules)))]) {
    expect(toRules(throughJson(rules))).toEqual(rules);
  }
});

test('enums, messages, warnings and constraints by name survive', () => {
  const rules = {
    version: 1,
    enums: { Size: ['S', 'M'] },
    models: { A: { properties: { size: { type: 'Size', constraints: [{ type: 'Stocked', shop: 1 }] } } } },
    messages: { de: { a: 'b' } },
    warnings: [{ model: 'A', property: 'computed', constraint: 'AssertTrue', message: 'It has logic.' }],
  };
  expect(toRules(loadRules(rules))).toEqual(rules);
});

test('what JSON cannot hold is an error, unless onLoss takes it', () => {
  const converter = { parse: (text) => ({ ok: true, value: text }), format: String };
  const User = bf.model({
    a: bf.string(bf.check('Free', () => false)),
    b: bf.string(bf.notNull({ when: () => false })),
    c: bf.string(bf.size({ max: 1, message: () => 'long', payload: new Date(0) })),
    d: bf.property(converter),
    e: bf.enumOf(['x'], bf.convertWith(converter)),
    f: bf.list(bf.string(), bf.createWith(Array)),
  });
  expect(() => toRules({ User })).toThrow(/User\.a Free: JSON cannot hold its checker\n.*User\.b NotNull: .*`when`/);
  const losses = [];
  const { models } = throughJson(toRules({ User }, { onLoss: (loss) => losses.push(loss.property) }));
  expect(losses).toEqual(['a', 'b', 'c', 'c', 'd', 'e', 'f']);
  expect(bf.validate(models.User, { a: 'x', c: 'xx' }).map((v) => v.path)).toEqual(['c']);
});

test("an application's own Range does not become the built-in one", () => {
  const { models, warnings } = throughJson(
    toRules({ A: bf.model({ a: bf.integer(bf.constraint('Range', { min: 5 })) }) }),
  );
  expect(bf.validate(models.A, { a: 1 })).toEqual([]);
  expect(warnings).toHaveLength(1);
});

test('a bare model, and two groups of one name, are refused', () => {
  expect(() => toRules(Order)).toThrow('toRules({ User, Order })');
  const A = bf.model({ a: bf.string(bf.notNull({ groups: [Strict, bf.group('Strict')] })) });
  expect(() => toRules({ A })).toThrow('Two different groups are called Strict');
});
