// Schemas as apps write them, often for the raw text that react-hook-form hands over.
import { type } from 'arktype';
import { createBoundForm, dateConverter, parseFormData, stringConverter } from 'bound-form';
import { fromSchema } from 'bound-form/schema';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import * as z4 from 'zod';
import * as mini from 'zod/mini';
import * as z3 from 'zod/v3';
import { formOn } from './forms.js';

/** The output of the field `a` for a text, or its error. */
async function outcomeOf(schema, text, additions = undefined) {
  const { enter, errors, submit } = formOn(schema, { locale: 'de' }, additions);
  enter({ a: text });
  const output = await submit();
  return output ? output.a : errors().join();
}

test('an ISO text of ArkType is a day when its path has that converter', async () => {
  const additions = { a: { converter: dateConverter() } };
  expect(await outcomeOf(type({ a: 'string.date.iso' }), '4.3.2026', additions)).toBe('2026-03-04');
});

const orNull = (text) => text || null;
const germanNumber = (text) => Number(String(text).replace('.', '').replace(',', '.'));

describe.each([
  ['zod 4', z4],
  ['zod 3', z3],
])('%s', (_, z) => {
  const prepare = z.preprocess;
  const Payment = z.discriminatedUnion('type', [
    z.object({ type: z.literal('card'), number: z.string() }),
    z.object({ type: z.literal('cash') }),
  ]);

  test.each([
    ['a number that is prepared from anything', prepare(Number, z.number()), '1.200,5', 1200.5],
    ['a number that is scaled', prepare((it) => Number(it) / 100, z.number()), '12,5', 0.125],
    ['a number that is rounded', prepare((it) => parseInt(it), z.number()), '1.200', 1200],
    ['a number that is read from text alone', prepare((it) => +it.replace('$', ''), z.number()), '$5', 5],
    ['a number that is read in a way of its own', prepare(germanNumber, z.number()), '1.200,55', 1200.55],
    ['a date from text alone', prepare((it) => new Date(it.trim()), z.date()), '4.3.2026', new Date('2026-03-04')],
    ['a list from text alone', prepare((it) => it.split(','), z.array(z.string())), 'a,b', ['a', 'b']],
    ['an object from text alone', prepare((it) => JSON.parse(it), z.object({ b: z.number() })), '{"b":1}', { b: 1 }],
    ['a ticked box that must be "on"', prepare((it) => it === 'on', z.boolean()), 'true', true],
    ['an unticked box that must be "0"', prepare((it) => ({ 0: false, 1: true })[it], z.boolean()), 'false', false],
    [
      'null that is prepared from empty text',
      prepare((it) => (it === '' ? null : +it), z.number().nullable()),
      '',
      null,
    ],
    ['an optional text that is prepared as text', prepare((it) => it.trim(), z.string().optional()), '', ''],
    ['a required number that empty text would make 0', prepare(Number, z.number()), '', 'a: Enter a value'],
    ['a transform of empty text to null', z.string().transform(orNull), '', null],
    ['a transform that finds nothing in it', z.string().transform((it) => it.split('@')[1]), '', 'a: Enter a value'],
    ['a number or NaN', z.number().or(z.nan()), '', NaN],
    ['an optional number or NaN', z.number().or(z.nan()).optional(), '', undefined],
    ['no text or a long one, when empty', z.string().length(0).or(z.string().min(4)), '', ''],
    ['no text or a long one, when short', z.string().length(0).or(z.string().min(4, 'More')), 'x', 'a: More'],
    ['a message for empty text after a pipe', z.string().pipe(z.string().min(1, 'Say')), '', 'a: Say'],
    ['anything that is piped into a number', z.unknown().pipe(z.coerce.number()), '1,5', 1.5],
    ['a property that must be missing', z.never().optional(), '', undefined],
    ['both sides of an intersection', z.number().max(5, 'Less').and(z.number().int()), '6', 'a: Less'],
  ])('reads %s', async (_, a, text, outcome) => {
    expect(await outcomeOf(z.object({ a }), text)).toEqual(outcome);
  });

  test('a list that is prepared from either is one input when it has a converter', async () => {
    const a = prepare((it) => (typeof it === 'string' ? it.split(',') : it), z.array(z.string()));
    expect(await outcomeOf(z.object({ a }), 'a,b', { a: { converter: stringConverter() } })).toEqual(['a', 'b']);
  });

  test('an async transform is not tried on samples', () => {
    const ask = vi.fn();
    fromSchema(z.object({ a: z.string().transform(async (text) => await ask(text)) }));
    expect(ask).not.toHaveBeenCalled();
  });

  test('an object and a union have the fields of both, and the shared ones are checked before a choice', async () => {
    const Payer = z.object({ name: z.string().min(2, 'More'), note: z.string().max(1, 'Less').optional() });
    const { enter, errors, submit } = formOn(Payer.and(Payment));
    enter({ name: 'A', note: 'xx' });
    expect(errors()).toEqual(['name: More', 'note: Less']);
    enter({ type: 'card' });
    expect(errors()).toEqual(['name: More', 'note: Less']);
    enter({ name: 'Ann', note: '' });
    await submit();
    expect(errors()).toEqual(['number: Enter a value']);
    enter({ type: 'cash' });
    expect(await submit()).toEqual({ name: 'Ann', type: 'cash' });

    const posted = new URLSearchParams('rows[0].type=cash&rows[0].name=Bo&rows[0].number=1');
    const { value } = await parseFormData(fromSchema(z.object({ rows: z.array(Payer.and(Payment)) })), posted);
    expect(value).toEqual({ rows: [{ name: 'Bo', type: 'cash' }] });
  });

  test('variants that extend one object share its fields, also when nested', async () => {
    const Base = z.object({ note: z.string().max(1, 'Less').optional() });
    const variants = ['a', 'b'].map((type) => Base.extend({ type: z.literal(type) }));
    const { enter, errors, submit } = formOn(z.object({ it: z.discriminatedUnion('type', variants) }));
    enter({ 'it.note': 'xx' });
    expect(errors()).toEqual(['it.note: Less']);
    enter({ 'it.note': 'x', 'it.type': 'b' });
    expect(await submit()).toEqual({ it: { note: 'x', type: 'b' } });
  });

  test('a property of both sides of an intersection must pass both, and says each thing once', async () => {
    const long = z.string().min(2, 'More');
    const schema = z.object({ a: long }).and(z.object({ a: long.regex(/^\d+$/, 'Digits') }));
    const { form, enter, submit } = formOn(schema);
    enter({ a: 'x' });
    expect(form.getState().violations.map(({ message }) => message)).toEqual(['More', 'Digits']);
    enter({ a: '12' });
    expect(await submit()).toEqual({ a: '12' });
  });

  test('a nested default variant and a nested ticked box show from the start, in each form anew', async () => {
    const Post = z.object({ by: z.literal('post').default('post'), tracked: z.boolean().default(true) });
    const delivery = z.discriminatedUnion('by', [z.object({ by: z.literal('hand') }), Post]);
    const Model = fromSchema(z.object({ order: z.object({ delivery }) }));
    const [one, other] = [createBoundForm(Model), createBoundForm(Model)].map((form) => form.getDraft());
    expect(one).toEqual({ order: { delivery: { by: 'post', tracked: true } } });
    expect(one.order).not.toBe(other.order);
    expect(await formOn(delivery).submit()).toEqual({ by: 'post', tracked: true });
  });

  test('a refinement may write its path with dots, and clone what it gets', () => {
    const schema = z
      .object({ address: z.object({ zip: z.string() }) })
      .refine((it) => structuredClone(it).address.zip !== '0', { path: ['address.zip'], message: 'Unknown' });
    const { enter, errors } = formOn(schema);
    enter({ 'address.zip': '0' });
    expect(errors()).toEqual(['address.zip: Unknown']);
  });

  test('issues that a refinement passes on from another schema are in plain words, or in their own', async () => {
    const Company = z.object({ vat: z.string(), name: z.string({ message: 'Name it' }) });
    const schema = z.object({ vat: z.string().optional(), name: z.string().optional() }).superRefine((it, context) => {
      for (const issue of Company.safeParse(it).error?.issues ?? []) context.addIssue(issue);
    });
    const { errors, submit } = formOn(schema);
    await submit();
    expect(errors()).toEqual(['vat: Enter a value', 'name: Name it']);
  });
});

