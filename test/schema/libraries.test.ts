import { scope, type } from 'arktype';
import { parseFormData, validate } from 'bound-form';
import { de } from 'bound-form/locales/de';
import { fromSchema } from 'bound-form/schema';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import * as z3 from 'zod/v3';
import { formOn } from './forms.js';

const mismatch = () => ({ message: 'No match', path: ['again'] });
const matches = ({ secret, again }) => secret === again;

/** zod 3 and 4 spell most things alike. */
function inZod(z, iso, file) {
  const Tree = z.lazy(() => z.object({ name: z.string(), children: z.array(Tree) }));
  return {
    kinds: z.object({
      text: z.string(),
      whole: z.number().int(),
      amount: z.number(),
      big: z.bigint(),
      flag: z.boolean(),
      size: z.enum(['S', 'M']),
      day: iso.date(),
      moment: iso.datetime(),
      date: z.date(),
      file,
      prices: z.record(z.string(), z.number()),
    }),
    empties: z.object({
      required: z.string(),
      own: z.string().min(1, 'Say something'),
      optional: z.string().min(3).optional(),
      nullable: z.number().nullable(),
      defaulted: z.number().default(7),
      blank: z.string().email().or(z.literal('')),
    }),
    signUp: (spy = (text) => text) =>
      z
        .object({
          name: z.string().transform(spy),
          secret: z.string().min(3, 'Too short'),
          again: z.string().transform((text) => text.trim()),
        })
        .refine(matches, mismatch()),
    order: z.object({
      payments: z
        .array(
          z.discriminatedUnion('type', [
            z.object({ type: z.literal('card'), number: z.number() }),
            z.object({ type: z.literal('bank'), account: z.string() }),
          ]),
        )
        .min(1, 'Add one'),
    }),
    tree: Tree,
    odd: z.object({ rows: z.array(z.object({ pair: z.tuple([z.string(), z.number()]) })) }),
  };
}

const MiniTree = mini.lazy(() => mini.object({ name: mini.string(), children: mini.array(MiniTree) }));
const ValibotTree = v.lazy(() => v.object({ name: v.string(), children: v.array(ValibotTree) }));

