import { list, map, model, nested, readServerErrors, string } from 'bound-form';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';

const Order = model({
  name: string(),
  title: string(),
  lines: list(nested(model({ sku: string() }))),
  address: nested(model({ city: string() })),
  prices: map(string(), string()),
});
const readWith = (of, body) =>
  readServerErrors(JSON.stringify(body), of).map(({ path, message }) => `${path}|${message}`);
const gives = (_, body, wanted) => expect(readWith(Order, body)).toEqual(wanted);

describe('a map by field', () => {
  const names = ['status', 'type', 'code', 'path', 'description', 'reason', 'detail', 'details', 'message', 'error'];
  test.each(names)('may have a field named %s that the model lacks', (key) => {
    expect(readWith(Order, { name: ['A'], [key]: ['B'] })).toEqual(['name|A', '|B']);
    expect(readWith(Order, { title: ['A'], [key]: { city: ['B'] } })).toEqual(['title|A', '|B']);
    expect(readWith(Order, { name: ['A'], [key]: [{}, { sku: ['B'] }] })).toEqual(['name|A', '|B']);
    expect(readWith(Order, { lines: [{}, { sku: ['A'] }], [key]: ['B'] })).toEqual(['lines[1].sku|A', '|B']);
    expect(readWith(Order, { error: { name: ['A'], [key]: [{ message: 'B', code: 'x' }] } })).toEqual(['name|A', '|B']);
  });

  test.each([
    ['a list of errors', { name: ['A'], errors: ['B'] }, ['name|A', '|B']],
    [
      'errors by field',
      { name: ['A'], errors: [{ field: 'address.city', message: 'B' }] },
      ['name|A', 'address.city|B'],
    ],
    ['no errors', { name: [{ message: 'A', code: 'x' }], errors: [] }, ['name|A']],
    ['errors, in a row', { lines: [{}, { sku: ['A'] }], errors: ['B'] }, ['lines[1].sku|A', '|B']],
    ['errors, inside a reply', { error: { name: ['A'], errors: ['B'] } }, ['name|A', '|B']],
    ['a status and a text', { status: 400, detail: 'B', address: { city: ['A'] } }, ['address.city|A', '|B']],
  ])('keeps its messages beside %s', gives);

  test('is not a list that was sent, beside errors', () => {
    expect(readWith(model({ tags: list(string()) }), { tags: ['red'], errors: ['B'] })).toEqual(['|B']);
  });

  test('is known by its lists when there is no model', () => {
    expect(readWith(undefined, { name: ['A'], status: ['B'] })).toEqual(['name|A', 'status|B']);
    expect(readWith(undefined, { message: ['A'] })).toEqual(['|A']);
  });

  test.each([
    ['errors beside what was sent', { errors: { name: ['A'] }, lines: [{ sku: 'ab' }] }, ['name|A']],
    [
      'details beside what was sent',
      { details: [{ field: 'name', message: 'A' }], address: { city: 'Ulm' } },
      ['name|A'],
    ],
    ['a wrapped map beside what was sent', { error: { name: ['A'] }, address: { city: 'Ulm' } }, ['name|A']],
    ['a reply of unknown shape', { id: 'E42', why: ['Too late'] }, ['|Too late']],
    ['texts beside a stack', { message: ['name must be set'], trace: ['one', 'two'] }, ['name|must be set']],
  ])('is not %s', gives);
});

describe('JHipster and other Java servers', () => {
  const type = 'https://www.jhipster.tech/problem/constraint-violation';
  const printed = "400 BAD_REQUEST, ProblemDetailWithCause[type='about:blank', title='Has an ID', status=400]";
  const on = (field) => [{ field, message: 'must be set' }];
  test.each([
    ['a row that the model lacks', { type, fieldErrors: on('gifts[0].name') }, ['|gifts.0.name: must be set']],
    ['an object that it lacks', { type, fieldErrors: on('payer.bank.name') }, ['|payer.bank.name: must be set']],
    ["a row in Zalando's format", { type, violations: on('gifts[0].name') }, ['|gifts.0.name: must be set']],
    [
      "a row in Quarkus's",
      { title: 'Constraint Violation', violations: on('lines[0].sku') },
      ['lines[0].sku|must be set'],
    ],
    ['a business error', { title: 'Has an ID', status: 400, detail: printed, message: 'error.id' }, ['|Has an ID']],
    ['a reason after the status', { status: 409, detail: '409 CONFLICT "Sold out"' }, ['|Sold out']],
    ['only the status', { status: 404, title: 'Not Found', detail: '404 NOT_FOUND' }, ['|Not Found']],
    ['a text that starts with a number', { status: 400, detail: '100 EUR is too much' }, ['|100 EUR is too much']],
  ])('%s', gives);

  test('a property that Quarkus cannot read gets the fallback, and never the refused value', () => {
    const read = (attributeName) =>
      readServerErrors({ objectName: 'Order', attributeName, line: 1, column: 9, value: 'my text' }, Order, 'Fehler');
    expect(read('lines[0].sku')).toEqual([{ path: 'lines[0].sku', message: 'Fehler' }]);
    expect(read('payer.name')).toEqual([{ path: '', message: 'payer.name: Fehler' }]);
  });
});

