import { type } from 'arktype';
import { check, createBoundForm, model, nested, notNull, numberConverter, parseFormData, size } from 'bound-form';
import { fromSchema } from 'bound-form/schema';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import * as z3 from 'zod/v3';
import { formOn } from './forms.js';

/** The messages of an untouched form after a submit. */
async function refusalsOf(schema, options?) {
  const { submit, errors } = formOn(schema, options);
  await submit();
  return errors();
}

describe('an empty input', () => {
  test.each([
    ['a coerced number', z.coerce.number()],
    ['a coerced text', z.coerce.string()],
    ['an enum', z.enum(['a'])],
    ['a prepared text', z.preprocess((text) => text.trim(), z.string())],
    ['a pipe that ends in a required text', z.string().nullable().pipe(z.string())],
    ['a text with a message for its length', z.string().min(8, 'Too short')],
  ])('is required in plain words for %s', async (_, field) => {
    expect(await refusalsOf(z.object({ field }))).toEqual(['field: Enter a value']);
  });

  test.each([
    z3.object({ field: z3.number({ required_error: 'Say' }) }),
    v.object({ field: v.number('Say') }),
    type({ field: type('number').configure({ message: 'Say' }) }),
    z.discriminatedUnion('field', [z.object({ field: z.literal('a') })], 'Say'),
  ])('gets the message that the schema has for its type', async (schema) => {
    expect(await refusalsOf(schema)).toEqual(['field: Say']);
  });

  test('may have been loaded as null or as empty text', async () => {
    const schema = z.object({
      a: z.email().optional(),
      b: z.number().optional(),
      c: z.string().nullish(),
      d: z.int().nullable(),
    });
    const { submit } = formOn(schema, { initial: { a: '', b: null, c: null, d: '' } });
    expect(await submit()).toStrictEqual({ c: null, d: null });
  });

  test('leaves an optional object missing, and a required one of optional fields empty', async () => {
    const Address = z.object({ city: z.string(), zip: z.string() });
    const schema = z.object({ address: Address.optional(), extras: z.object({ size: z.int().default(1) }) });
    const { enter, errors, submit } = formOn(schema);
    expect(await submit()).toStrictEqual({ extras: { size: 1 } });
    enter({ 'address.city': 'Bonn' });
    await submit();
    expect(errors()).toEqual(['address.zip: Enter a value']);
    expect(await refusalsOf(z.object({ address: Address }))).toHaveLength(2);
  });

  test('a list without rows is missing only where the schema wants rows or no list', async () => {
    const schema = z.object({ some: z.array(z.string()).min(1).optional(), any: z.array(z.string()).optional() });
    expect(await formOn(schema, { initial: { some: [], any: [] } }).submit()).toStrictEqual({ any: [] });
  });

  test('a box that must be ticked asks for that, and one that is ticked by default starts so', async () => {
    const { form, enter, errors } = formOn(z.object({ terms: z.literal(true), news: z.boolean().default(true) }));
    enter({ terms: 'false' });
    expect(errors()).toEqual(['terms: Confirm this to continue']);
    expect(form.getDraft().news).toBe(true);
  });
});

test.each([
  [z.iso.time(), '14:30', '14:30:00'],
  [z.iso.time({ precision: -1 }), '14:30', '14:30'],
  [z.iso.datetime({ precision: 3 }), '2026-03-04 14:30', '2026-03-04T14:30:00.000Z'],
  [z.iso.datetime({ local: true }), '2026-03-04 14:30', '2026-03-04T14:30:00'],
  [v.pipe(v.string(), v.isoTime()), '2:30 PM', '14:30'],
  [v.pipe(v.string(), v.isoDateTime()), '2026-03-04 14:00', '2026-03-04T14:00'],
])('a time is written as the schema wants it', async (field, text, value) => {
  const { enter, submit } = formOn((field._zod ? z : v).object({ field }));
  enter({ field: text });
  expect(await submit()).toEqual({ field: value });
});

