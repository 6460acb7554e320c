import { fromOpenApi } from 'bound-form/rules';
import { describe, expect, test } from 'vitest';
import { accepted, api, having, paths, ref, text, whole } from './documents.js';

const kindOf = (p) => {
  const { models, warnings } = api({ M: { properties: { p } } });
  return [models.M.properties.p.kind, ...warnings];
};

test.each([
  [{ ...text, contentMediaType: 'application/octet-stream' }, 'file'],
  [{ contentMediaType: 'image/png' }, 'file'],
  [{ anyOf: [{ ...text, contentMediaType: 'application/pdf' }, { type: 'null' }] }, 'file'],
  [{ ...text, contentMediaType: 'image/png', contentEncoding: 'base64' }, 'string'],
  [{ ...text, contentMediaType: 'application/json' }, 'string'],
  [{ type: ['integer', 'string'], format: 'int32', pattern: '^-?(?:0|[1-9]\\d*)$' }, 'int32'],
  [{ format: 'int32', pattern: '^-?(?:0|[1-9]\\d*)$' }, 'int32'],
  [{ type: ['null', 'integer', 'string'], format: 'int64' }, 'long'],
  [{ type: ['number', 'string'], format: 'double', pattern: '^\\d+$' }, 'number'],
  [{ ...text, format: 'int64' }, 'string'],
])('%j is a %s', (schema, kind) => expect(kindOf(schema)).toEqual([kind]));

test.each([
  [{ type: ['string', 'null'] }, text, ['n']],
  [{ ...text, nullable: true }, text, ['n']],
  [{ anyOf: [text, { type: 'null' }] }, text, ['n']],
  [text, { type: ['string', 'null'] }, ['n']],
  [{ type: ['string', 'null'] }, { maxLength: 5 }, []],
  [{ allOf: [ref('Name'), { nullable: true }] }, {}, []],
  [{ allOf: [ref('Name')], nullable: true }, ref('Name'), ['n']],
])('a base with %j and a child that requires %j miss %j', (inBase, inChild, missed) => {
  const schemas = {
    Name: text,
    Base: { properties: { n: inBase } },
    Child: { allOf: [ref('Base'), having({ n: inChild })] },
  };
  expect(paths(api(schemas).models.Child, {})).toEqual(missed);
});

describe('a request body', () => {
  const withBody = (content) =>
    fromOpenApi({ openapi: '3.1.0', paths: { '/a': { post: { requestBody: { content } } } } });
  const json = (schema) => ({ 'application/json': { schema } });
  const [A, B] = [having({ a: text }), having({ b: text })];

  test.each([
    ['is only a choice', json({ oneOf: [A, B] }), ['a', 'b']],
    ['may also be a list', json({ oneOf: [A, { type: 'array' }] }), ['a']],
    ['lists text first', { 'text/plain': { schema: text }, ...json(A) }, ['a']],
    ['lists XML first', { 'application/xml': { schema: B }, 'application/vnd.x+json': { schema: A } }, ['a']],
  ])('that %s has a model', (_, content, missed) => {
    expect(paths(withBody(content).models.PostARequest, {})).toEqual(missed);
  });

  test('that is a list has a model for its items, unless they have a name', () => {
    expect(paths(withBody(json({ type: 'array', items: A })).models.PostARequestItem, {})).toEqual(['a']);
    const requestBody = { content: json({ type: 'array', items: ref('A') }) };
    const document = { openapi: '3.1.0', components: { schemas: { A } }, paths: { '/a': { post: { requestBody } } } };
    expect(Object.keys(fromOpenApi(document).models)).toEqual(['A']);
  });

  test('that is a choice without properties has a warning', () => {
    expect(withBody(json({ oneOf: [text, whole] })).warnings).toMatchObject([
      { model: 'PostARequest', constraint: 'oneOf' },
    ]);
  });

  test('of OpenAPI 3.2 may be a shared media type, under any method', () => {
    const requestBody = { content: { 'application/json': { $ref: '#/components/mediaTypes/A' } } };
    const { models } = fromOpenApi({
      openapi: '3.2.0',
      components: { mediaTypes: { A: { schema: A }, B: { schema: B } } },
      paths: {
        '/a': { query: { requestBody }, additionalOperations: { COPY: { requestBody: { content: json(B) } } } },
      },
    });
    expect(Object.keys(models)).toEqual(['QueryARequest', 'CopyARequest']);
  });
});

describe('a reference', () => {
  const inner = (id, n) => ({
    $id: id,
    properties: { n: { $ref: '#/$defs/n' }, m: { $ref: '#it' } },
    $defs: { n: { ...n, $anchor: 'it' } },
  });

  test('starts from the nearest $id', () => {
    const { models } = api({ A: inner('https://example.com/a', text), B: inner('urn:example:b', whole) });
    expect(['A', 'B'].map((name) => paths(models[name], { n: 1, m: 1 }))).toEqual([['n', 'm'], []]);
  });

  test('may name another $id relative to it', () => {
    const others = { Name: { $id: 'https://example.com/types/name', ...text } };
    expect(accepted({ $id: 'https://example.com/forms/a', $ref: '../types/name' }, ['a', 1], others)).toEqual(['a']);
  });

  test('still reaches the whole document from under an $id', () => {
    expect(accepted({ $id: 'a', ...ref('Name') }, ['a', 1], { Name: text })).toEqual(['a']);
  });

  test.each([
    ['itself', ref('Gone')],
    ['a base', { allOf: [ref('Gone')] }],
    ['a property', having({ a: ref('Gone') })],
    ['an alternative', { type: 'object', not: { properties: { a: ref('Deep') } } }],
  ])('that is broken in %s matters only to those who need it', (_, Broken) => {
    const Deep = { not: { properties: { a: ref('Gone') } } };
    const schemas = { Good: having({ a: text }), User: having({ b: ref('Broken') }), Broken, Deep };
    expect(Object.keys(api(schemas, { include: ['Good'] }).models)).toEqual(['Good']);
    for (const include of [undefined, ['Broken'], ['User']])
      expect(() => api(schemas, { include })).toThrow('points to nothing');
  });
});
