import * as b from 'bound-form';
import { loadRules, matchesSchema, multipleOf, toRules } from 'bound-form/rules';
import { expect, test } from 'vitest';
import { compileErrors, workspace } from './workspace.js';

const severity = 'warning';
const Address = b.model({ city: b.string() }, { name: 'Address' });
const User = b.model(
  {
    name: b.string(b.notBlank({ severity }), b.size({ max: 1, severity: 'error' }), b.email({ severity })),
    code: b.string(b.compose('Code', [b.notNull(), b.pattern(/a/)], { severity })),
    nick: b.string(b.compose('Nick', [b.notNull({ severity }), b.size({ min: 2 })])),
    count: b.integer(multipleOf(2, { severity })),
    home: b.nested(Address, b.nullWhenEmpty()),
    work: b.nested(Address, b.nullWhenEmpty(false)),
  },
  { constraints: [matchesSchema('required', { required: ['home'] }, { severity })] },
);

const severities = (model) =>
  ['', ...Object.keys(model.properties)].map((path) => b.describeConstraints(model, path).map((one) => one.severity));

/** The rules as `loadRules` gives them, and as a generated module does. */
async function bothWays(rules) {
  const space = workspace({ 'in.json': rules });
  for (const out of ['./out.ts', './out.json']) await space.run('generate', './in.json', '--out', out);
  return { space, models: [await import(space.path('out.ts')), loadRules(JSON.parse(space.read('out.json'))).models] };
}

test('warnings and nullWhenEmpty come back from rules and from a module', async () => {
  const rules = toRules({ User });
  const { space, models } = await bothWays(rules);
  for (const { User: Loaded } of models) {
    expect(b.validate(Loaded, { name: '  ', count: 1 }).map((one) => one.constraint)).toEqual(['Size']);
    expect(severities(Loaded)).toEqual(severities(User));
    expect([Loaded.properties.home.nullWhenEmpty, Loaded.properties.work.nullWhenEmpty]).toEqual([true, false]);
    expect(toRules({ User: Loaded })).toEqual(rules);
  }
  expect(space.read('out.ts')).toMatch(/name: string \| null;\s+code: string \| null;\s+nick: string \| null/);
  expect(compileErrors(space.path('out.ts'))).toEqual([]);
}, 60_000);

test.each([
  [2, b.string(b.notNull({ severity }))],
  [2, b.list(b.nested(Address, b.nullWhenEmpty(false)))],
  [1, b.string(b.notNull({ severity: 'error' }))],
])('they need version 2 of the format (%#)', (version, p) => {
  expect(toRules({ A: b.model({ p }) }).version).toBe(version);
});

test("an annotation's own attribute called severity makes no warning", async () => {
  const registry = b.createRegistry();
  registry.register({ constraint: 'Audit', attributes: ['severity'], checker: (spec) => () => !spec.severity });
  const rules = { version: 1, models: { A: { properties: {}, constraints: [{ type: 'Audit', severity }] } } };
  const { models } = await bothWays(rules);
  // Modules from release 0.1.0 write it so.
  const Released = b.model({}, { constraints: [b.constraint('Audit', { severity })] });
  for (const A of [...models.map((each) => each.A), Released]) expect(b.validate(A, {}, { registry })).toHaveLength(1);
  for (const { A } of models) expect(toRules({ A })).toEqual(rules);
});

test('a misspelt severity is refused', () => {
  const rules = { models: { A: { properties: {}, constraints: [{ type: 'NotNull', $severity: 'warn' }] } } };
  expect(() => loadRules(rules)).toThrow('constraints[0].$severity: must be "warning", or left out, not "warn"');
});