describe('the schema has the last word', () => {
  test('on what it finds after a transform of the whole', async () => {
    const schema = z
      .object({ prices: z.record(z.string(), z.number()) })
      .transform((order) => order)
      .refine(({ prices }) => prices.EUR > 1, { message: 'Too low', path: ['prices', 'EUR'] });
    const { enter, errors, submit } = formOn(schema);
    enter({ 'prices[EUR]': '1' });
    expect(await submit()).toBeUndefined();
    expect(errors()).toEqual(['prices[EUR]: Too low']);
    const posted = await parseFormData(fromSchema(schema), new URLSearchParams('prices[EUR]=1'));
    expect(posted.violations).toMatchObject([{ path: 'prices[EUR]', message: 'Too low', invalidValue: 1 }]);
    enter({ 'prices[EUR]': '2' });
    expect(await submit()).toEqual({ prices: { EUR: 2 } });
  });

  test('and what a transform throws is the submitError', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const { form, submit } = formOn(z.object({}).transform(() => JSON.parse('{')));
    expect(await submit()).toBeUndefined();
    expect(form.getState().submitError).toBeInstanceOf(SyntaxError);
    log.mockRestore();
  });

  test('in its own language', async () => {
    v.setGlobalConfig({ lang: 'de' });
    v.setSpecificMessage(v.minLength, 'Zu kurz', 'de');
    z.config(z.locales.de());
    const initial = { rows: [], name: 'a' };
    const inValibot = await refusalsOf(
      v.object({ name: v.string(), rows: v.pipe(v.array(v.string()), v.minLength(1)) }),
      { initial },
    );
    const inZod = await refusalsOf(z.object({ rows: z.array(z.string()).min(1) }), { initial });
    v.deleteGlobalConfig();
    z.config(z.locales.en());
    expect([...inValibot, ...inZod]).toEqual(['rows: Zu kurz', expect.stringMatching(/^rows: Zu klein/)]);
  });
});

describe('a refinement across fields', () => {
  test('reports on a row while other fields of the rows are empty', () => {
    const lines = z.array(z.object({ sku: z.string(), count: z.int() })).superRefine((rows, context) => {
      rows.forEach(({ sku }, index) => {
        const isRepeated = rows.findIndex((row) => row.sku === sku) < index;
        if (isRepeated) context.addIssue({ code: 'custom', message: 'Twice', path: [index, 'sku'] });
      });
    });
    const { enter, errors } = formOn(z.object({ lines }), { initial: { lines: [{}, {}] } });
    enter({ 'lines[0].sku': 'a', 'lines[1].sku': 'a' });
    expect(errors()).toEqual(['lines[1].sku: Twice']);
  });

  test('on one side of an intersection does not wait for the other side', () => {
    const pair = z.object({ a: z.int(), b: z.int() }).refine(({ a, b }) => a < b, { message: 'Low', path: ['b'] });
    const { enter, errors } = formOn(pair.and(z.object({ note: z.string() })));
    enter({ a: '2', b: '1' });
    expect(errors()).toEqual(['b: Low']);
  });

  test('sees defaults, and no key for what is missing', async () => {
    const seen = vi.fn(() => true);
    const schema = z.object({ a: z.string().optional(), b: z.int().default(1) }).refine((all) => seen({ ...all }));
    formOn(schema);
    expect(seen.mock.lastCall).toStrictEqual([{ b: 1 }]);
  });

  test('of ArkType shows early, also when it only rejects with an expectation', () => {
    const schema = type({ from: 'number', to: 'number', note: 'string' }).narrow(
      ({ from, to }, context) => from < to || context.reject({ expected: 'later', path: ['to'] }),
    );
    const { enter, errors } = formOn(schema);
    enter({ from: '2', to: '1' });
    expect(errors()).toEqual([expect.stringMatching(/^to: must be later/)]);
  });
});

describe('the second argument', () => {
  const Order = z.object({
    lines: z.array(z.object({ sku: z.string() })),
    size: z.union([z.string(), z.number()]),
    note: z.string(),
  });

  test('adds labels, converters and constraints by path', async () => {
    const { enter, errors, submit } = formOn(
      Order,
      { initial: { lines: [{}] } },
      {
        'lines[].sku': { label: 'SKU', constraints: [size({ max: 2, message: '{label} is long' })] },
        size: { converter: numberConverter() },
        note: { emptyAs: '' },
        '': { constraints: [check('Even', (order) => order.size % 2 === 0, { path: 'size' })] },
      },
    );
    enter({ 'lines[0].sku': 'abc', size: '3' });
    expect(errors().sort()).toEqual(['lines[0].sku: SKU is long', 'size: Enter a valid value']);
    enter({ 'lines[0].sku': 'ab', size: '4' });
    expect(await submit()).toEqual({ lines: [{ sku: 'ab' }], size: 4, note: '' });
  });

  test('makes a value of any type one field, which the schema still checks', async () => {
    const { form, errors, submit } = formOn(
      z.object({ tags: z.set(z.string()).max(1, 'One') }),
      {},
      { tags: { whole: true } },
    );
    form.setValue(form.fields.tags, new Set(['a', 'b']));
    expect(errors()).toEqual(['tags: One']);
    form.setValue(form.fields.tags, new Set(['a']));
    expect(await submit()).toEqual({ tags: new Set(['a']) });
  });

  test('refuses a path that the schema lacks', () => {
    expect(() => fromSchema(Order, { 'lines.sku': { label: 'SKU' } })).toThrow('no field "lines.sku"');
  });
});

