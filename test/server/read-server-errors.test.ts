import { readFileSync } from 'node:fs';
import { list, map, model, nested, readServerErrors, set, string } from 'bound-form';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const recorded = JSON.parse(readFileSync(new URL('../data/server-replies.json', import.meta.url), 'utf8'));

function modelWith(paths) {
  const tree = {};
  for (const path of paths) {
    const keys = path
      .replaceAll('[]', '.<set>')
      .replace(/\[\d+\]/g, '.<list>')
      .split('.');
    keys.reduce((node, key) => (node[key] ??= {}), tree);
  }
  const toModel = (node) => model(Object.fromEntries(Object.keys(node).map((key) => [key, toProperty(node[key])])));
  function toProperty(node) {
    if (node['<list>']) return list(toProperty(node['<list>']));
    if (node['<set>']) return set(toProperty(node['<set>']));
    return Object.keys(node).length ? nested(toModel(node)) : string();
  }
  return toModel(tree);
}

describe('the sample replies', () => {
  test.each(recorded)('$id: $server', ({ body, fields, expect: wanted }) => {
    const errors = readServerErrors(body, modelWith(fields));
    expect(errors).toHaveLength(wanted.length);
    for (const { field, orField = field, message, alt = message, anyMessage } of wanted) {
      expect(errors).toContainEqual({
        path: expect.toBeOneOf([field, orField]),
        message: anyMessage ? expect.stringMatching(/\S/) : expect.toBeOneOf([message, alt]),
      });
    }
    expect(readServerErrors(JSON.stringify(body), modelWith(fields))).toEqual(errors);
  });
});

const Order = model({
  name: string(),
  title: string(),
  message: string(),
  postCode: string(),
  customer: nested(model({ name: string(), email: string() })),
  lines: list(nested(model({ sku: string(), message: string() }))),
  tags: list(string()),
  members: set(nested(model({ name: string() }))),
  prices: map(string(), string()),
});
const read = (body, of = Order) => readServerErrors(body, of).map(({ path, message }) => `${path}|${message}`);
const quarkus = (field) => ({ title: 'Constraint Violation', status: 400, violations: [{ field, message: 'Bad' }] });
const micronaut = (message) => ({ message: 'Bad Request', _embedded: { errors: [{ message }] } });

describe('paths', () => {
  test.each([
    ['create.order.prices<K>[EUR].<map key>', 'prices[EUR]'],
    ['create.order.prices[a.b <c>].<map value>', 'prices[a.b <c>]'],
    ['create.order.members[].name', 'members[].name'],
    ['create.order.tags[].<iterable element>', 'tags'],
    ['create.customer', ''],
    ['create.<cross-parameter>', ''],
    ['rename.name', 'name'],
    ['retag.tags[1].<list element>', 'tags[1]'],
    ['create.order.billing.name', ''],
  ])('Quarkus: %s is "%s"', (field, path) => expect(read(quarkus(field))).toEqual([`${path}|Bad`]));

  test.each([
    ['post_code', 'postCode'],
    ['Customer.EMAIL', 'customer.email'],
    ['customer[email]', 'customer.email'],
    ['/prices/a~1b~0', 'prices[a/b~]'],
    ['#/prices/100%', 'prices[100%]'],
    ['create.arg0.name', 'name'],
    ['$', ''],
    ['billing.name', ''],
    ['name.first', ''],
    ['lines[x].sku', ''],
    ['__proto__.name', ''],
    ['constructor', ''],
  ])('%s is "%s"', (field, path) => expect(read([{ field, message: 'Bad' }])).toEqual([`${path}|Bad`]));

  test('a spelling that fits two properties is given to neither', () => {
    expect(read({ errors: { USERID: 'Bad' } }, model({ userId: string(), user_id: string() }))).toEqual(['|Bad']);
  });

  test('a message that needs its field names the one that the model lacks', () => {
    expect(read({ errors: { 'billing.zip': 'must not be blank' } })).toEqual(['|billing.zip: must not be blank']);
  });

  test('without a model, paths are only respelt', () => {
    const body = JSON.parse('{"errors":{"lines.0.sku":["A"],"__proto__":{"x":"B"}}}');
    expect(readServerErrors(body)).toEqual([
      { path: 'lines[0].sku', message: 'A' },
      { path: '', message: 'B' },
    ]);
    expect(readServerErrors({ name: 'A' })).toEqual([{ path: 'name', message: 'A' }]);
    expect(readServerErrors({ message: 'A' })).toEqual([{ path: '', message: 'A' }]);
  });
});

