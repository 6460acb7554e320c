// Random work in a form whose callbacks throw, whose payment changes its variant, and whose saves take time.
import { act, cleanup, fireEvent } from '@testing-library/react';
import * as b from 'bound-form';
import { useValue } from 'bound-form/react';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createStore } from 'zustand/vanilla';
import { catchLogs, slowServer } from '../binding/forms.js';
import { NativeField, showForm } from './forms.js';

const logs = catchLogs();

/** Every field takes a text that starts with `ok`. At `!` its checker throws, and at `?` its converter. */
function failAt(mark, text) {
  if (text?.startsWith(mark)) throw new Error(mark);
}
const converter = { parse: (text) => (failAt('?', text), { ok: true, value: text || null }), format: String };
const text = () =>
  b.string(
    b.convertWith(converter),
    b.check('Ok', (value) => (failAt('!', value), value.startsWith('ok'))),
  );
const Order = b.model({
  note: text(),
  payment: b.nested(b.union('type', { Card: b.model({ number: text() }), Bank: b.model({ iban: text() }) })),
  // It has no input, so only the log can explain its error.
  code: b.string(b.notNull({ when: ({ note }) => note === 'ok hidden' })),
});
const OWN = { Card: 'number', Bank: 'iban' };
const start = () => ({ note: 'ok', payment: { type: 'Card', number: 'ok 1' }, code: null });

const steps = fc.array(
  fc.oneof(
    {
      weight: 6,
      arbitrary: fc.tuple(
        fc.constant('type'),
        fc.boolean(),
        fc.constantFrom('', 'ok', 'ok 1', 'ok 2', 'ok 2', 'ok hidden', 'no', '!', '?'),
      ),
    },
    { weight: 3, arbitrary: fc.tuple(fc.constantFrom('blur', 'switch', 'submit')) },
    { weight: 3, arbitrary: fc.tuple(fc.constantFrom('submit', 'saved', 'saved and reloaded', 'failed')) },
  ),
  { minLength: 10, maxLength: 35, size: 'max' },
);

function Fields({ fields }) {
  const own = OWN[useValue(fields.payment.type)];
  return (
    <>
      <NativeField name="note" of={fields.note} />
      <NativeField key={own} name={own} of={fields.payment[own]} />
    </>
  );
}

const domains = {
  initial: () => ({ initial: start() }),
  fromObject: () => ({ domain: b.fromObject(start()) }),
  fromStore: () => ({ domain: b.fromStore(createStore(start)) }),
};
const inputs = () => [...document.querySelectorAll('input')];
const plain = (value) => JSON.parse(JSON.stringify(value));

async function play(domain, commitOn, moves) {
  const server = slowServer();
  const onViolation = () => failAt('', '');
  const onSubmit = (value, context) => server.onSubmit(plain(value), context);
  const { form } = showForm(Order, { ...domains[domain](), commitOn, onSubmit, onViolation }, ({ fields }) => (
    <Fields fields={fields} />
  ));
  form.subscribe(() => failAt('', ''));
  const typed = { note: 'ok', number: 'ok 1', iban: '' };
  let type = 'Card';
  let saved = start();
  let running;
  const onScreen = () => ({
    note: typed.note || null,
    payment: { type, [OWN[type]]: typed[OWN[type]] || null },
    code: null,
  });

  for (const [move, isNote, value] of moves) {
    if (move === 'type') {
      const element = inputs()[isNote ? 0 : 1];
      act(() => element.focus());
      fireEvent.input(element, { target: { value } });
      typed[isNote ? 'note' : OWN[type]] = value;
    } else if (move === 'blur') act(() => document.activeElement.blur());
    else if (move === 'switch')
      await act(async () => form.setValue(form.fields.payment.type, (type = type === 'Card' ? 'Bank' : 'Card')));
    else if (move === 'submit' && !running) {
      const count = server.calls.length;
      await act(async () => void form.submit());
      running = server.calls[count];
      const isBroken = (element) => !/^(ok|$)/.test(element.value);
      expect(running?.value).toEqual(inputs().some(isBroken) || typed.note === 'ok hidden' ? undefined : onScreen());
      expect(inputs().map((element) => element.nextSibling.textContent !== '')).toEqual(inputs().map(isBroken));
      if (typed.note === 'ok hidden')
        expect(logs()).toContainEqual(expect.stringContaining('no place on screen (code:'));
    } else if (move !== 'submit' && running) {
      const call = running;
      await act(async () => {
        if (move === 'saved and reloaded') form.reset(plain(call.value), { keepEdits: true });
        if (move === 'failed') call.reject(new Error('offline'));
        else call.resolve();
      });
      if (move !== 'failed') saved = call.value;
      running = undefined;
    }

    expect(inputs().map((element) => element.value)).toEqual([typed.note, typed[OWN[type]]]);
    const { note, payment } = form.getValue();
    for (const held of [note, payment.number, payment.iban]) expect(held ?? 'ok').toMatch(/^ok/);
    expect(form.getState().dirty).toBe(
      JSON.stringify(onScreen()) !==
        JSON.stringify({ ...onScreen(), ...saved, payment: { type: saved.payment.type, ...saved.payment } }),
    );
  }
}

const cases = Object.keys(domains).flatMap((domain) => ['blur', 'change', 'submit'].map((on) => [domain, on]));

it.each(cases)(
  'loses nothing, sends the screen and explains each refusal, with %s and commitOn %s',
  async (domain, commitOn) => {
    const property = fc.asyncProperty(steps, (moves) => play(domain, commitOn, moves).finally(cleanup));
    await fc.assert(property, { seed: 20261224, numRuns: Number(process.env.RUNS ?? 20) });
  },
);
