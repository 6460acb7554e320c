import { describe, expect, test } from 'vitest';
import {
  check,
  createBoundForm,
  enumOf,
  integer,
  list,
  map,
  min,
  model,
  nested,
  notBlank,
  notNull,
  parseFormData,
  string,
  union,
  validate,
  validateProperty,
} from 'bound-form';
import { loadRules, toRules } from 'bound-form/rules';
import { compileErrors, workspace } from '../cli/workspace.js';
import { found, said } from '../validation/found.js';

const Card = model({ number: string(notBlank()), code: integer(min(100)), holder: string() }, { name: 'Card' });
const Holder = model({ name: string(notBlank()) }, { name: 'Holder' });
const Bank = model({ iban: string(notBlank()), code: string(), holder: nested(Holder) }, { name: 'Bank' });
const Payment = union('type', { card: Card, bank: Bank }, { name: 'Payment' });
const Order = model({ main: nested(Payment), others: list(nested(Payment)) });

const loaded = loadRules(JSON.parse(JSON.stringify(toRules({ Order, Payment })))).models;

describe.each([
  ['as written', { Order, Payment }],
  ['from a rules file', loaded],
])('a union %s', (_, { Order, Payment }) => {
  test('checks the variant that its discriminator names, at the root, nested and in a list', () => {
    expect(found(validate(Payment, { type: 'card', code: 1, iban: 5 }))).toEqual(['number NotBlank', 'code Min']);
    const order = { main: { type: 'bank', code: 'x' }, others: [{ type: 'card', number: '1', code: 'x' }] };
    expect(found(validate(Order, order))).toEqual(['main.iban NotBlank', 'others[0].code typeMismatch']);
  });

  test('needs a variant to be chosen', () => {
    expect(found(validate(Payment, {}))).toEqual(['type NotNull']);
  });

  test.each([['cash'], ['Card'], ['constructor'], [['card']], [1]])('refuses %o as the discriminator', (type) => {
    expect(found(validate(Payment, { type }))).toEqual(['type typeMismatch']);
  });

  test('follows a path into a property that another variant has with another type', () => {
    const payment = { type: 'bank', holder: {} };
    expect(found(validateProperty(Payment, payment, 'holder.name'))).toEqual(['holder.name NotBlank']);
  });

  test('is read from a posted form, each row as its own variant', async () => {
    const posted = new URLSearchParams(
      'others[0].type=card&others[0].number=4&others[0].code=123&others[0].iban=x' +
        '&others[1].type=bank&others[1].iban=DE&others[1].code=123&others[1].holder.name=Ann',
    );
    const { value, violations } = await parseFormData(Order, posted);
    expect(violations).toEqual([]);
    expect(value).toEqual({
      main: null,
      others: [
        { type: 'card', number: '4', code: 123, holder: null },
        { type: 'bank', iban: 'DE', code: '123', holder: { name: 'Ann' } },
      ],
    });
    const unknown = await parseFormData(Payment, new URLSearchParams('type=cash&number=4'));
    expect(found(unknown.violations)).toEqual(['type typeMismatch']);
  });

  test('lets a form leave one variant for another', () => {
    const form = createBoundForm(Payment, { initial: { type: 'card', number: '4' } });
    form.setText(form.fields.type, 'bank');
    expect(form.getDraft().type).toBe('bank');
  });
});

test('a path takes a list in one variant and a map in another', () => {
  const Tags = union('type', {
    list: model({ tags: list(string(notBlank())) }),
    map: model({ tags: map(string(), string(notBlank())) }),
  });
  expect(found(validateProperty(Tags, { type: 'list', tags: [''] }, 'tags[0]'))).toEqual(['tags[0] NotBlank']);
  expect(found(validateProperty(Tags, { type: 'map', tags: { a: '' } }, 'tags[a]'))).toEqual(['tags[a] NotBlank']);
});

test('a union leaves its variants as they were', () => {
  expect(validate(Card, { number: '1' })).toEqual([]);
});

test('the options name the discriminator, and add rules once a variant is chosen', () => {
  const options = { label: 'Pay by', message: '{label} is open', constraints: [check('Never', () => false)] };
  const Own = union('type', { card: Card }, options);
  expect(said(validate(Own, {}))).toEqual(['type: Pay by is open']);
  expect(found(validate(Own, { type: 'card', number: '1' }))).toEqual(['Never']);
});

test('variants may declare the discriminator, also as a number or a boolean', async () => {
  const Reply = union('ok', {
    true: model({ ok: enumOf([true]), id: integer(notNull()) }),
    false: model({ ok: enumOf([false]) }),
  });
  expect([true, false, 'true'].map((ok) => found(validate(Reply, { ok })))).toEqual([
    ['id NotNull'],
    [],
    ['ok typeMismatch', 'id NotNull'],
  ]);
  expect((await parseFormData(Reply, new URLSearchParams('ok=true&id=1'))).value).toEqual({ ok: true, id: 1 });
});

test('the members of a hierarchy, and of another union, can be variants', () => {
  const Base = model({ type: string() }, { discriminator: 'type' });
  const Cash = model({ till: string(notNull()) }, { name: 'cash', extends: Base });
  const Any = union('type', { cash: Cash, card: Payment });
  expect(found(validate(Any, { type: 'cash' }))).toEqual(['till NotNull']);
  expect(found(validate(Any, { type: 'card' }))).toEqual(['number NotBlank']);
  expect(found(validate(Base, { type: 'cash' }))).toEqual(['till NotNull']);
});

test.each([
  [() => union({ card: Card }), "as in union('type', { card: Card })"],
  [() => union('type', {}), "as in union('type', { card: Card })"],
  [() => union('type', { card: undefined }, { name: 'Pay' }), 'The variant card of Pay is not a model'],
  [() => union('kind', { pay: Payment }), 'has a discriminator of its own, type'],
  [() => union('type', { a: model({ type: enumOf(['b']) }) }), 'a type that refuses "a"'],
  [() => model({}, { name: 'More', extends: Payment }), 'More cannot extend a union'],
])('a mistake throws at once (%#)', (make, message) => {
  expect(make).toThrow(message);
});

test('a generated module gives a union its type', async () => {
  const space = workspace({
    'in.json': toRules({ Order }),
    'use.ts': `import type { Order } from './models';
      export const codes = (order: Order): (number | string | null | undefined)[] =>
        (order.others ?? []).map((each) => (each?.type === 'card' ? each.code?.toFixed() : each?.holder?.name));`,
  });
  await space.run('generate', './in.json', '--out', './models.ts');
  expect(compileErrors(space.path('models.ts'), space.path('use.ts'))).toEqual([]);
  const module = await import(space.path('models.ts'));
  expect(found(validate(module.Payment, { type: 'bank' }))).toEqual(['iban NotBlank']);
});