describe('shapes', () => {
  test.each([
    [
      'Django rows',
      { lines: [{}, { sku: ['A'], message: ['B'] }], tags: { 1: ['C'] } },
      ['lines[1].sku|A', 'lines[1].message|B', 'tags[1]|C'],
    ],
    ['Django errors of a nested object', { customer: { non_field_errors: ['A'] } }, ['customer|A']],
    ['Django full details', { name: [{ message: 'A', code: 'required' }] }, ['name|A']],
    ['Django detail', { detail: 'Not found.' }, ['|Not found.']],
    ['Rails', { errors: { base: ['is locked'], name: ['is taken'] } }, ['|is locked', 'name|is taken']],
    ['Symfony', { detail: 'name: A', violations: [{ propertyPath: 'name', title: 'A' }] }, ['name|A']],
    ['FastAPI query', { detail: [{ loc: ['query', 'name'], msg: 'A' }] }, ['name|A']],
    ['FastAPI broken JSON', { detail: [{ loc: ['body', 17], msg: 'JSON decode error' }] }, ['|JSON decode error']],
    [
      'NestJS rows',
      { statusCode: 400, message: ['lines.0.sku must be set', 'property x should not exist'] },
      ['lines[0].sku|must be set', '|property x should not exist'],
    ],
    ['NestJS text', { statusCode: 409, message: 'name is taken', error: 'Conflict' }, ['|name is taken']],
    [
      'class-validator',
      [{ property: 'customer', children: [{ property: 'name', constraints: { a: 'A', b: 'B' } }] }],
      ['customer.name|A', 'customer.name|B'],
    ],
    ['zod issues', { error: { issues: [{ path: ['lines', 0, 'sku'], message: 'A' }] } }, ['lines[0].sku|A']],
    ['zod flattened', { errors: { formErrors: ['A'], fieldErrors: { name: ['B'] } } }, ['|A', 'name|B']],
    [
      'Google',
      { error: { code: 400, message: 'X', details: [{ fieldViolations: [{ field: 'name', description: 'A' }] }] } },
      ['name|A'],
    ],
    [
      'field and global lists',
      { fieldErrors: [{ property: 'name', message: 'A' }], globalErrors: [{ message: 'B' }] },
      ['name|A', '|B'],
    ],
    ['a field with several texts', { errors: [{ field: 'name', messages: ['A', 'B'] }] }, ['name|A', 'name|B']],
    ['a list of maps', { errors: [{ name: 'A' }, { postCode: 'B' }] }, ['name|A', 'postCode|B']],
    ['a single error', { field: 'name', message: 'A' }, ['name|A']],
    ['Spring with a code alone', { errors: [{ field: 'name', defaultMessage: null, code: 'taken' }] }, ['name|taken']],
    [
      'Spring Data REST on the object',
      { errors: [{ entity: 'Order', property: null, message: 'name or title' }] },
      ['|name or title'],
    ],
    ['JHipster alert', { title: 'Has an ID', status: 400, message: 'error.idexists' }, ['|Has an ID']],
    [
      'Zalando on a method',
      { ...quarkus('create.order.name'), type: 'https://x.test/constraint-violation' },
      ['name|Bad'],
    ],
    [
      'Hilla on a method',
      { validationErrorData: [{ parameterName: 'save.order.name', message: "Method 'save'", validatorMessage: 'A' }] },
      ['name|A'],
    ],
    ['Micronaut parameter', micronaut('name: A'), ['name|A']],
    ['Micronaut argument named like a field', micronaut('customer.name: A'), ['name|A']],
    ['Micronaut with one error', { message: 'order.name: A', _links: {} }, ['name|A']],
    ['Micronaut without a field', micronaut('Invalid JSON: unexpected end'), ['|Invalid JSON: unexpected end']],
    ['texts with a colon', { errors: ['name: A: B', 'Note: C'] }, ['name|A: B', '|Note: C']],
    [
      'sentences',
      { errors: ['name or title is needed', 'Lines are locked'] },
      ['name|name or title is needed', '|Lines are locked'],
    ],
    [
      "this library's violations",
      { violations: [{ path: 'name', constraint: 'X', message: 'A', messageTemplate: 'A' }] },
      ['name|A'],
    ],
    ['a problem whose members are also fields', { type: 'about:blank', title: 'Conflict' }, ['|Conflict']],
    ['a serialised Error', { name: 'TypeError', message: 'A' }, ['|A']],
    ['a map with an unknown field', { name: 'A', warehouse: 'B' }, ['name|A', '|B']],
    [
      'a text under an unknown name',
      [
        { field: 'name', message: 'A' },
        { field: 'title', hint: 'Too long' },
      ],
      ['name|A', 'title|Too long'],
    ],
    ['errors as one text', { status: 400, message: 'Refused', errors: 'Too late' }, ['|Too late']],
    ['an empty list', { title: 'Refused', status: 400, errors: [] }, ['|Refused']],
  ])('%s', (_, body, wanted) => expect(read(body)).toEqual(wanted));
});

