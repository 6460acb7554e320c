// A form that uses the parts which a login leaves out: rows, nested objects, numbers, an async check and a summary.
import { check, integer, list, min, model, nested, notNull, size, string } from 'bound-form';
import { ErrorSummary, FieldError, Input, Label, useBoundForm, useFieldArray } from 'bound-form/react';

const isKnown = async (sku) => (await fetch(`/articles/${encodeURIComponent(sku)}`)).ok;
const Line = model({
  sku: string(notNull(), check('Known', isKnown, { async: true })),
  quantity: integer(notNull(), min(1)),
});
const Order = model({ lines: list(nested(Line), size({ min: 1 })) });

export function OrderForm({ onSubmit }) {
  const form = useBoundForm(Order, { onSubmit });
  const { rows, append } = useFieldArray(form.fields.lines);
  return (
    <form {...form.formProps}>
      <ErrorSummary form={form} />
      {rows.map(({ key, field }) =>
        ['sku', 'quantity'].map((name) => (
          <div key={key + name}>
            <Label of={field[name]} /> <Input of={field[name]} /> <FieldError of={field[name]} />
          </div>
        )),
      )}
      <button type="button" onClick={() => append()} />
    </form>
  );
}
