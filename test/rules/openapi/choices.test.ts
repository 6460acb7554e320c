import { createBoundForm, parseFormData, validate } from 'bound-form';
import { de } from 'bound-form/locales/de';
import { describe, expect, test } from 'vitest';
import { said } from '../../validation/found.js';
import { accepted, api, having, paths, ref, text, whole } from './documents.js';

const needs = (...required) => ({ required });
const modelOf = (schema) => api({ M: schema }).models.M;

test.each([
  [{ oneOf: [{ minimum: 2 }, { type: 'integer' }] }, [1, 2.5], [3, 1.5]],
  [
    {
      anyOf: [
        { ...text, maxLength: 1 },
        { ...text, format: 'email' },
      ],
    },
    ['a', 'a@b.c'],
    ['ab', 1],
  ],
  [
    {
      anyOf: [
        { ...text, format: 'date' },
        { ...whole, format: 'int64' },
      ],
    },
    ['2026-03-04', 5, '9007199254740993'],
    ['5'],
  ],
  [{ oneOf: [{ enum: ['a', 'b'] }, { enum: ['b', 'c'] }] }, ['a', 'c'], ['b', 'd']],
  [{ anyOf: [{ enum: ['a', 'bb'], maxLength: 1 }, { const: 'c' }] }, ['a', 'c'], ['bb']],
  [{ enum: [1, 5], minimum: 2 }, [5], [1]],
  [{ enum: ['a'], const: 'b' }, [], ['a', 'b']],
  [{ ...text, not: { pattern: '^admin' } }, ['ann'], ['admin2']],
  [{ ...whole, if: { minimum: 10 }, then: { multipleOf: 5 }, else: { minimum: 1 } }, [1, 15], [0, 12]],
  [{ type: 'array', prefixItems: [text], items: whole }, [['a', 1], []], [[1], ['a', 'b'], ['a', null]]],
  [{ type: 'array', items: [text], additionalItems: false }, [['a']], [[1], ['a', 1]]],
  [{ contains: whole, minContains: 2, maxContains: 2 }, [[1, 'a', 2]], [[1], [1, 2, 3]]],
  [
    { type: 'object', patternProperties: { '^x-': text }, additionalProperties: whole },
    [{ 'x-a': '', b: 1 }],
    [{ 'x-a': 1 }, { b: '' }],
  ],
  [{ type: 'object', propertyNames: { maxLength: 1 } }, [{ a: 1, bb: null }], [{ bb: 1 }, 'a']],
  [{ properties: { a: {} }, minProperties: 1 }, [{ b: 1 }], [{ a: null }]],
  [{ type: 'object', dependencies: { a: ['b'], b: needs('c') } }, [{ a: 1, b: 1, c: 1 }], [{ a: 1 }, { b: 1 }]],
  [{ const: { a: [1] } }, [{ a: [1], b: null }], [{ a: [2] }, { a: { 0: 1 } }]],
  [{ anyOf: [{ ...text, format: 'binary' }, whole] }, [new File([], 'a'), 1], ['a', {}]],
  [{ anyOf: [{ type: 'object' }, { enum: [''] }] }, [{}, ''], ['a']],
  [false, [], [1]],
])('%j is checked', (schema, valid, invalid) => {
  expect(accepted(schema, [...valid, ...invalid])).toEqual(valid);
  expect(api({ M: { properties: { p: schema } } }).warnings).toEqual([]);
});

test.each([
  ['a $ref', (rule) => ({ ...ref('Base'), ...rule })],
  ['an allOf', (rule) => ({ allOf: [ref('Base')], ...rule })],
  ['a reference in an allOf', (rule) => ({ allOf: [ref('Base'), rule] })],
])('a rule beside %s is checked', (_, beside) => {
  const Base = { properties: { a: text, b: text } };
  const rules = [
    { oneOf: [needs('a'), needs('b')] },
    { not: needs('a', 'b') },
    { if: needs('a'), then: { not: needs('b') } },
    { dependentRequired: { b: ['c'] } },
  ];
  for (const rule of rules)
    expect(accepted(beside(rule), [{ a: '' }, { a: '', b: '' }], { Base })).toEqual([{ a: '' }]);
});

