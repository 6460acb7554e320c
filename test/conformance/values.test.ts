import { email, model, string, validateValue } from 'bound-form';
import { loadRules } from 'bound-form/rules';
import { expect, test } from 'vitest';
import { casesOf, recorded } from './recorded.js';

function inDomain(type, value) {
  if (value === null) return null;
  const element = /^(?:List|Set)<(.+)>$/.exec(type)?.[1];
  if (element) return value.map((item) => inDomain(element, item));
  if (type === 'BigInteger' || (type === 'Long' && !Number.isSafeInteger(Number(value)))) return BigInt(value);
  return ['Long', 'Double', 'Float'].includes(type) ? Number(value) : value;
}

function violationsOf({ type, constraint, value }, settings = {}) {
  const { models, warnings } = loadRules({ models: { M: { properties: { p: { type, constraints: [constraint] } } } } });
  expect(warnings).toEqual([]);
  return validateValue(models.M, 'p', inDomain(type, value), { ...recorded, ...settings });
}

test.each(casesOf('constraints'))('$id gets the recorded verdict and message', (c) => {
  expect(violationsOf(c).map(({ message, messageTemplate }) => ({ message, messageTemplate }))).toEqual(c.violations);
});

test.each(casesOf('patterns'))('$id matches as in Java', ({ regexp, flags, value, matches }) => {
  const found = violationsOf({ type: 'String', constraint: { type: 'Pattern', regexp, flags }, value });
  expect(found).toHaveLength(matches ? 0 : 1);
});

test.each(casesOf('messages'))('$id gets the recorded message', (c) => {
  expect(violationsOf(c, { locale: c.locale, messages: { root: c.bundle ?? {} } })[0]?.message).toBe(c.message);
});

test('email() differs from the record only by accepting some international domains and IPv6 literals', () => {
  const M = model({ p: string(email()) });
  const cases = casesOf('constraints').filter((c) => c.constraint.type === 'Email' && !c.constraint.regexp);
  const differing = cases.filter((c) => validateValue(M, 'p', c.value).length !== c.violations.length);
  expect(cases.length).toBeGreaterThan(differing.length);
  expect(differing.filter((c) => !c.violations.length || !/@(?:\[IPv6:|.*[^ -~])/.test(c.value))).toEqual([]);
});
