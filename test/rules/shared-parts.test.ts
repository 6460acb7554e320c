import { constraint, model, string, validate } from 'bound-form';
import { fromOpenApi, loadRules, toRules } from 'bound-form/rules';
import { expect, test } from 'vitest';

/** Twelve levels, each of which holds the one below nine times. Written out, it would not fit any memory. */
const tower = (bottom, level) => Array.from({ length: 12 }).reduce((below) => level(Array(9).fill(below)), bottom);
const byName = (list) => Object.fromEntries(list.map((each, index) => [`p${index}`, each]));
const withConstraint = (rule) => ({ models: { M: { properties: { p: { type: 'String', constraints: [rule] } } } } });

test.each([
  ['a payload', withConstraint({ type: 'NotNull', payload: tower(1, (list) => list) })],
  ['the parts of a constraint', withConstraint(tower({ type: 'NotNull' }, ($parts) => ({ type: 'All', $parts })))],
  ['a reduced schema', withConstraint({ type: 'allOf', $matches: tower({}, (allOf) => ({ allOf })) })],
])('loadRules refuses %s that would expand without end', (_, rules) => {
  expect(() => loadRules(rules)).toThrow('rules: shares its parts so often');
});

test.each(['extends', 'sequence'])('loadRules refuses groups whose %s would expand without end', (key) => {
  const levels = (length) =>
    Object.fromEntries(Array.from({ length }, (_, at) => [`G${at}`, at ? { [key]: Array(9).fill(`G${at - 1}`) } : {}]));
  expect(() => loadRules({ groups: levels(12), models: {} })).toThrow('rules.groups.G6: shares its groups so often');
  expect(Object.keys(loadRules({ groups: levels(4), models: {} }).groups)).toHaveLength(4);
});

test('loadRules takes ordinary sharing', () => {
  const property = { type: 'String', constraints: [{ type: 'NotNull' }] };
  const { M } = loadRules({ models: { M: { properties: byName(Array(2000).fill(property)) } } }).models;
  expect(validate(M, {})).toHaveLength(2000);
});

test('toRules names such a payload as a loss', () => {
  const M = model({ p: string(constraint('Own', { payload: tower(1, (list) => list) })) });
  expect(() => toRules({ M })).toThrow('JSON cannot hold its payload');
});

const bottom = { type: 'string', maxLength: 1 };
const nest = (value) => Array.from({ length: 12 }).reduce((inner) => ({ p0: inner }), value);

test.each([
  ['properties', tower(bottom, (list) => ({ properties: byName(list) })), nest],
  ['allOf', tower(bottom, (allOf) => ({ allOf })), String],
  ['anyOf', tower(bottom, (anyOf) => ({ anyOf })), String],
  ['if', tower(bottom, ([each]) => ({ if: each, then: each, else: each })), String],
  ['choices of properties', tower(bottom, (list) => ({ anyOf: list.map((p0) => ({ properties: { p0 } })) })), nest],
  [
    'tagged choices',
    tower(bottom, (list) => ({
      oneOf: list.map((p0, t) => ({ required: ['t'], properties: { t: { const: t }, p0 } })),
    })),
    (value) => Array.from({ length: 12 }).reduce((p0) => ({ t: 1, p0 }), value),
  ],
])('fromOpenApi reads shared %s, and the model checks them', (_, p, valueOf) => {
  const { Root } = fromOpenApi({ properties: { p } }).models;
  expect(['a', 'ab'].map((text) => validate(Root, { p: valueOf(text) }).length)).toEqual([0, 1]);
});

test('fromOpenApi leaves such a constant to the server, and passes over such an example', () => {
  const huge = tower(1, (list) => list);
  const { warnings } = fromOpenApi({ $id: 'a', properties: { p: { const: huge, example: huge }, q: { $ref: '#' } } });
  expect(warnings).toMatchObject([{ property: 'p', constraint: 'const' }]);
});
