import { readFileSync } from 'node:fs';
import { loadRules } from 'bound-form/rules';
import { expect, test } from 'vitest';
import { z } from 'zod';

const text = (path) => readFileSync(path, 'utf8');
const schema = JSON.parse(text('docs/rules.schema.json'));
const fits = (rules) => z.fromJSONSchema(schema).safeParse(rules).success;

test('the schema accepts the example in the docs and the recorded rules', () => {
  const example = JSON.parse(/```json\n([^]*?)```/.exec(text('docs/reference/rules-format.md'))[1]);
  expect(loadRules(example).warnings).toEqual([]);
  const recorded = JSON.parse(text('test/data/conformance/beans.json')).map((scenario) => scenario.rules);
  expect([example, ...recorded].filter((rules) => !fits(rules))).toEqual([]);
});

test.each([
  ['file', schema, (extra) => ({ models: {}, ...extra })],
  ['group', schema.$defs.group, (extra) => ({ models: {}, groups: { A: extra } })],
  ['model', schema.$defs.model, (extra) => ({ models: { A: { properties: {}, ...extra } } })],
  [
    'property',
    schema.$defs.element,
    (extra) => ({ models: { A: { properties: { b: { type: 'List<A>', elements: extra } } } } }),
  ],
  [
    'constraint',
    schema.$defs.constraint,
    (extra) => ({ models: { A: { properties: {}, constraints: [{ type: 'B', ...extra }] } } }),
  ],
])('the schema and the loader know the same keys of a %s', (_, definition, rulesWith) => {
  expect(fits(rulesWith({}))).toBe(true);
  expect(fits(rulesWith({ $odd: 1 }))).toBe(false);
  const keys = Object.keys(definition.properties).join(', ');
  expect(() => loadRules(rulesWith({ $odd: 1 }))).toThrow(new RegExp(`the keys ${keys.replaceAll('$', '\\$')}$`));
});