const libraries = {
  'zod 4': inZod(z, z.iso, z.file()),
  'zod 3': inZod(z3, z3.string(), z3.instanceof(File)),
  'zod mini': {
    kinds: mini.object({
      text: mini.string(),
      whole: mini.int(),
      amount: mini.number(),
      big: mini.bigint(),
      flag: mini.boolean(),
      size: mini.enum(['S', 'M']),
      day: mini.iso.date(),
      moment: mini.iso.datetime(),
      date: mini.date(),
      file: mini.instanceof(File),
      prices: mini.record(mini.string(), mini.number()),
    }),
    empties: mini.object({
      required: mini.string(),
      own: mini.string('Say something'),
      optional: mini.exactOptional(mini.string()),
      nullable: mini.nullable(mini.number()),
      defaulted: mini._default(mini.number(), 7),
      blank: mini.union([mini.email(), mini.literal('')]),
    }),
    signUp: (spy = (text) => text) =>
      mini
        .object({
          name: mini.pipe(mini.string(), mini.transform(spy)),
          secret: mini.string().check(mini.minLength(3, 'Too short')),
          again: mini.string().check(mini.trim()),
        })
        .check(mini.refine(matches, mismatch())),
    order: mini.object({
      payments: mini
        .array(
          mini.union([
            mini.object({ type: mini.literal('card'), number: mini.number() }),
            mini.object({ type: mini.literal('bank'), account: mini.string() }),
          ]),
        )
        .check(mini.minLength(1, 'Add one')),
    }),
    tree: MiniTree,
    odd: mini.object({ rows: mini.array(mini.object({ pair: mini.any() })) }),
  },
  Valibot: {
    kinds: v.object({
      text: v.string(),
      whole: v.pipe(v.number(), v.integer()),
      amount: v.number(),
      big: v.bigint(),
      flag: v.boolean(),
      size: v.picklist(['S', 'M']),
      day: v.pipe(v.string(), v.isoDate()),
      moment: v.pipe(v.string(), v.isoTimestamp()),
      date: v.date(),
      file: v.file(),
      prices: v.record(v.string(), v.number()),
    }),
    empties: v.object({
      required: v.string(),
      own: v.pipe(v.string(), v.nonEmpty('Say something')),
      optional: v.exactOptional(v.string()),
      nullable: v.nullable(v.number()),
      defaulted: v.optional(v.number(), 7),
      blank: v.union([v.pipe(v.string(), v.email()), v.literal('')]),
    }),
    signUp: (spy = (text) => text) =>
      v.pipe(
        v.object({
          name: v.pipe(v.string(), v.transform(spy)),
          secret: v.pipe(v.string(), v.minLength(3, 'Too short')),
          again: v.pipe(v.string(), v.trim()),
        }),
        v.forward(v.check(matches, 'No match'), ['again']),
      ),
    order: v.object({
      payments: v.pipe(
        v.array(
          v.variant('type', [
            v.object({ type: v.literal('card'), number: v.number() }),
            v.object({ type: v.literal('bank'), account: v.string() }),
          ]),
        ),
        v.minLength(1, 'Add one'),
      ),
    }),
    tree: ValibotTree,
    odd: v.object({ rows: v.array(v.object({ pair: v.union([v.string(), v.number()]) })) }),
  },
  ArkType: {
    kinds: type({
      text: 'string',
      whole: 'number.integer',
      amount: 'number',
      big: 'bigint',
      flag: 'boolean',
      size: "'S' | 'M'",
      day: 'string.date.iso.date',
      moment: 'string.date.iso',
      date: 'Date',
      file: 'File',
      prices: 'Record<string, number>',
    }),
    empties: type({
      required: 'string',
      own: type('string > 0').configure({ message: 'Say something' }),
      'optional?': 'string >= 3',
      nullable: 'number | null',
      defaulted: 'number = 7',
      blank: "string.email | ''",
    }),
    signUp: (spy = (text) => text) =>
      type({
        name: type('string').pipe(spy),
        secret: type('string').atLeastLength({ rule: 3, meta: { message: 'Too short' } }),
        again: 'string.trim',
      }).narrow((value, context) => matches(value) || context.reject(mismatch())),
    order: type({
      payments: type({ type: "'card'", number: 'number' })
        .or({ type: "'bank'", account: 'string' })
        .array()
        .atLeastLength({ rule: 1, meta: { message: 'Add one' } }),
    }),
    tree: scope({ tree: { name: 'string', children: 'tree[]' } }).export().tree,
    odd: type({ rows: type({ pair: ['string', 'number'] }).array() }),
  },
};

