import { validate, validateValue } from 'bound-form';
import { fromOpenApi } from 'bound-form/rules';
import { beforeAll, describe, expect, test, vi } from 'vitest';

beforeAll(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));

const api = (schemas, options) => fromOpenApi({ openapi: '3.1.0', components: { schemas } }, options);
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const withSchema = (p, options) => api({ M: { properties: { p } } }, options);
const paths = (model, value) => validate(model, value).map((violation) => violation.path);

describe('keywords', () => {
  test.each([
    [{ type: 'string', minLength: 2, maxLength: 3 }, ['ab', '😀😀😀', null], ['😀', 'abcd', 12]],
    [{ type: 'string', pattern: '[A-Z]{2}' }, ['xABx', 'x\nAB'], ['AxB']],
    [{ type: 'string', pattern: '^a|b$' }, ['ax', 'xb'], ['xa', 'bx']],
    [{ type: 'string', pattern: '^a\\$' }, ['a$x'], ['a']],
    [{ type: 'string', pattern: '^\\p{L}+$' }, ['Zoë'], ['p{L}', 'a\n']],
    [{ type: 'string', pattern: '^\\d\\-\\d$' }, ['1-2'], ['12']],
    [{ type: 'string', pattern: '^(?i:all)$' }, ['ALL'], ['al']],
    [{ type: 'string', pattern: '\\p{Alnum}\\z' }, ['-a'], ['a-', 'p{Alnum}z-']],
    [{ type: 'string', format: 'email' }, ['a@b.c'], ['a']],
    [{ type: 'string', format: 'uuid' }, ['0190B2A0-7c1d-7abc-9def-0123456789ab'], ['0190b2a0']],
    [{ type: 'string', format: 'date', minLength: 1 }, ['2026-03-04'], ['2026-02-30']],
    [{ type: 'string', format: 'date-time' }, ['2026-03-04T10:00:00+01:00'], ['2026-03-04']],
    [{ type: 'integer', format: 'int32' }, [2147483647], [2147483648, 1.5]],
    [{ type: 'integer', minimum: 0, exclusiveMinimum: true, maximum: 5, exclusiveMaximum: false }, [1, 5], [0, 6]],
    [{ type: 'number', exclusiveMinimum: 0.5, exclusiveMaximum: 2, minimum: 0 }, [0.6], [0.5, 2]],
    [{ type: 'number', multipleOf: 0.05 }, [0.15, 1.1, -20, 0, 1e300], [0.12, 0.051, 1e-300]],
    [{ type: 'integer', multipleOf: 300 }, [900], [100, 30]],
    [{ type: 'integer', enum: ['1', 2] }, [1, 2], [3]],
    [{ const: false }, [false], [true]],
    [{ oneOf: [{ const: 'a' }, { enum: ['b'] }] }, ['a', 'b'], ['c']],
    [{ anyOf: [{ type: 'string', maxLength: 1 }, { type: 'null' }] }, ['a'], ['ab']],
    [
      {
        allOf: [
          { type: 'number', maximum: 5 },
          { type: 'integer', maximum: 3 },
        ],
      },
      [3],
      [4, 1.5],
    ],
    [
      { type: 'array', items: { type: 'integer' }, maxItems: 2, uniqueItems: true },
      [[1, 2]],
      [[1, 1], [1, 2, 3], [null]],
    ],
    [
      { type: 'object', additionalProperties: { type: 'boolean' }, maxProperties: 1 },
      [{ a: true }],
      [{ a: 1 }, { a: true, b: true }],
    ],
    [{ required: ['a'], properties: { a: {} } }, [{ a: [] }], [{}]],
    [{ type: ['string', 'number'] }, ['a', 1], [true]],
    [{ oneOf: [{ type: 'string' }, { type: 'number' }] }, ['a', 1], [[]]],
    [{ not: { const: 1 } }, [2, '1'], [1]],
    [{ type: 'array', enum: [['a']] }, [['a']], [['b'], []]],
    [{ type: 'array', contains: { const: 1 } }, [[2, 1]], [[2]]],
    [{ properties: { a: {} }, additionalProperties: false }, [{ a: 1, b: null }], [{ b: 1 }]],
    [{ properties: { a: {} }, dependentRequired: { a: ['b'] } }, [{ a: null }, { a: 1, b: 1 }], [{ a: 1, b: null }]],
    [true, [1, {}], []],
  ])('%j is checked', (schema, valid, invalid) => {
    const { models, warnings } = withSchema(schema);
    expect([...valid, ...invalid].filter((value) => validate(models.M, { p: value }).length === 0)).toEqual(valid);
    expect(warnings).toEqual([]);
  });

  test.each([
    ['format', { type: 'string', format: 'uri' }],
    ['pattern', { type: 'number', pattern: '\\d' }],
    ['Pattern', { type: 'string', pattern: 'a)(b' }],
    ['properties', { properties: { ['__proto__']: {} } }],
  ])('%s gives a warning in %j', (constraint, schema) => {
    expect(withSchema(schema).warnings.map((warning) => warning.constraint)).toEqual([constraint]);
  });

  test('required refuses null, but not on a nullable or read-only property', () => {
    const properties = {
      a: { type: 'string' },
      b: { type: 'string', minLength: 1 },
      c: { type: 'string', pattern: '\\S' },
      d: { type: ['string', 'null'] },
      e: { type: 'string', nullable: true },
      f: { type: 'string', readOnly: true },
    };
    const { M } = api({ M: { required: [...'abcdefg'], properties } }).models;
    expect(validate(M, {}).map((v) => `${v.path} ${v.constraint}`)).toEqual([
      'a NotNull',
      'b NotEmpty',
      'c NotBlank',
      'g NotNull',
    ]);
  });

  test('2147483647 is never shown', () => {
    const { M } = withSchema({ type: 'string', minLength: 2, maxLength: 2147483647 }).models;
    expect(validateValue(M, 'p', 'a')[0].message).toBe('length must be at least 2');
  });

  test('wholePatterns anchors every pattern but the one for not blank', () => {
    const passes = (pattern, value) =>
      paths(withSchema({ pattern }, { wholePatterns: true }).models.M, { p: value }).length === 0;
    expect([passes('[A-Z]+', 'AB'), passes('[A-Z]+', 'ABc'), passes('\\S', 'a b')]).toEqual([true, false, true]);
  });
});

