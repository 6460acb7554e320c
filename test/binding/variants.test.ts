import * as b from 'bound-form';
import { describe, expect, it, vi } from 'vitest';
import { createStore } from 'zustand/vanilla';
import { enter, errorsIn } from './forms.js';

const Payment = b.union('type', {
  Card: b.model({
    holder: b.string(),
    number: b.string(b.size({ min: 4 })),
    code: b.integer(),
    plans: b.list(b.integer()),
    billing: b.nested(b.model({ zip: b.integer() })),
  }),
  Bank: b.model({ holder: b.string(), iban: b.string(b.notNull()), code: b.string() }),
});
const card = () => ({ type: 'Card', holder: 'Ann', number: '4111', code: 7, plans: [3], billing: { zip: 1 } });
const bank = { type: 'Bank', holder: 'Ann', iban: 'NO93', code: null };

const domains = {
  initial: (data) => ({ initial: data }),
  fromObject: (data) => ({ domain: b.fromObject(data) }),
  fromStore: (data) => ({
    domain: b.fromStore(
      createStore(() => ({ data })),
      'data',
    ),
  }),
};
const places = {
  '': [Payment, (payment) => payment],
  'payment.': [b.model({ payment: b.nested(Payment) }), (payment) => ({ payment })],
  'all[0].': [b.model({ all: b.list(b.nested(Payment)) }), (payment) => ({ all: [payment] })],
};
const cases = Object.keys(domains).flatMap((domain) =>
  Object.keys(places).flatMap((place) => ['blur', 'submit'].map((commitOn) => [domain, place, commitOn])),
);

describe.each(cases)('with %s, at "%s" and commitOn %s', (domain, place, commitOn) => {
  const [model, around] = places[place];
  function open(payment = card()) {
    const sent = [];
    const onSubmit = (value) => void sent.push(structuredClone({ ...value }));
    const form = b.createBoundForm(model, { ...domains[domain](around(payment)), commitOn, onSubmit });
    return { form, sent, choose: (type) => form.setValue(form.field(`${place}type`), type) };
  }

  it('sends only the chosen variant, and brings the other back with its refused text', async () => {
    const { form, sent, choose } = open();
    enter(form, `${place}number`, '411');
    enter(form, `${place}billing.zip`, 'x');
    choose('Bank');
    enter(form, `${place}iban`, 'NO93');
    expect([form.getDraft(), errorsIn(form)]).toStrictEqual([around(bank), []]);
    expect([await form.submit(), sent]).toStrictEqual([true, [around(bank)]]);
    choose('Card');
    expect(form.getDraft()).toEqual(around({ ...card(), number: '411' }));
    expect(await form.submit()).toBe(false);
    expect(form.getState().violations.map(({ invalidValue }) => invalidValue)).toEqual(['411', 'x']);
  });

  it('is clean after a switch there and back, and after a reset', async () => {
    const { form, sent, choose } = open();
    choose('Bank');
    choose('Card');
    expect([form.getState().dirty, form.getValue()]).toEqual([false, around(card())]);
    choose('Bank');
    enter(form, `${place}iban`, 'NO93');
    form.reset();
    expect([form.getState().dirty, await form.submit(), sent]).toStrictEqual([false, true, [around(card())]]);
  });

  it("does not send another variant's properties that were loaded, or typed into a hidden input", async () => {
    const { form, sent } = open({ ...bank, number: '411' });
    enter(form, `${place}billing.zip`, '5');
    expect([await form.submit(), sent]).toStrictEqual([true, [around(bank)]]);
  });
});

it('leaves a class instance its shape', async () => {
  class Either {
    type = 'Card';
    number = '4111';
    iban = 'NO93';
  }
  const either = new Either();
  const form = b.createBoundForm(Payment, { domain: b.fromObject(either), onSubmit: vi.fn() });
  form.setValue(form.fields.type, 'Bank');
  expect([await form.submit(), either.number, either.iban]).toEqual([true, null, 'NO93']);
});