describe.each(Object.entries(libraries))('%s', (_, { kinds, empties, signUp, order, tree, odd }) => {
  test('each type gets its converter, in the language of the form', async () => {
    const file = new File(['x'], 'x.txt');
    const { form, enter, submit } = formOn(kinds, { locale: 'de', timeZone: 'Europe/Berlin' });
    enter({ text: ' a ', whole: '1.200', amount: '1.200,5', big: '12345678901234567890', flag: 'true', size: 'M' });
    enter({ day: '4.3.2026', moment: '4.3.2026 14:30', date: '4.3.2026', 'prices[EUR]': '2,5' });
    form.setValue(form.fields.file, file);
    expect(await submit()).toEqual({
      text: ' a ',
      whole: 1200,
      amount: 1200.5,
      big: 12345678901234567890n,
      flag: true,
      size: 'M',
      day: '2026-03-04',
      moment: '2026-03-04T13:30:00Z',
      date: new Date('2026-03-03T23:00:00Z'),
      file,
      prices: { EUR: 2.5 },
    });
  });

  test('text that does not convert gets plain words', () => {
    const { enter, errors } = formOn(kinds);
    enter({ whole: '1.5' });
    expect(errors()).toEqual([expect.stringMatching(/^whole: Enter a whole number, such as /)]);
  });

  test('an empty input is required, missing, null or empty text, as the schema says', async () => {
    const { enter, errors, submit } = formOn(empties, { initial: { optional: 'abc', nullable: 1, defaulted: 2 } });
    enter({ optional: '', nullable: '', defaulted: '' });
    expect(await submit()).toBeUndefined();
    expect(errors().sort()).toEqual(['own: Say something', 'required: Enter a value']);
    enter({ required: 'a', own: 'b' });
    expect(await submit()).toStrictEqual({ required: 'a', own: 'b', nullable: null, defaulted: 7, blank: '' });
  });

  test('the message for a required field is in the language of the form', async () => {
    const { errors, submit } = formOn(empties, { locale: 'de', messages: { de }, initial: { own: 'b' } });
    await submit();
    expect(errors()).toEqual(['required: Geben Sie einen Wert ein']);
  });

  test('a refused value is not assigned, and the message is that of the schema', () => {
    const { form, enter, errors } = formOn(signUp());
    enter({ secret: 'ab' });
    expect(errors()).toEqual(['secret: Too short']);
    expect(form.getValue().secret).toBeUndefined();
  });

  test('a refinement shows as soon as the fields that it reads are filled, and reads their output', () => {
    const { enter, errors } = formOn(signUp());
    enter({ secret: 'abc' });
    expect(errors()).toEqual([]);
    enter({ again: 'abd' });
    expect(errors()).toEqual(['again: No match']);
    enter({ again: 'abc ' });
    expect(errors()).toEqual([]);
  });

  test('a keystroke parses no field that no refinement reads', () => {
    const spy = vi.fn((text) => text);
    const { type, enter } = formOn(signUp(spy), { initial: { name: 'Ann' } });
    spy.mockClear();
    type('secret', 'abc');
    enter({ again: 'abd' });
    expect(spy).not.toHaveBeenCalled();
  });

  test('a transform is applied once at each submit, and never to the fields', async () => {
    const { form, enter, submit } = formOn(signUp((text) => `${text}!`));
    enter({ name: 'Ann', secret: 'abc', again: 'abc ' });
    await submit();
    expect(await submit()).toEqual({ name: 'Ann!', secret: 'abc', again: 'abc' });
    expect(form.getValue()).toEqual({ name: 'Ann', secret: 'abc', again: 'abc ' });
  });

  test('a list of unions checks and submits the chosen variants', async () => {
    const { form, enter, errors, submit } = formOn(order);
    await submit();
    expect(errors()).toEqual(['payments: Add one']);
    form.setValue(form.fields.payments, [{}, { type: 'card', number: 1 }]);
    await submit();
    expect(errors()).toEqual(['payments[0].type: Enter a value']);
    enter({ 'payments[0].type': 'card', 'payments[0].number': '2', 'payments[1].type': 'bank' });
    await submit();
    expect(errors()).toEqual(['payments[1].account: Enter a value']);
    enter({ 'payments[1].account': 'DE1' });
    expect((await submit()).payments).toStrictEqual([
      { type: 'card', number: 2 },
      { type: 'bank', account: 'DE1' },
    ]);
  });

  test('a schema may hold itself', async () => {
    const { enter, errors, submit } = formOn(tree, {
      initial: { name: 'a', children: [{ name: 'b', children: [{}] }] },
    });
    await submit();
    expect(errors()).toEqual(['children[0].children[0].name: Enter a value']);
    enter({ 'children[0].children[0].name': 'c' });
    expect((await submit()).children[0].children).toEqual([{ name: 'c', children: [] }]);
  });

  test('parseFormData gives the output, or the violations', async () => {
    const post = (query) => parseFormData(fromSchema(signUp()), new URLSearchParams(query));
    expect(await post('name=Ann&secret=abc&again=+abc')).toEqual({
      value: { name: 'Ann', secret: 'abc', again: 'abc' },
      violations: [],
    });
    expect((await post('name=&secret=abc&again=x')).violations).toMatchObject([
      { path: 'name', message: 'Enter a value' },
      { path: 'again', message: 'No match' },
    ]);
  });

  test('validate needs no promise for a schema without async parts', () => {
    expect(validate(fromSchema(signUp()), { name: 'a', secret: 'abc', again: 'x' })).toMatchObject([{ path: 'again' }]);
  });

  test('what cannot become a field throws, with its path and a fix that works', () => {
    expect(() => fromSchema(odd)).toThrow(/"rows\[\]\.pair", which is .+\{ 'rows\[\]\.pair': \{ converter \} \}/);
    expect(() => fromSchema(odd, { 'rows[].pair': { whole: true } })).not.toThrow();
  });
});
