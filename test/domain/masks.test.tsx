import { act } from '@testing-library/react';
import * as b from 'bound-form';
import { useField } from 'bound-form/react';
import { IMaskInput } from 'react-imask';
import { NumericFormat, PatternFormat } from 'react-number-format';
import { describe, expect, it } from 'vitest';
import { input, showForm } from '../react/forms.js';

const Bill = b.model({ phone: b.string(b.size({ min: 6 })), amount: b.number(b.min(10)) });

function Masked({ of }) {
  const { valueProps, error } = useField(of);
  const { value, onChange, ref, ...rest } = valueProps;
  return (
    <IMaskInput
      {...rest}
      aria-label="phone"
      title={error}
      mask="000-000"
      unmask
      value={value ?? ''}
      onAccept={(digits) => digits !== (value ?? '') && onChange(digits || null)}
      inputRef={ref}
    />
  );
}

function Patterned({ of }) {
  const { valueProps, error } = useField(of);
  const { value, onChange, ref, ...rest } = valueProps;
  return (
    <PatternFormat
      {...rest}
      aria-label="phone"
      title={error}
      format="###-###"
      valueIsNumericString
      value={value ?? ''}
      onValueChange={(next, { source }) => source === 'event' && onChange(next.value || null)}
      getInputRef={ref}
    />
  );
}

function Amount({ of }) {
  const { valueProps, error } = useField(of);
  const { value, onChange, ref, ...rest } = valueProps;
  return (
    <NumericFormat
      {...rest}
      aria-label="amount"
      title={error}
      thousandSeparator
      value={value ?? ''}
      onValueChange={({ floatValue }, { source }) => source === 'event' && onChange(floatValue)}
      getInputRef={ref}
    />
  );
}

describe.each([
  ['IMask', Masked],
  ['react-number-format', Patterned],
])('a phone number in %s', (_, Phone) => {
  it('is checked on blur, focused after a refusal, sent without its mask, and reset', async () => {
    const { form, user, type, save, sent } = showForm(Bill, { initial: { phone: '111222' } }, ({ fields }) => (
      <Phone of={fields.phone} />
    ));
    expect([input('phone').value, form.getState().dirty]).toEqual(['111-222', false]);
    await type('phone', '1234');
    expect(input('phone').title).toBe('');
    await save();
    expect([input('phone').title, document.activeElement, form.getValue().phone]).toEqual([
      expect.stringContaining('size'),
      input('phone'),
      '111222',
    ]);
    act(() => form.reset());
    expect([input('phone').value, form.getState().dirty]).toEqual(['111-222', false]);
    await type('phone', '123456');
    await user.keyboard('{Enter}');
    expect([input('phone').value, sent()]).toMatchObject(['123-456', [{ phone: '123456' }]]);
  });
});

it('an amount in react-number-format is not refused or assigned on the way', async () => {
  const { form, user, type } = showForm(Bill, {}, ({ fields }) => <Amount of={fields.amount} />);
  await type('amount', '1');
  expect(input('amount').title).toBe('');
  await user.keyboard('234.');
  expect([input('amount').value, form.getValue().amount]).toEqual(['1,234.', null]);
  await user.keyboard('5');
  await user.tab();
  expect(form.getValue().amount).toBe(1234.5);
});
