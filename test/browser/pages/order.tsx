import {
  date,
  decimal,
  integer,
  list,
  min,
  model,
  nested,
  notBlank,
  notNull,
  readServerErrors,
  string,
} from 'bound-form';
import { ErrorSummary, useFieldArray } from 'bound-form/react';
import { Binding, Field } from './fields.js';
import { record, useProbedForm } from './probe.js';

export const Order = model({
  customer: string(notBlank()),
  due: date(notNull()),
  lines: list(nested(model({ quantity: integer(notNull(), min(1)), price: decimal() }), notNull())),
});

async function post(_, { form, signal }) {
  const response = await fetch('/orders', { method: 'POST', body: new FormData(document.forms[0]), signal });
  if (response.ok) record(await response.json());
  else form.setErrors(readServerErrors(await response.text(), Order));
}

function OrderForm({ initial, initialErrors }) {
  const form = useProbedForm(Order, { locale: 'de-DE', postFormats: true, initial, initialErrors, onSubmit: post });
  const { customer, due, lines } = form.fields;
  return (
    <form {...form.formProps} method="post" action="/orders">
      <ErrorSummary form={form} />
      <Field of={customer} label="Customer" />
      <Field of={due} label="Due" />
      {useFieldArray(lines).rows.map(({ key, field }) => (
        <div key={key}>
          <Field of={field.quantity} label="Quantity" />
          <Field of={field.price} label="Price" />
        </div>
      ))}
      <button>Save</button>
    </form>
  );
}

/** The server leaves the props in the markup, for hydration. */
export const OrderPage = ({ binding, ...props }) => (
  <div id="order" data-props={JSON.stringify({ binding, ...props })}>
    <Binding value={binding}>
      <OrderForm {...props} />
    </Binding>
  </div>
);
