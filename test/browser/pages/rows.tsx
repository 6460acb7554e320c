import { enumOf, integer, list, model, nested, string } from 'bound-form';
import { useFieldArray } from 'bound-form/react';
import { memo } from 'react';
import { Choices, Field } from './fields.js';
import { useProbedForm } from './probe.js';

const SIZES = ['S', 'M', 'L'];
const Order = model({ lines: list(nested(model({ sku: string(), quantity: integer(), size: enumOf(SIZES) }))) });

/** Memoised, so that a row that moves does not render. */
const Line = memo(({ of }) => (
  <>
    <Field of={of.sku} label="SKU" />
    <Field of={of.quantity} label="Quantity" />
    <Choices of={of.size} label="Size" type="radio" values={SIZES} />
  </>
));

/** F8 moves the row that has the focus up, and F9 down. */
export function RowsForm({ options }) {
  const form = useProbedForm(Order, options);
  const { rows, insert, move, remove } = useFieldArray(form.fields.lines);
  const onKeyDown = (index, step) => step && move(index, index + step);
  return (
    <form {...form.formProps}>
      {rows.map(({ key, field }, index) => (
        <div key={key} onKeyDown={(event) => onKeyDown(index, { F8: -1, F9: 1 }[event.key])}>
          <Line of={field} />
        </div>
      ))}
      <button type="button" onClick={() => move(0, rows.length - 1)}>
        Rotate
      </button>
      <button type="button" onClick={() => insert(0, { sku: 'new', size: 'L' })}>
        Insert
      </button>
      <button type="button" onClick={() => remove(0)}>
        Remove
      </button>
      <button>Save</button>
    </form>
  );
}
