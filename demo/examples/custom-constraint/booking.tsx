import {
  constraint,
  createRegistry,
  integer,
  model,
  notNull,
  string,
} from 'bound-form';
import { Inspector } from 'bound-form/inspector';
import { useBoundForm } from 'bound-form/react';
import { useState, type ReactElement } from 'react';
import { TextField } from '../text-field.js';

// The model knows these constraints only by name, as a server's rules would.
const Stay = model({
  guests: integer(notNull(), constraint('Range', { min: 1, max: 8 })),
  nights: integer(notNull(), constraint('Range', { min: 2, max: 28 })),
  // It has no checker, so it is left to the server.
  voucher: string(constraint('Voucher')),
});

const registry = createRegistry();
registry.register({
  constraint: 'Range',
  attributes: ['min', 'max'],
  message: 'must be from {min} to {max}',
  checker: (spec: { min: number; max: number }) => (value: number) =>
    value >= spec.min && value <= spec.max,
});

export function Booking(): ReactElement {
  const [booked, setBooked] = useState('');
  const form = useBoundForm(Stay, {
    registry,
    initial: { guests: 2, nights: 7 },
    onSubmit: ({ guests, nights }) =>
      setBooked(`Booked ${nights} nights for ${guests}.`),
  });
  const { guests, nights, voucher } = form.fields;

  return (
    <form {...form.formProps}>
      <div className="columns">
        <TextField of={guests} label="Guests" />
        <TextField of={nights} label="Nights" />
      </div>
      <TextField of={voucher} label="Voucher (optional)" />
      <button>Book</button>
      <output>{booked}</output>
      <Inspector form={form} />
    </form>
  );
}
