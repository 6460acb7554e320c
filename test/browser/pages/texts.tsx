import { date, dateTime, decimal, instant, integer, min, model, number, size, string, time } from 'bound-form';
import { useBoundState, useValue } from 'bound-form/react';
import { Field } from './fields.js';
import { useProbedForm } from './probe.js';

const Texts = model({ name: string(size({ max: 5 })), amount: number(), age: integer(min(18)) });

/** It renders again at each keystroke. */
export function TextsForm({ options }) {
  const form = useProbedForm(Texts, options);
  const { name, amount, age } = form.fields;
  return (
    <form {...form.formProps} data-draft={JSON.stringify(useValue(form.fields))}>
      <Field of={name} label="Name" />
      <Field of={amount} label="Amount" />
      <Field of={age} label="Age" />
      <button>Save</button> <button type="reset">Cancel</button>
      <output>{useBoundState(form, (state) => state.submitCount)}</output>
    </form>
  );
}

const Natives = model({ price: decimal(), day: date(), hour: time(), start: dateTime(), due: date(), at: instant() });

export function NativesForm({ options }) {
  const form = useProbedForm(Natives, options);
  const { price, day, hour, start, due, at } = form.fields;
  return (
    <form {...form.formProps}>
      <Field of={price} label="Price" type="number" step="any" />
      <Field of={day} label="Day" type="date" />
      <Field of={hour} label="Hour" type="time" />
      <Field of={start} label="Start" type="datetime-local" />
      <Field of={due} label="Due" />
      <Field of={at} label="At" type="datetime-local" />
      <button>Save</button> <button type="reset">Cancel</button>
    </form>
  );
}

const Card = model({ holder: string(size({ max: 5 })), number: string(), month: integer(), year: integer() });

export function CardForm({ options }) {
  const form = useProbedForm(Card, options);
  const { holder, number, month, year } = form.fields;
  return (
    <form {...form.formProps}>
      <Field of={number} label="Card number" autoComplete="cc-number" />
      <Field of={holder} label="Name on card" autoComplete="cc-name" />
      <Field of={month} label="Expiry month" autoComplete="cc-exp-month" />
      <Field of={year} label="Expiry year" autoComplete="cc-exp-year" />
      <button>Save</button>
    </form>
  );
}
