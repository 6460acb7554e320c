import { createRegistry, validate, validateValue } from 'bound-form';
import { loadRules } from 'bound-form/rules';
import { beforeAll, describe, expect, test, vi } from 'vitest';

beforeAll(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));

const withProperty = (p, rest = {}) => ({ ...rest, models: { M: { properties: { p } }, ...rest.models } });
const withConstraint = (constraint, type = 'String') => withProperty({ type, constraints: [constraint] });
const found = (rules, value, settings) =>
  validate(loadRules(rules).models.M, { p: value }, settings).map((v) => `${v.path} ${v.constraint}: ${v.message}`);

describe('loading', () => {
  const Leaf = { properties: { a: { type: 'String', constraints: [{ type: 'NotNull' }] } } };

  test('validation enters a model only with valid', () => {
    expect(found(withProperty({ type: 'Leaf' }, { models: { Leaf } }), {})).toEqual([]);
    expect(found(withProperty({ type: 'Leaf[]', valid: true }, { models: { Leaf } }), [{}])).toEqual([
      'p[0].a NotNull: must not be null',
    ]);
  });

  test('a model hides a built-in type of its name, unless that is written with $', () => {
    const kind = (type) =>
      loadRules(withProperty({ type }, { models: { File: Leaf, 'Page<A,B>': Leaf } })).models.M.properties.p.kind;
    expect(['File', '$File', 'Page<A,B>'].map(kind)).toEqual(['nested', 'file', 'nested']);
  });

  test('a discriminator value picks the submodel that is listed for it', () => {
    const models = {
      Base: { discriminator: 'is', submodels: { leaf: 'Leaf' }, properties: {} },
      Leaf: { ...Leaf, extends: 'Base' },
    };
    const rules = withProperty({ type: 'Base', valid: true }, { models });
    expect(found(rules, { is: 'leaf' })).toHaveLength(1);
    expect(found(rules, { is: 'Leaf' })).toEqual([]);
  });

  test("messages use Java's expressions, labels and the file's bundles", () => {
    const constraints = [{ type: 'Size', max: 1, message: '{long}' }];
    const rules = withProperty(
      { type: 'String', label: 'Code', constraints },
      { messages: { de: { long: "{label}: ${max > 1 ? 'n' : 'ein'} Zeichen" } } },
    );
    expect(found(rules, 'ab', { locale: 'de', messages: loadRules(rules).messages })).toEqual([
      'p Size: Code: ein Zeichen',
    ]);
  });

  test('a constraint by name warns until a checker is registered, which gets its attributes', () => {
    const rules = withConstraint({
      type: 'Starts',
      when: 'A',
      typeAttribute: 'x',
      message: 'needs {when}{type}',
      $source: { file: 'M.java', line: 3 },
    });
    expect(loadRules(rules).warnings).toMatchObject([
      { model: 'M', property: 'p', constraint: 'Starts', source: { line: 3 } },
    ]);
    expect(found(rules, 'B')).toEqual([]);
    const registry = createRegistry();
    registry.register({
      constraint: 'Starts',
      attributes: ['when'],
      checker: (spec) => (value) => value.startsWith(spec.when),
    });
    expect(found(rules, 'B', { registry })).toEqual(['p Starts: needs Ax']);
  });

  test('a composed constraint reports its parts, or itself once', () => {
    const sku = { type: 'Sku', message: 'is no SKU', $parts: [{ type: 'NotBlank' }, { type: 'Size', min: 2, max: 3 }] };
    expect(found(withConstraint(sku), '')).toHaveLength(2);
    expect(found(withConstraint({ ...sku, $single: true }), '')).toEqual(['p Sku: is no SKU']);
    expect(loadRules(withConstraint(sku)).warnings).toEqual([]);
  });

  test.each([
    [{ type: 'AssertTrue', $serverOnly: 'It has logic.' }, 'Boolean', false, 'It has logic.'],
    [{ type: 'Size', min: 2 }, 'Integer', 5, 'Size cannot check a property of the kind int32.'],
  ])('%j on %s refuses nothing, and warns', (constraint, type, value, message) => {
    const { models, warnings } = loadRules(withConstraint(constraint, type));
    expect(validateValue(models.M, 'p', value)).toEqual([]);
    expect(warnings).toEqual([{ model: 'M', property: 'p', constraint: constraint.type, message }]);
  });

  test('names that every object has are ordinary names', () => {
    const { models } = loadRules({
      models: { ['__proto__']: Leaf, toString: { properties: { constructor: { type: '__proto__' } } } },
    });
    expect(Object.keys(models)).toEqual(['__proto__', 'toString']);
    expect(models.valueOf).toBeUndefined();
  });
});