describe('GraphQL', () => {
  const refused = (extensions, message = 'A') => ({ data: null, errors: [{ message, path: ['save'], extensions }] });
  const javaPath = ['save', 'order', 'address', 'city'];
  test.each([
    ['a response path that is also a field', { data: null, errors: [{ message: 'A', path: ['name'] }] }, ['|A']],
    ['the list of errors alone', [{ message: 'A', path: ['name'], locations: [] }], ['|A']],
    ['extensions without a field', refused({ code: 'FORBIDDEN', stacktrace: ['Error: A', '    at x'] }), ['|A']],
    ['the text of an inner exception', refused({ exception: { message: 'B' } }), ['|A']],
    ['a path under input', refused({ path: ['input', 'lines', 0, 'sku'] }), ['lines[0].sku|A']],
    ['an unknown argument', refused({ field: 'payer.name' }), ['|A']],
    ["Apollo's argumentName", refused({ argumentName: 'name' }), ['name|A']],
    ['a list of names', refused({ invalidArgs: ['name', 'title'] }), ['name|A', 'title|A']],
    ['a map of fields', refused({ fields: { name: 'B' } }), ['name|B']],
    ['a list of fields', refused({ fields: [{ field: 'name', message: 'B' }] }), ['name|B']],
    ['extensions that are a map', refused({ code: 'X', name: ['B'] }), ['name|B']],
    ['a map under validation', refused({ validation: { 'input.lines.0.sku': ['B'] } }), ['lines[0].sku|B']],
    ['issues', refused({ issues: [{ path: ['input', 'name'], message: 'B' }] }), ['name|B']],
    ['SmallRye', refused({ 'violation.propertyPath': javaPath, 'violation.message': 'B' }), ['address.city|B']],
    ['violations', refused({ violations: [{ propertyPath: javaPath, message: 'B' }] }), ['address.city|B']],
    ['a validated path', refused({ classification: { validatedPath: javaPath } }), ['address.city|A']],
    ['NestJS', refused({ originalError: { statusCode: 400, message: ['name must be set'] } }), ['name|must be set']],
    [
      'an older NestJS',
      refused({ response: { statusCode: 400, message: ['name must be set'] } }),
      ['name|must be set'],
    ],
    [
      'no reply of its own: issues beside data',
      { data: null, errors: [{ code: 'x', path: ['name'], message: 'A' }] },
      ['name|A'],
    ],
  ])('%s', gives);
});

describe('the results of validators', () => {
  const order = { name: 1, lines: [{ sku: 'a' }, { sku: 1 }], address: {}, payer: { name: 1 } };
  const wanted = ['name|A', 'lines[1].sku|B', 'address.city|C', '|D'];
  const schemaIn = ({ object, array, string }) =>
    object({
      name: string('A'),
      lines: array(object({ sku: string('B') })),
      address: object({ city: string('C') }, 'C'),
      payer: object({ name: string('D') }),
    });
  const { error } = schemaIn(z).safeParse(order);
  const { issues } = v.safeParse(schemaIn(v), order);

  describe.each([
    ["zod's tree", z.treeifyError(error)],
    ["zod's format", z.formatError(error)],
    ["zod's error", error],
    ["zod mini's error", schemaIn(mini).safeParse(order).error],
    ["Valibot's flatten", v.flatten(issues)],
    ["Valibot's error", new v.ValiError(issues)],
  ])('%s', (_, result) => {
    test.each([
      ['alone', result, wanted],
      ['as an error', { success: false, error: result }, wanted],
      ['as details', { message: 'Invalid', details: result }, wanted],
      ['as errors', { errors: result }, wanted],
    ])('%s', gives);
  });

  test.each([
    ["zod's message alone", { statusCode: 500, message: error.message }, wanted],
    ['a tree with errors of its own', { errors: ['A'], properties: { lines: { errors: ['B'] } } }, ['|A', 'lines|B']],
    ["Valibot's root", v.flatten(v.safeParse(v.object({}, 'A'), 1).issues), ['|A']],
    ['a text that only looks like JSON', { status: 400, message: '[{oops' }, ['|[{oops']],
    ['Ajv 6', [{ dataPath: '.address', params: { missingProperty: '.city' }, message: 'A' }], ['address.city|A']],
    ['Ajv at the top', [{ instancePath: '', params: { missingProperty: 'name' }, message: 'A' }], ['name|A']],
    [
      'an unwanted property',
      [{ instancePath: '', params: { additionalProperty: 'x' }, message: 'must go' }],
      ['|x: must go'],
    ],
    ['a key with a space', { statusCode: 400, message: 'body/prices/a b must be set' }, ['prices[a b]|must be set']],
    ["Fastify with zod's texts", { statusCode: 400, message: 'body/name Too small' }, ['name|Too small']],
    [
      'Fastify without its code',
      { message: "body must have required property 'name'" },
      ["name|must have required property 'name'"],
    ],
    ['a sentence about the body', { statusCode: 400, message: 'body is too large' }, ['|body is too large']],
  ])('%s', gives);

  test("fields that are named like Valibot's members stay fields", () => {
    const Odd = model({ other: string(), nested: nested(model({ name: string() })), name: string() });
    expect(readWith(Odd, { other: ['A'], nested: { name: ['B'] } })).toEqual(['other|A', 'nested.name|B']);
  });

  test('a tree that holds itself ends', () => {
    const tree = { errors: ['A'], properties: {} };
    tree.properties.address = tree;
    expect(readServerErrors(tree, Order)).toEqual([{ path: '', message: 'A' }]);
  });
});

test.each([
  ['{"error":', '}'],
  ['{"errors":[{"message":"Too deep","extensions":', '}]}'],
  ['{"status":{},"address":[', ']}'],
])('a reply of %s nested 3,000 times ends', (start, end) => {
  const errors = readServerErrors(`${start.repeat(3000)}["Too deep"]${end.repeat(3000)}`, Order);
  expect(errors).toEqual([{ path: '', message: 'Too deep' }]);
});

test('a byte order mark before the text of a reply is skipped', () => {
  expect(readServerErrors('\uFEFF{"name":["A"]}', Order)).toEqual([{ path: 'name', message: 'A' }]);
});
