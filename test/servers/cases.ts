import { list, model, nested, readServerErrors, string } from 'bound-form';

const Order = model({
  name: string(),
  tags: list(string()),
  lines: list(nested(model({ sku: string() }))),
  address: nested(model({ city: string() })),
});

export const errorsIn = (reply) => readServerErrors(reply, Order).map(({ path, message }) => `${path}|${message}`);

export const RECORDED = new URL('../data/recorded-replies.json', import.meta.url);

const good = { name: 'Ann', lines: [{ sku: 'ab' }], address: { city: 'Ulm' } };
const bad = { name: 'A', lines: [{ sku: 'ab' }, { sku: 'a' }], address: {} };
const tooShort = 'must NOT have fewer than 2 characters';
const ajvErrors = [`name|${tooShort}`, `lines[1].sku|${tooShort}`, "address.city|must have required property 'city'"];

const servers = {
  Fastify: [
    ['a row', { lines: bad.lines }, [`lines[1].sku|${tooShort}`]],
    ['a missing property', { name: undefined }, ["name|must have required property 'name'"]],
  ],
  'Fastify with allErrors': [
    ['several fields', bad, ajvErrors],
    [
      'a comma in a message',
      { name: 'A, B', lines: {} },
      ['name|must match pattern "^[^,]*(, Jr)?$"', 'lines|must be array'],
    ],
    ["Ajv's own list", bad, ajvErrors, '/ajv'],
  ],
  NestJS: [
    [
      'several fields',
      { ...bad, address: { city: '' } },
      [
        'name|must be longer than or equal to 2 characters',
        'lines[1].sku|must be longer than or equal to 2 characters',
        'address.city|should not be empty',
      ],
    ],
    ['each value of a list', { tags: [1] }, ['tags|each value in tags must be a string']],
    ["the application's own text", { address: { city: 'Llanfairpwll' } }, ['address|Enter a shorter city']],
    ['an unknown property', { coupon: 1 }, ['|property coupon should not exist']],
  ],
  'graphql-js': [
    ['an error of the mutation', { name: 'plain' }, ['|is taken']],
    ['an error of a field in the response', { name: 'unreadable' }, ['|Not allowed to read this']],
    ['a field in the extensions', { name: 'field' }, ['name|is taken']],
    ['a map in the extensions', { name: 'fields' }, ['lines[0].sku|is sold out', 'name|is taken']],
    ['errors as data', { name: 'payload' }, ['address.city|is too far']],
    [
      'variables that do not fit',
      { name: undefined, lines: [{ sku: 5 }], address: {} },
      [
        'name|Field "name" of required type "String!" was not provided.',
        'lines[0].sku|String cannot represent a non string value: 5',
        'address.city|Field "city" of required type "String!" was not provided.',
      ],
    ],
  ],
  'Django REST framework': [
    [
      'several fields',
      bad,
      [
        'name|Ensure this field has at least 2 characters.',
        'lines[1].sku|Ensure this field has at least 2 characters.',
        'address.city|This field is required.',
      ],
    ],
    [
      'fields that are named like parts of a reply',
      { name: '', status: 'x', message: '', details: {} },
      [
        'name|This field may not be blank.',
        '|"x" is not a valid choice.',
        '|message: This field may not be blank.',
        '|details.city: This field is required.',
      ],
    ],
    ['only a field that the form lacks', { status: null }, ['|status: This field may not be null.']],
    ['the whole object', {}, ['|The shop is closed.']],
  ],
};

/** What is posted to each server, and the errors that its reply must give. */
export const cases = Object.entries(servers).flatMap(([server, all]) =>
  all.map(([title, changes, errors, route = '/orders']) => ({
    id: `${server}: ${title}`,
    server,
    route,
    order: { ...good, ...changes },
    errors,
  })),
);