describe('structure', () => {
  const child = (base, name) => ({
    allOf: [ref(base), { required: [name], properties: { [name]: { type: 'integer' } } }],
  });
  const kind = { required: ['kind'], properties: { kind: { type: 'string' } } };

  test('a parent and children that name each other become submodels', () => {
    const discriminator = { propertyName: 'kind', mapping: { cat: '#/components/schemas/Cat' } };
    const { models, warnings } = api({
      Pet: { ...kind, discriminator, oneOf: [ref('Cat'), ref('Dog')] },
      Cat: child('Pet', 'lives'),
      Dog: child('Pet', 'tricks'),
      Pug: child('Dog', 'folds'),
    });
    expect(['cat', 'Dog', 'Pug', 'fish'].map((value) => paths(models.Pet, { kind: value }))).toEqual([
      ['lives'],
      ['tricks'],
      ['tricks', 'folds'],
      ['kind'],
    ]);
    expect(paths(models.Dog, { kind: 'cat' })).toEqual(['tricks']);
    expect(paths(models.Dog, { kind: 'Pug', tricks: 1 })).toEqual(['folds']);
    expect(warnings).toEqual([]);
  });

  test("an alternative that does not inherit is picked by its constant, and keeps the parent's rules", () => {
    const { models } = api({
      Payment: {
        required: ['sum'],
        properties: { sum: { type: 'number' } },
        discriminator: { propertyName: 'by' },
        oneOf: [ref('Card')],
      },
      Card: { required: ['number'], properties: { by: { const: 'card' }, number: { type: 'string' } } },
    });
    expect(paths(models.Payment, { by: 'card' }).sort()).toEqual(['number', 'sum']);
  });

  test('a wrapped reference is the model that it names, also in a cycle', () => {
    const { models } = api({
      Node: {
        required: ['id'],
        properties: { id: { type: 'string' }, next: { allOf: [ref('Node')], nullable: true }, tree: ref('Tree') },
      },
      Tree: { type: 'array', items: ref('Tree') },
    });
    expect(Object.keys(models)).toEqual(['Node']);
    expect(paths(models.Node, { id: 'a', next: { id: 'b', next: {} }, tree: [[[[]]]] })).toEqual(['next.next.id']);
  });

  test('request bodies and the definitions of OpenAPI 2.0 become models', () => {
    const parameters = [{ in: 'body', schema: kind }];
    expect(
      Object.keys(
        fromOpenApi({
          swagger: '2.0',
          definitions: { A: kind },
          paths: { '/pets/{id}': { put: { parameters: [{ in: 'body', schema: { ...kind } }] } } },
        }).models,
      ),
    ).toEqual(['A', 'PutPetsIdRequest']);
    const post = { operationId: 'addPet', requestBody: { content: { 'application/json': parameters[0] } } };
    expect(Object.keys(fromOpenApi({ openapi: '3.0.3', paths: { '/pets': { post } } }).models)).toEqual([
      'AddPetRequest',
    ]);
  });

  test('a JSON Schema is named for its title, and refers by pointer, anchor and $id', () => {
    const { models, enums } = fromOpenApi({
      title: 'Sign up',
      properties: {
        a: { $ref: '#/$defs/a~1b' },
        b: { $ref: '#short' },
        c: { $ref: 'urn:example:size' },
        self: { $ref: '#' },
      },
      $defs: { 'a/b': { $anchor: 'short', maxLength: 1 }, Size: { $id: 'urn:example:size', enum: ['S'] } },
    });
    expect(paths(models.SignUp, { a: 'xx', b: 'xx', self: { c: 'M' } })).toEqual(['a', 'b', 'self.c']);
    expect(enums.Size).toEqual(['S']);
  });

  test('include keeps a model and what it refers to', () => {
    const { models } = api({ A: { properties: { b: ref('B') } }, B: kind, C: { ...kind } }, { include: ['A'] });
    expect(Object.keys(models)).toEqual(['A', 'B']);
  });
});

describe('a broken document', () => {
  test.each([
    [
      '#/components/schemas/M/properties/p/$ref: "https://example.invalid/a" is remote',
      { $ref: 'https://example.invalid/a' },
    ],
    ['"//example.invalid/a" is remote', { $ref: '//example.invalid/a' }],
    ['"pet.yaml" is in another file', { $ref: 'pet.yaml' }],
    ['"#/constructor" points to nothing', { $ref: '#/constructor' }],
    ['leads round in a cycle', ref('M/properties/p')],
    ['p/type: "text" is not one of', { type: 'text' }],
    ['p/maximum: must be a number, not "many"', { maximum: 'many' }],
    ['p: minLength 2 is above maxLength 1', { minLength: 2, maxLength: 1 }],
    ['p: must be a schema, not "string"', 'string'],
  ])('throws %s', (message, schema) => {
    expect(() => withSchema(schema)).toThrow(message);
  });

  test('text and unknown versions are refused', () => {
    expect(() => fromOpenApi('openapi: 3.1.0')).toThrow('must be a parsed OpenAPI document');
    expect(() => fromOpenApi({ openapi: '4.0.0' })).toThrow('version "4.0.0" is unknown');
  });
});
