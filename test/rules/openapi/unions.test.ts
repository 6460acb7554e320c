import { createBoundForm, parseFormData } from 'bound-form';
import { describe, expect, test } from 'vitest';
import { api, having, paths, ref, text, whole } from './documents.js';

const Card = having({ t: { enum: ['credit', 'debit'] }, number: text, code: whole });
const Bank = having({ t: { const: 'bank' }, iban: text, code: text });
const either = [ref('Card'), ref('Bank')];
const discriminator = { propertyName: 't' };

describe.each([
  ['a discriminator', { oneOf: either, discriminator }],
  ['a mapping of some values', { oneOf: either, discriminator: { ...discriminator, mapping: { credit: 'Card' } } }],
  ['constants alone', { anyOf: either }],
  ['inline alternatives', { oneOf: [{ ...Card }, { ...Bank }] }],
  ['a choice in an allOf', { allOf: [{ oneOf: either }, { properties: { note: text } }] }],
])('a union by %s', (_, Payment) => {
  const { models, warnings } = api({ Card, Bank, Payment });

  test('picks a variant by each of its values, and needs a known one', () => {
    expect(['credit', 'debit', 'bank', 'cash', 'Card', null].map((t) => paths(models.Payment, { t }))).toEqual([
      ['number', 'code'],
      ['number', 'code'],
      ['iban', 'code'],
      ['t'],
      ['t'],
      ['t'],
    ]);
    expect(warnings).toEqual([]);
  });

  test("reads a field in its variant's type, and lets a form change the variant", async () => {
    const posted = (t) => parseFormData(models.Payment, new URLSearchParams({ t, code: '12' }));
    expect([(await posted('debit')).value.code, (await posted('bank')).value.code]).toEqual([12, '12']);
    const form = createBoundForm(models.Payment, { initial: { t: 'bank' } });
    form.setText(form.fields.t, 'debit');
    expect(form.getDraft().t).toBe('debit');
  });
});

test('a variant keeps the rules around the choice, and those beside its reference', () => {
  const oneOf = [{ ...ref('Card'), required: ['pin'] }, ref('Bank')];
  const mapping = { credit: 'Card' };
  for (const more of [{}, { discriminator }, { discriminator: { ...discriminator, mapping } }]) {
    const { Payment } = api({ Card, Bank, Payment: { oneOf, not: { required: ['tip'] }, ...more } }).models;
    expect(paths(Payment, { t: 'credit', number: '', code: 1, tip: 1 })).toEqual(['pin', 'tip']);
  }
});

test('a choice within a variant is checked', () => {
  const Cash = {
    ...having({ t: { const: 'cash' } }),
    oneOf: [having({ by: { const: 1 }, till: text }), having({ by: { const: 2 } })],
  };
  const { Payment } = api({ Cash, Bank, Payment: { oneOf: [ref('Cash'), ref('Bank')] } }).models;
  expect([1, 2, 3].map((by) => paths(Payment, { t: 'cash', by }))).toEqual([['till'], [], ['by']]);
});

test('alternatives that share a value are told apart by their other rules', () => {
  const oneOf = [having({ t: { const: 'a' }, x: text }), having({ t: { const: 'a' }, y: text })];
  const { M } = api({ M: { oneOf, discriminator } }).models;
  expect([{ x: '' }, { y: '' }, {}].map((more) => paths(M, { t: 'a', ...more }))).toEqual([[], [], ['x', 'y']]);
});

describe('a hierarchy', () => {
  const child = (name) => ({ allOf: [ref('Pet'), { properties: { [name]: { ...whole, minimum: 1 } } }] });
  const family = {
    Pet: having({ t: text }, { discriminator }),
    Cat: child('lives'),
    Dog: child('tricks'),
    Eel: child('volts'),
  };

  test('takes the names of its members, the base included, and no other', () => {
    const { Pet } = api(family).models;
    expect(['Cat', 'Pet', 'Cow'].map((t) => paths(Pet, { t, lives: 0 }))).toEqual([['lives'], [], ['t']]);
  });

  test('lends its discriminator to a choice among its members, which would otherwise all match', () => {
    const oneOf = [ref('Cat'), ref('Dog')];
    const { M } = api({ ...family, M: { properties: { p: { oneOf }, q: { anyOf: [text, { oneOf }] } } } }).models;
    const both = (pet) => paths(M, { p: pet, q: pet });
    expect([{ t: 'Cat' }, { t: 'Dog', tricks: 0 }, { t: 'Eel' }].map(both)).toEqual([
      [],
      ['p.tricks', 'q.tricks'],
      ['p.t', 'q.t'],
    ]);
  });
});

test('a default mapping takes the unknown values', () => {
  const Payment = { oneOf: [ref('Bank'), ref('Other')], discriminator: { ...discriminator, defaultMapping: 'Other' } };
  const { models } = api({ Bank, Other: having({ note: text }), Payment });
  const objects = [{ t: 'bank', code: '' }, { t: 'cash' }, { note: '' }];
  expect(objects.map((object) => paths(models.Payment, object))).toEqual([['iban'], ['note'], []]);
});

test('a discriminator may be a number', () => {
  const [A, B] = [having({ v: whole, a: text }), having({ v: whole, b: text })];
  const { M } = api({
    A,
    B,
    M: { oneOf: [ref('A'), ref('B')], discriminator: { propertyName: 'v', mapping: { 1: 'A', 2: 'B' } } },
  }).models;
  expect([1, 2, 3].map((v) => paths(M, { v }))).toEqual([['a'], ['b'], ['v']]);
});
