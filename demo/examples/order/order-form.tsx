import { Inspector } from 'bound-form/inspector';
import { ErrorSummary, useBoundForm } from 'bound-form/react';
import { useState, type ReactElement } from 'react';
import { TextField } from '../text-field.js';
import { Lines } from './lines.js';
import { Order } from './order.js';
import { messages, texts, type Locale } from './texts.js';

export function OrderForm(): ReactElement {
  const [locale, setLocale] = useState<Locale>('en-US');
  const [sent, setSent] = useState('');
  const form = useBoundForm(Order, {
    locale,
    messages,
    initial: {
      from: '2030-03-04',
      until: '2030-03-18',
      lines: [
        { item: 'Desk', quantity: 1, price: '1249.50' },
        { item: 'Lamp', quantity: 2, price: '39.90' },
      ],
    },
    onSubmit: (order) => setSent(JSON.stringify(order, null, 2)),
  });
  const { from, until, lines } = form.fields;

  return (
    <>
      <label className="setting">
        Locale
        <select
          value={locale}
          onChange={(event) => setLocale(event.target.value as Locale)}
        >
          {Object.entries(texts).map(([tag, { language }]) => (
            <option key={tag} value={tag} lang={tag}>
              {language}
            </option>
          ))}
        </select>
      </label>
      <form
        {...form.formProps}
        lang={locale}
        dir={locale === 'ar-EG' ? 'rtl' : 'ltr'}
      >
        <ErrorSummary form={form} className="summary" />
        <div className="columns">
          <TextField of={from} />
          <TextField of={until} />
        </div>
        <Lines of={lines} locale={locale} />
        <button>{texts[locale].submit}</button>
        <output className="json">{sent}</output>
      </form>
      <Inspector form={form} />
    </>
  );
}