describe('a broken file', () => {
  const loop = { type: 'List' };
  loop.elements = loop;
  const chain = Object.fromEntries(
    Array.from({ length: 20_000 }, (_, index) => [`G${index}`, { extends: [`G${index + 1}`] }]),
  );
  const at = 'rules.models.M.properties.p';

  test.each([
    ['rules: must be an object, not null', null],
    ['rules: must be an object, not text. Parse the JSON first', '{}'],
    ['rules: is an OpenAPI document. Use fromOpenApi', { openapi: '3.1.0' }],
    ['rules.models: is missing', {}],
    ['rules.version: 3 is unknown; this bound-form reads versions 1 and 2', { version: 3, shapes: [] }],
    ['rules.version: must be the number 2, without quotes', { version: '2', models: {} }],
    [`${at}.type: is missing`, withProperty({})],
    [`${at}.constraint: is not one of the keys`, withProperty({ type: 'String', constraint: [] })],
    [`${at}.valid: must be true or false, not "yes"`, withProperty({ type: 'M', valid: 'yes' })],
    [`${at}.elements.type: "constructor" is not a model`, withProperty({ type: 'List<constructor>' })],
    [`${at}.type: Map takes 2 type arguments`, withProperty({ type: 'Map<String>' })],
    [`${at}.elements: needs a list, set or map, not String`, withProperty({ type: 'String', elements: {} })],
    [`${at}.values: is missing`, withProperty({ type: 'Enum' })],
    [`${at}: is nested more than 100 levels deep`, withProperty(loop)],
    [`${at}: has a type that is nested too deep`, withProperty({ type: `String${'[]'.repeat(500_000)}` })],
    [
      `${at}.constraints[0].groups[0]: there is no group "Creat"`,
      withConstraint({ type: 'NotNull', groups: ['Creat'] }),
    ],
    [
      `${at}.constraints[0]: Size has no attribute maximum. It has min, max.`,
      withConstraint({ type: 'Size', maximum: 1 }),
    ],
    [`${at}.constraints[0]: Size needs 0 <= min <= max`, withConstraint({ type: 'Size', min: 2, max: 1 })],
    [
      `${at}.constraints[0]: DecimalMin needs a boolean as its inclusive`,
      withConstraint({ type: 'DecimalMin', value: '1', inclusive: 'false' }),
    ],
    [`${at}.constraints[0]: Pattern needs a valid Java regexp`, withConstraint({ type: 'Pattern', regexp: '(' })],
    [`${at}.constraints[0].$single: needs $parts`, withConstraint({ type: 'Sku', $single: true })],
    [
      'rules.groups.B.sequence[0]: the groups form a cycle: A → B → A',
      { groups: { A: { sequence: ['B'] }, B: { sequence: ['A'] } }, models: {} },
    ],
    ['more than 100 groups build on each other', { groups: chain, models: {} }],
    [
      'rules.groups.A: cannot have both extends and sequence',
      { groups: { A: { extends: [], sequence: [] } }, models: {} },
    ],
    [
      'rules.models["a.b"].extends: the models form a cycle: a.b → a.b',
      { models: { 'a.b': { extends: 'a.b', properties: {} } } },
    ],
    [
      'rules.models.A.submodels.b: there is no model "B"',
      { models: { A: { discriminator: 'is', submodels: { b: 'B' }, properties: {} } } },
    ],
    ['rules.models.A: The defaultSequence of A must list', { models: { A: { defaultSequence: [], properties: {} } } }],
    [
      'rules.models.A.properties.__proto__: cannot be',
      { models: { A: { properties: { ['__proto__']: { type: 'String' } } } } },
    ],
  ])('throws %s', (message, rules) => {
    expect(() => loadRules(rules)).toThrow(message);
  });
});
