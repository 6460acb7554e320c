import { act, cleanup, fireEvent } from '@testing-library/react';
import * as b from 'bound-form';
import { Input, useFieldArray } from 'bound-form/react';
import fc from 'fast-check';
import { useEffect } from 'react';
import { expect, it } from 'vitest';
import { createStore } from 'zustand/vanilla';
import { showForm } from './forms.js';

const Strict = b.group('Strict');
const amount = () => b.integer(b.min(1), b.max(50, { groups: [Strict] }));
const Line = b.model({ quantity: amount() });
const Order = b.model({
  count: amount(),
  gift: b.nested(b.model({ price: b.integer(b.min(1)), weight: b.integer() })),
  lines: b.list(b.nested(Line)),
});
const start = () => ({ count: 5, gift: null, lines: [{ quantity: 1 }, { quantity: 2 }] });

const index = fc.nat(20);
const steps = fc.array(
  fc.oneof(
    {
      weight: 6,
      arbitrary: fc.tuple(fc.constant('type'), index, fc.constantFrom('', '', '3', '07', '7', '0', '99', 'x')),
    },
    { weight: 3, arbitrary: fc.tuple(fc.constant('blur')) },
    { weight: 2, arbitrary: fc.tuple(fc.constant('submit')) },
    fc.tuple(fc.constantFrom('append', 'remove', 'move'), index, index),
    fc.tuple(fc.constantFrom('assign', 'reverse', 'groups'), fc.integer({ min: 1, max: 50 })),
    fc.tuple(fc.constantFrom('reset', 'reload', 'keepEdits')),
  ),
  { minLength: 8, maxLength: 30 },
);

const inputs = () => [...document.querySelectorAll('input')];
const numberOf = ({ value }) => (value === '' ? null : Number(value));
const plain = (value) => JSON.parse(JSON.stringify(value));

/** What a person reads on the screen. */
function onScreen() {
  const [count, price, weight, ...quantities] = inputs().map(numberOf);
  const gift = price === null && weight === null ? null : { price, weight };
  return { count, gift, lines: quantities.map((quantity) => ({ quantity })) };
}

function Fields({ fields, onList }) {
  const list = useFieldArray(fields.lines);
  useEffect(() => void onList(list));
  const rows = list.rows.map((row) => <Input key={row.key} of={row.field.quantity} />);
  return (
    <>
      <Input of={fields.count} />
      <Input of={fields.gift.price} />
      <Input of={fields.gift.weight} />
      {rows}
    </>
  );
}

function bind(kind) {
  const [object, store] = [start(), createStore(start)];
  if (kind === 'initial') return { options: { initial: object } };
  if (kind === 'fromObject')
    return { options: { domain: b.fromObject(object) }, change: (part) => Object.assign(object, part) };
  return { options: { domain: b.fromStore(store) }, change: store.setState };
}

async function play(kind, commitOn, moves) {
  const { options, change } = bind(kind);
  let list;
  let groups = [b.Default];
  const sent = [];
  const onSubmit = (value) => void sent.push(plain(value));
  const { form, update } = showForm(Order, { ...options, commitOn, onSubmit }, ({ fields }) => (
    <Fields fields={fields} onList={(latest) => (list = latest)} />
  ));
  const amounts = () =>
    plain(form.getValue())
      .lines.map(({ quantity }) => quantity)
      .concat(form.getValue().count);
  let saved = start();
  let isSavedKnown = true;

  for (const [move, first, second] of moves) {
    const [rows, before, domainBefore] = [list.rows.length, amounts(), plain(form.getValue())];
    if (move === 'type') {
      const element = inputs()[first % inputs().length];
      act(() => element.focus());
      fireEvent.input(element, { target: { value: second } });
    } else if (move === 'submit') {
      const expected = onScreen();
      const isValid = b.validate(Order, expected, { groups }).length === 0;
      sent.length = 0;
      expect(await act(() => form.submit())).toBe(isValid);
      expect(sent).toEqual(isValid ? [expected] : []);
      if (isValid) [saved, isSavedKnown] = [expected, true];
    } else if (move === 'groups') update({ groups: (groups = first % 2 ? [b.Default, Strict] : [b.Default]) });
    else {
      act(() => {
        if (move === 'blur') document.activeElement.blur();
        if (move === 'append') list.insert(first % (rows + 1));
        if (move === 'remove' && rows) list.remove(first % rows);
        if (move === 'move' && rows) list.move(first % rows, second % rows);
        if (move === 'assign') change?.({ count: first });
        if (move === 'reverse') change?.({ lines: [...form.getValue().lines].reverse() });
        if (move === 'reset') form.reset();
        if (move === 'reload' || move === 'keepEdits') form.reset(start(), { keepEdits: move === 'keepEdits' });
      });
    }
    const isFromCode = /assign|reverse|reset|reload|keepEdits/.test(move);
    if (/reload|keepEdits/.test(move)) [saved, isSavedKnown] = [start(), true];
    if (/assign|reverse/.test(move) && commitOn === 'submit') isSavedKnown = false;

    // Whatever is new in the domain passes the rules in force.
    for (const value of isFromCode ? [] : amounts().filter((each) => !before.includes(each))) {
      expect(b.validateValue(Order, 'count', value, { groups })).toEqual([]);
    }
    expect(b.validateValue(Order, 'gift.price', form.getValue().gift?.price)).toEqual([]);
    if (commitOn === 'submit' && !isFromCode && move !== 'submit') expect(plain(form.getValue())).toEqual(domainBefore);
    expect(
      inputs()
        .slice(3)
        .map(({ name }) => name),
    ).toEqual(list.rows.map((_, row) => `lines[${row}].quantity`));
    expect(form.getState().valid).toBe(b.validate(Order, onScreen(), { groups }).length === 0);
    if (move === 'reset' && isSavedKnown) expect([onScreen(), plain(form.getValue())]).toEqual([saved, saved]);
    if (isSavedKnown)
      expect(form.getState().dirty).toBe(
        inputs().some(({ value }) => value === 'x') || JSON.stringify(onScreen()) !== JSON.stringify(saved),
      );
  }
}

const cases = ['initial', 'fromObject', 'fromStore'].flatMap((kind) =>
  ['blur', 'change', 'submit'].map((on) => [kind, on]),
);

it.each(cases)('keeps %s valid and submits what is on screen, with commitOn %s', async (kind, commitOn) => {
  const property = fc.asyncProperty(steps, (moves) => play(kind, commitOn, moves).finally(cleanup));
  await fc.assert(property, { seed: 20260615, numRuns: Number(process.env.RUNS ?? 25) });
});