test.each([
  ['zod mini: empty text to null', mini.object({ a: mini.pipe(mini.string(), mini.transform(orNull)) }), '', null],
  ['Valibot: empty text to null', v.object({ a: v.pipe(v.string(), v.transform(orNull)) }), '', null],
  ['Valibot: a coerced number', v.object({ a: v.pipe(v.unknown(), v.transform(Number), v.number()) }), '1,5', 1.5],
  ['Valibot: a coerced date', v.object({ a: v.pipe(v.unknown(), v.toDate()) }), '4.3.2026', new Date('2026-03-04')],
  [
    'Valibot: no text or an email address',
    v.object({ a: v.union([v.pipe(v.string(), v.empty()), v.pipe(v.string(), v.email('Email'))]) }),
    'x',
    'a: Email',
  ],
  ['ArkType: empty text to null', type({ a: type('string').pipe(orNull) }), '', null],
  ['ArkType: a coerced number', type({ a: type('unknown').pipe((it) => Number(it)) }), '1,5', 1.5],
  ['ArkType: no text or an email address', type({ a: "string.email | ''" }), 'x', 'a: must be an email address'],
  ['ArkType: a narrow without words', type({ a: type('string').narrow(() => false) }), 'x', 'a: Enter a valid value'],
])('%s', async (_, schema, text, outcome) => {
  expect(await outcomeOf(schema, text)).toEqual(outcome);
});

test('Valibot forwards a partial check beside a variant, while other fields are empty', () => {
  const Passwords = v.pipe(
    v.object({ name: v.string(), a: v.string(), b: v.string() }),
    v.forward(
      v.partialCheck([['a'], ['b']], ({ a, b }) => a === b, 'Repeat it'),
      ['b'],
    ),
  );
  const Role = v.variant('role', [v.object({ role: v.literal('x') }), v.object({ role: v.literal('y') })]);
  const { enter, errors } = formOn(v.intersect([Passwords, Role]));
  enter({ a: 'one', b: 'two' });
  expect(errors()).toEqual(['b: Repeat it']);
  enter({ role: 'x' });
  expect(errors()).toEqual(['b: Repeat it']);
});