test.each([
  [z.string(), 'needs the schema of an object'],
  [{ name: 'string' }, 'takes a schema of zod, Valibot or ArkType'],
  [{ '~standard': { vendor: 'other' } }, 'offers no Standard JSON Schema'],
  [
    z.object({ a: z.union([z.object({ b: z.string() }), z.object({ c: z.string() })]) }),
    '"a", which is a union without a discriminator',
  ],
  [
    z.object({ a: z.object({ b: z.string() }).and(z.array(z.string())) }),
    '"a", which is an intersection of object and list',
  ],
  [z.object({ a: z.date().or(z.string()) }), '"a", which is a union of Date and string'],
  [z.object({ a: z.number().or(z.set(z.number())) }), '"a", which is of the type set'],
  [v.object({ a: v.lazy((input) => (input.b ? v.string() : v.number())) }), '"a", which is a lazy schema that depends'],
  [
    z.discriminatedUnion('a', [z.object({ a: z.literal(1) }), z.object({ a: z.null() })]),
    'a form of this schema, which is a union whose "a" is empty in a variant',
  ],
])('what cannot be a form is refused when the model is made', (schema, message) => {
  expect(() => fromSchema(schema)).toThrow(message);
});

test('an intersection has the fields of both sides, and a record of an enum one for each key', async () => {
  const { enter, errors, submit } = formOn(
    z.object({ a: z.int() }).and(z.object({ b: z.record(z.enum(['x']), z.int()) })),
  );
  enter({ a: '1' });
  await submit();
  expect(errors()).toEqual(['b.x: Enter a value']);
  enter({ 'b.x': '2' });
  expect(await submit()).toEqual({ a: 1, b: { x: 2 } });
});

test('a union may hold itself', async () => {
  const Term = z.lazy(() =>
    z.union([z.object({ next: Term, op: z.literal('not') }), z.object({ op: z.literal('is'), value: z.int() })]),
  );
  const { enter, submit } = formOn(Term);
  enter({ op: 'not', 'next.op': 'is', 'next.value': '1' });
  expect(await submit()).toEqual({ op: 'not', next: { op: 'is', value: 1 } });
});

test('inside another model it checks its fields', async () => {
  const form = createBoundForm(model({ user: nested(fromSchema(z.object({ name: z.string() })), notNull()) }));
  await form.submit();
  expect(form.getState().violations).toMatchObject([{ path: 'user.name', message: 'Enter a value' }]);
});

describe('any other library, through Standard JSON Schema', () => {
  const disguised = (schema, validate = schema['~standard'].validate) => ({
    '~standard': { version: 1, vendor: 'other', validate, jsonSchema: schema['~standard'].jsonSchema },
  });
  const Tree = z.object({
    name: z.string(),
    get children() {
      return z.array(Tree).optional();
    },
  });
  const Order = z
    .object({
      email: z.email('No address').optional(),
      again: z.string().optional(),
      amount: z.number().max(2000, 'Too much').nullable(),
      day: z.iso.date(),
      tree: Tree,
      payments: z.array(
        z.discriminatedUnion('type', [
          z.object({ type: z.literal('card'), number: z.int().min(1, 'Too low') }),
          z.object({ type: z.literal('bank') }),
        ]),
      ),
    })
    .refine(({ email, again }) => email === again, { message: 'No match', path: ['again'] });

  test.each([
    ['synchronous', disguised(Order)],
    ['async', disguised(Order, async (value) => Order['~standard'].validate(value))],
  ])('gives converters, one message for each field, and the output when it is %s', async (_, schema) => {
    const initial = { payments: [{ type: 'card' }], tree: { name: 'a', children: [{ name: 'b' }] } };
    const { form, enter, errors, submit } = formOn(schema, { locale: 'de', initial });
    enter({ email: 'x', amount: '2.000,5', 'payments[0].number': '0' });
    await vi.waitFor(() => expect(form.getState().validating).toBe(false), { interval: 1 });
    expect(errors().sort()).toEqual(['amount: Too much', 'email: No address', 'payments[0].number: Too low']);
    enter({ email: 'a@b.de', again: 'x', amount: '', day: '4.3.2026', 'payments[0].number': '1' });
    expect(await submit()).toBeUndefined();
    expect(errors()).toEqual(['again: No match']);
    enter({ again: 'a@b.de' });
    expect(await submit()).toMatchObject({ amount: null, day: '2026-03-04', payments: [{ number: 1 }] });
  });

  test('holds no field against a refinement that has not seen the others', async () => {
    const optional = z.string().optional();
    const schema = z.object({ a: optional, b: optional }).refine(({ a, b }) => a === b, { path: ['b'] });
    const { enter, submit } = formOn(disguised(schema));
    enter({ a: 'x', b: 'x' });
    expect(await submit()).toEqual({ a: 'x', b: 'x' });
  });
});
