import type { Infer } from 'bound-form';
import {
  FieldError,
  useFieldArray,
  useValue,
  type Field,
} from 'bound-form/react';
import { useRef, type ReactElement } from 'react';
import { TextField } from '../text-field.js';
import type { Line } from './order.js';
import { texts, type Locale } from './texts.js';

interface Props {
  of: Field<Infer<typeof Line>[]>;
  locale: Locale;
}

export function Lines({ of, locale }: Props): ReactElement {
  const { rows, append, move, remove } = useFieldArray(of);
  const addButton = useRef<HTMLButtonElement>(null);
  const text = texts[locale];

  return (
    <fieldset>
      <legend>{text.lines}</legend>
      {rows.map(({ key, field }, index) => (
        <div key={key} className="line">
          <TextField of={field.item} />
          <TextField of={field.quantity} />
          <TextField of={field.price} />
          <button
            type="button"
            aria-label={`${text.up} ${index + 1}`}
            aria-disabled={index === 0}
            onClick={() => index > 0 && move(index, index - 1)}
          >
            ↑
          </button>
          <button
            type="button"
            aria-label={`${text.remove} ${index + 1}`}
            onClick={() => {
              remove(index);
              addButton.current?.focus();
            }}
          >
            ×
          </button>
        </div>
      ))}
      <FieldError of={of} className="error" />
      <div className="actions">
        <button
          type="button"
          ref={addButton}
          onClick={() => append({ quantity: 1 })}
        >
          {text.add}
        </button>
        <Total of={of} locale={locale} />
      </div>
    </fieldset>
  );
}

// Only this component renders on a keystroke.
function Total({ of, locale }: Props): ReactElement {
  const cents = (useValue(of) ?? []).reduce(
    (sum, line) => sum + line.quantity * Math.round(Number(line.price) * 100),
    0,
  );
  const euros = { style: 'currency', currency: 'EUR' } as const;
  return (
    <strong>
      {texts[locale].total} {(cents / 100).toLocaleString(locale, euros)}
    </strong>
  );
}
