import { Default, validate, validateProperty, validateValue } from 'bound-form';
import { loadRules } from 'bound-form/rules';
import { expect, test } from 'vitest';
import { recorded, required, scenarios } from './recorded.js';

/** Makes each `$ref` the very object that has its `$id`. */
function linked(value) {
  const named = new Map();
  const objectFor = (id) => named.get(id) ?? named.set(id, {}).get(id);
  const build = (node) => {
    if (!node || typeof node !== 'object') return node;
    if (Array.isArray(node)) return node.map(build);
    const { $id, $ref, ...members } = node;
    const target = ($id ?? $ref) ? objectFor($id ?? $ref) : {};
    return Object.assign(target, Object.fromEntries(Object.entries(members).map(([key, item]) => [key, build(item)])));
  };
  return build(value);
}

/** The record names an object's submodel in `$type`. */
function load(rules) {
  const models = structuredClone(rules.models);
  for (const { extends: parent } of Object.values(models)) if (parent) models[parent].discriminator = '$type';
  return loadRules({ ...rules, models });
}

const calls = {
  validate: (M, value, _, settings) => validate(M, value, settings),
  validateProperty: (M, value, path, settings) => validateProperty(M, value, path, settings),
  validateValue: (M, value, path, settings) => validateValue(M, path, value, settings),
};

const cases = scenarios().flatMap(({ rules, cases }) => required(cases).map((c) => ({ ...c, rules })));

test.each(cases)('$id gets the recorded paths, constraints and messages', (c) => {
  const { models, groups } = load(c.rules);
  const chosen = c.groups.map((name) => (name === 'Default' ? Default : groups[name]));
  const settings = { ...recorded, groups: chosen.length ? chosen : undefined };
  const found = calls[c.call](models[c.model], linked(c.value), c.property, settings);
  expect(found.map((v) => [v.path, v.constraint, v.message]).sort()).toEqual(
    c.violations.map((v) => [v.field, v.constraint, v.message]).sort(),
  );
});
