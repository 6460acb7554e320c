import { describe, expect, test } from 'vitest';
import {
  check,
  convertWith,
  createBoundForm,
  Default,
  emptyAs,
  group,
  integer,
  label,
  list,
  model,
  nested,
  notBlank,
  notNull,
  size,
  string,
  stringConverter,
  validate,
  validateProperty,
  validateValue,
} from 'bound-form';
import { found, said } from '../validation/found.js';

describe('a submodel', () => {
  const Base = model(
    { name: string(label('Name'), size({ min: 2, message: '{label} is short' })), tags: list(string(notBlank())) },
    { constraints: [check('BaseRule', () => false)] },
  );
  const Sub = model(
    { name: string(notBlank()), tags: list(string(size({ min: 2 }))), id: integer(notNull()) },
    { extends: Base, constraints: [check('SubRule', () => false)] },
  );
  const object = { name: ' ', tags: [' '] };

  test('adds its constraints to the inherited ones, also on elements', () => {
    expect(found(validate(Sub, object))).toEqual([
      'name Size',
      'name NotBlank',
      'tags[0] NotBlank',
      'tags[0] Size',
      'id NotNull',
      'BaseRule',
      'SubRule',
    ]);
  });

  test('leaves its base as it was', () => {
    expect(found(validate(Base, object))).toEqual(['name Size', 'tags[0] NotBlank', 'BaseRule']);
  });

  test('keeps the options of a property that it declares again, unless it sets them', () => {
    expect(said(validate(Sub, object))[0]).toBe('name: Name is short');
    const trimmed = string(convertWith(stringConverter({ trim: true })), emptyAs(''));
    const Parent = model({ a: trimmed, b: trimmed, c: trimmed });
    const Child = model(
      { a: string(size({ max: 9 })), b: string(size({ max: 9 })), c: string(convertWith(stringConverter())) },
      { extends: Parent },
    );
    const form = createBoundForm(Child, { initial: { a: '1', b: '1', c: '1' } });
    for (const [name, text] of Object.entries({ a: ' x ', b: '', c: ' x ' })) form.setText(form.fields[name], text);
    expect(form.getDraft()).toEqual({ a: 'x', b: '', c: ' x ' });
  });

  test('needs its base to be defined first', () => {
    expect(() => model({}, { name: 'Early', extends: undefined })).toThrow('Early extends no model');
  });
});

describe('a default sequence', () => {
  const Later = group('Later');
  const both = () => string(notNull(), size({ min: 2, groups: [Later] }));
  const Base = model({ a: both(), b: both() }, { name: 'Base', defaultSequence: ['Base', Later] });

  test('orders the constraints of its own object, and not those of nested ones', () => {
    const M = model(
      { a: both(), inner: nested(model({ a: both(), b: both() })) },
      { defaultSequence: [Default, Later] },
    );
    expect(found(validate(M, { a: 'x', inner: { b: 'x' } }))).toEqual(['inner.a NotNull', 'a Size']);
  });

  test('that is inherited governs only the inherited constraints', () => {
    const Sub = model({ c: both(), d: both() }, { extends: Base });
    expect(found(validate(Sub, { b: 'x', d: 'x' }))).toEqual(['c NotNull', 'a NotNull']);
    expect(found(validate(Sub, { a: 'xx', b: 'x', d: 'x' }))).toEqual(['c NotNull', 'b Size']);
    expect(found(validate(model({}, { extends: Sub }), { a: 'xx', b: 'x', d: 'x' }))).toEqual(['c NotNull', 'b Size']);
  });

  test('of a submodel governs the inherited constraints too', () => {
    const Sub = model({ c: both() }, { extends: Base, defaultSequence: [Later, Default] });
    expect(found(validate(Sub, { b: 'x', c: 'x' }))).toEqual(['b Size', 'c Size']);
  });
});

describe('a discriminator', () => {
  const Payment = model({ payer: string(notNull()) }, { discriminator: 'type' });
  const Card = model({ number: string(notNull()) }, { name: 'Card', extends: Payment });
  model({ code: string(notNull()) }, { name: 'Amex', extends: Card });

  test('chooses a descendant by its name, for each element', () => {
    const payments = [{ type: 'Card' }, { type: 'Amex', payer: '', number: '' }];
    expect(found(validate(model({ payments: list(nested(Payment)) }), { payments }))).toEqual([
      'payments[0].payer NotNull',
      'payments[0].number NotNull',
      'payments[1].code NotNull',
    ]);
  });

  test.each([[undefined], ['Cash'], ['constructor'], ['__proto__'], [['Card']]])(
    'leaves the declared model for %o',
    (type) => {
      expect(found(validate(Payment, { type }))).toEqual(['payer NotNull']);
    },
  );

  test('never chooses an ancestor or a sibling', () => {
    model({}, { name: 'Cheque', extends: Payment });
    expect(found(validate(Card, { type: 'Cheque', payer: '' }))).toEqual(['number NotNull']);
  });

  test('takes its values from submodels where that is given', () => {
    const Shape = model({}, { discriminator: 'kind', submodels: () => ({ round: Circle }) });
    const Circle = model({ radius: integer(notNull()) }, { name: 'Circle', extends: Shape });
    expect(['round', 'Circle'].map((kind) => found(validate(Shape, { kind })))).toEqual([['radius NotNull'], []]);
  });

  test('lets a path name the property of a submodel', () => {
    expect(found(validateProperty(Payment, { type: 'Card' }, 'number'))).toEqual(['number NotNull']);
    expect(validateProperty(Payment, { type: 'Cash' }, 'number')).toEqual([]);
    expect(found(validateValue(Payment, 'number', null))).toEqual(['number NotNull']);
  });
});