describe('other bodies', () => {
  test.each([
    [undefined],
    [null],
    [''],
    [42],
    [{}],
    [[]],
    [{ ok: false, id: 'E42' }],
    ['<html>Bad gateway</html>'],
    ['{"errors": ['],
  ])('%j gives the fallback', (body) =>
    expect(readServerErrors(body, Order, 'Fehler')).toEqual([{ path: '', message: 'Fehler' }]),
  );

  test('an unknown shape gives one error with all of its sentences', () => {
    expect(read({ id: 'E42', result: { why: ['Too late.', 'Try again.'] } })).toEqual(['|Too late.\nTry again.']);
  });

  test('plain text and an Error give their text', () => {
    expect([...read('Too many requests\n'), ...read(new Error('Offline'))]).toEqual(['|Too many requests', '|Offline']);
  });

  test('a response or a promise is refused with the fix', () => {
    expect(() => readServerErrors(new Response('{}'))).toThrow('await response.text()');
    expect(() => readServerErrors(Promise.resolve({}))).toThrow('await response.text()');
  });

  test('cyclic, deep and long bodies end', () => {
    const cyclic = { errors: [{ field: 'name', message: 'A' }] };
    cyclic.errors.push(cyclic);
    expect(read(cyclic)).toEqual(['name|A']);
    expect(read(`${'['.repeat(5000)}"Too deep"${']'.repeat(5000)}`)).toEqual(['|Too deep']);
    for (const unit of ['[', '<', 'a.', '/', ' ', '#']) {
      const long = `X${unit.repeat(500_000)}X`;
      expect(read([{ field: long, message: 'A' }, long])).toEqual(['|A', `|${long}`]);
    }
  });

  test('any JSON gives at least one error, and each has a text', () => {
    const key = fc.constantFrom(
      'errors',
      'field',
      'message',
      'name',
      'loc',
      'source',
      'lines',
      '0',
      '__proto__',
      'toString',
      'constraints',
      'data',
      'extensions',
      'locations',
      'path',
      'fields',
      'exception',
      'properties',
      'items',
      'nested',
      'root',
      'params',
      'attributeName',
      'body/',
      'body/name  ',
    );
    const { node } = fc.letrec((tie) => ({
      node: fc.oneof(
        { maxDepth: 4 },
        fc.jsonValue({ maxDepth: 0 }),
        key,
        fc.array(tie('node'), { maxLength: 3 }),
        fc.dictionary(key, tie('node'), { maxKeys: 4 }),
      ),
    }));
    fc.assert(
      fc.property(node, fc.constantFrom(Order, undefined), (body, of) => {
        const errors = readServerErrors(body, of);
        return (
          errors.length > 0 && errors.every(({ path, message }) => /\S/.test(message) && !path.includes('__proto__'))
        );
      }),
      { seed: 1, numRuns: 5000 },
    );
  });
});
