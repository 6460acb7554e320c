import { useVirtualizer } from '@tanstack/react-virtual';
import {
  FieldError,
  Input,
  useBoundForm,
  useFieldArray,
  useOffScreenRows,
  type Field,
} from 'bound-form/react';
import { useRef, useState, type ReactElement } from 'react';
import { Stock, stock } from './stock.js';

const ROW_HEIGHT = 68;

export function StockTable(): ReactElement {
  const [saved, setSaved] = useState('');
  const form = useBoundForm(Stock, {
    initial: stock,
    onSubmit: ({ items }) => setSaved(`Saved ${items.length} items.`),
  });
  const { rows, remove } = useFieldArray(form.fields.items);
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 3,
  });
  // A refused submit calls this, and then focuses the invalid input.
  useOffScreenRows(form.fields.items, (index) =>
    virtualizer.scrollToIndex(index, { align: 'center' }),
  );

  return (
    <form {...form.formProps}>
      <div ref={scroller} className="scroller">
        <div style={{ height: virtualizer.getTotalSize() }}>
          {virtualizer.getVirtualItems().map(({ index, start }) => {
            const { key, field } = rows[index]!;
            const number = index + 1;
            return (
              <div key={key} style={{ top: start }}>
                <Cell of={field.article} label={`Article ${number}`} />
                <Cell of={field.count} label={`Count ${number}`} />
                <button
                  type="button"
                  aria-label={`Remove ${number}`}
                  onClick={() => remove(index)}
                >
                  ×
                </button>
              </div>
            );
          })}
        </div>
      </div>
      <button>Save {rows.length.toLocaleString('en')} items</button>
      <output>{saved}</output>
    </form>
  );
}

function Cell<T>({ of, label }: { of: Field<T>; label: string }): ReactElement {
  return (
    <div className="field">
      <Input of={of} aria-label={label} />
      <FieldError of={of} className="error" />
    </div>
  );
}