describe('messages', () => {
  const Contact = modelOf({ properties: { email: text, phone: text }, oneOf: [needs('email'), needs('phone')] });

  test('name each field that would do, where null counts as missing', () => {
    expect(said(validate(Contact, { email: null }))).toEqual([
      'email: is required unless phone is given',
      'phone: is required unless email is given',
    ]);
    expect(validate(Contact, { email: 'a', phone: null })).toEqual([]);
  });

  test('name the field that is one too many', () => {
    const [violation] = validate(Contact, { email: 'a', phone: 'b' });
    expect(violation).toMatchObject({
      path: 'phone',
      constraint: 'oneOf',
      message: 'cannot be given together with email',
    });
    expect(said(validate(modelOf(having({ a: text }, { additionalProperties: false })), { a: '', b: 1 }))).toEqual([
      'b: is not allowed',
    ]);
  });

  test('are those of the alternative that the user has begun', () => {
    const M = modelOf({ anyOf: [having({ iban: text }), having({ number: text, rows: { items: { minimum: 1 } } })] });
    expect(said(validate(M, { rows: [1, 0] }))).toEqual([
      'number: must not be null',
      'rows[1]: must be greater than or equal to 1',
    ]);
  });

  test("come from the bundles, with the field's label", () => {
    const M = modelOf({ properties: { a: text, b: { ...text, title: 'Ort' } }, dependentRequired: { a: ['b'] } });
    expect(said(validate(M, { a: '' }, { locale: 'de', messages: { de } }))).toEqual(['b: Geben Sie einen Wert ein']);
    const root = { 'jakarta.validation.constraints.NotNull.message': '{label} fehlt' };
    expect(said(validate(M, { a: '' }, { messages: { root } }))).toEqual(['b: Ort fehlt']);
  });

  test('leave a name from the document as text', () => {
    const M = modelOf({ type: 'object', anyOf: [needs('${validatedValue}'), needs('b')] });
    expect(said(validate(M, {}))).toContain('b: is required unless ${validatedValue} is given');
  });
});

describe('a property that only a condition or an alternative names', () => {
  const M = modelOf({
    properties: { kind: text },
    if: having({ kind: { const: 'rent' } }),
    then: having({ months: { ...whole, minimum: 3 } }),
  });

  test('is a field of its type', async () => {
    const form = createBoundForm(M, { initial: { kind: 'rent' } });
    form.setText(form.fields.months, '12');
    expect(form.getDraft().months).toBe(12);
    const { value, violations } = await parseFormData(M, new URLSearchParams('kind=rent&months=2'));
    expect([value.months, ...said(violations)]).toEqual([2, 'months: must be greater than or equal to 3']);
  });

  test('is held to that type only where the condition holds', () => {
    expect(['rent', 'buy'].map((kind) => paths(M, { kind, months: 'x' }))).toEqual([['months'], []]);
  });
});

test('a form follows a choice as its fields are filled, and submits once one alternative is whole', async () => {
  const address = having({ zip: { ...whole, minimum: 5 }, city: text });
  const form = createBoundForm(modelOf({ oneOf: [having({ email: text }), having({ address })] }), { onSubmit() {} });
  const { email, address: fields } = form.fields;
  const after = async (field, typed) => {
    form.setText(field, typed);
    return [await form.submit(), ...form.getState().violations.map(({ path }) => path)];
  };
  expect(await after(email, '')).toEqual([false, 'email', 'address']);
  expect((await after(fields.zip, '3')).sort()).toEqual(['address.city', 'address.zip', false]);
  expect(await after(fields.city, 'Rome')).toEqual([false, 'address.zip']);
  expect(await after(fields.zip, '7')).toEqual([true]);
  expect(await after(email, 'a')).toEqual([false, 'address']);
});

test('a value that may also be the empty text keeps its type', async () => {
  const M = modelOf({
    properties: {
      n: {
        anyOf: [
          { ...whole, minimum: 1 },
          { ...text, enum: [''] },
        ],
      },
    },
  });
  expect([2, '', 0, 'a'].map((n) => paths(M, { n }).length)).toEqual([0, 0, 1, 1]);
  expect((await parseFormData(M, new URLSearchParams('n=2'))).value).toEqual({ n: 2 });
});

test('a keyword that is left to the server never makes a choice refuse', () => {
  const [uri, ip] = ['uri', 'ipv4'].map((format) => ({ ...text, format }));
  for (const schema of [{ oneOf: [uri, ip] }, { not: uri }, { if: uri, then: false }]) {
    expect(accepted(schema, ['a'])).toEqual(['a']);
    expect(api({ M: { properties: { p: schema } } }).warnings[0].message).toBe('the format uri is not checked');
  }
  expect(accepted({ oneOf: [uri, ip] }, [1])).toEqual([]);
});

test('a closed base allows what its child declares, and says so', () => {
  const Base = having({ a: text }, { additionalProperties: false });
  const { models, warnings } = api({ Base, Child: { allOf: [ref('Base')], properties: { b: text } } });
  expect([{ b: '' }, { c: '' }].map((more) => paths(models.Child, { a: '', ...more }))).toEqual([[], ['c']]);
  expect(warnings).toMatchObject([{ model: 'Child', constraint: 'additionalProperties' }]);
});

describe('a recursive choice', () => {
  const Tree = { anyOf: [whole, { type: 'array', items: ref('Tree') }] };

  test('is checked at every level', () => {
    const { M } = api({ Tree, M: { properties: { p: ref('Tree') } } }).models;
    expect(paths(M, { p: [1, [[2, 'x']]] })).toEqual(['p[1][0][1]']);
  });

  test('ends on a value that holds itself, and refuses one that is too deep', () => {
    const loop = [1];
    loop.push(loop);
    const deep = Array.from({ length: 20_000 }).reduce((inner) => [inner], 1);
    expect(accepted(ref('Tree'), [loop, deep], { Tree }).map((value) => value === loop)).toEqual([true]);
  });
});
