import { bigint, initially, jsDate, model, string } from 'bound-form';
import { loadRules, toRules } from 'bound-form/rules';
import { expect, test } from 'vitest';

const rulesOf = (p) => ({ version: 2, models: { M: { properties: { p } } } });

test.each([
  { type: 'Integer', initial: 0, missingAs: 1, nullAs: 0 },
  { type: 'String', initial: '', filledByServer: ['missing', 'null'] },
  { type: 'List', elements: { type: 'String' }, initial: [] },
  { type: 'BigInteger', initial: '9007199254740993' },
])('%j is written as it was loaded, in version 2', (rule) => {
  expect(toRules(loadRules(rulesOf(rule)))).toEqual(rulesOf(rule));
});

test('a bigint starts as one, and rules with no stated value stay at version 1', () => {
  const loaded = loadRules(toRules({ M: model({ p: bigint(initially(5n)) }) }));
  expect(loaded.models.M.properties.p.initial).toBe(5n);
  expect(toRules({ M: model({ p: string() }) }).version).toBe(1);
});

test('a value of the wrong type is refused, and one that is not JSON is a loss', () => {
  expect(() => loadRules(rulesOf({ type: 'Integer', initial: '1' }))).toThrow('properties.p.initial: "1" is no value');
  expect(() => toRules({ M: model({ p: jsDate(initially(new Date())) }) })).toThrow('cannot hold its initial value');
});
