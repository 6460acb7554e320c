import { Inspector } from 'bound-form/inspector';
import {
  ErrorSummary,
  FieldError,
  Label,
  Select,
  useBoundForm,
  useFieldArray,
  useVariant,
} from 'bound-form/react';
import { fromSchema } from 'bound-form/schema';
import { useRef, useState, type ReactElement } from 'react';
import { TextField } from '../text-field.js';
import { InvoiceSchema } from './invoice.js';

const Invoice = fromSchema(InvoiceSchema, {
  email: { label: 'Email' },
  lines: { label: 'Lines' },
  'lines[].item': { label: 'Item' },
  'lines[].price': { label: 'Price' },
  limit: { label: 'Limit' },
  'payment.type': { label: 'Pay by' },
  'payment.number': { label: 'Card number' },
  'payment.days': { label: 'Days to pay' },
});

export function InvoiceForm(): ReactElement {
  const [sent, setSent] = useState('');
  const form = useBoundForm(Invoice, {
    locale: 'de',
    initial: {
      lines: [{ item: 'Desk', price: 1249.5 }],
      payment: { type: 'card' },
    },
    onSubmit: (invoice) => setSent(JSON.stringify(invoice, null, 2)),
  });
  const { fields } = form;
  const { rows, append, remove } = useFieldArray(fields.lines);
  const payment = useVariant(fields.payment, 'type');
  const addButton = useRef<HTMLButtonElement>(null);

  return (
    <>
      <form {...form.formProps}>
        <ErrorSummary form={form} className="summary" />
        <TextField of={fields.email} type="email" />
        <fieldset>
          <legend>Lines</legend>
          {rows.map(({ key, field }, index) => (
            <div key={key} className="line short">
              <TextField of={field.item} />
              <TextField of={field.price} />
              <button
                type="button"
                aria-label={`Remove line ${index + 1}`}
                onClick={() => {
                  remove(index);
                  addButton.current?.focus();
                }}
              >
                ×
              </button>
            </div>
          ))}
          <FieldError of={fields.lines} className="error" />
          <div className="actions">
            <button type="button" ref={addButton} onClick={() => append()}>
              Add a line
            </button>
          </div>
        </fieldset>
        <TextField of={fields.limit} hint="Optional, such as 1.200,50" />
        <div className="columns">
          <div className="field">
            <Label of={fields.payment.type} />
            <Select of={fields.payment.type}>
              <option value="card">Card</option>
              <option value="invoice">Invoice</option>
            </Select>
          </div>
          {payment.type === 'card' && <TextField of={payment.fields.number} />}
          {payment.type === 'invoice' && (
            <TextField of={payment.fields.days} placeholder="30" />
          )}
        </div>
        <button>Send</button>
        <output className="json">{sent}</output>
      </form>
      <Inspector form={form} />
    </>
  );
}
