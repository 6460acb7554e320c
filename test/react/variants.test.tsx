import { render, renderHook, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { list, model, nested, notBlank, notNull, string, union } from 'bound-form';
import { Input, Select, useBoundForm, useFieldArray, useVariant } from 'bound-form/react';
import { expect, test, vi } from 'vitest';

const Payment = union('type', {
  card: model({ number: string(notBlank()) }),
  bank: model({ account: string(notBlank()) }),
});
const Checkout = model({ note: string(), payments: list(nested(Payment, notNull())) });

function Row({ field, onRender }) {
  const payment = useVariant(field, 'type');
  onRender(payment.type);
  return (
    <>
      <Select of={field.type} aria-label="Type">
        <option value="" />
        <option>card</option>
        <option>bank</option>
      </Select>
      {payment.type === 'card' && <Input of={payment.fields.number} aria-label="Number" />}
      {payment.type === 'bank' && <Input of={payment.fields.account} aria-label="Account" />}
    </>
  );
}

function Page({ onSubmit, onRender }) {
  const form = useBoundForm(Checkout, { initial: { payments: [{ type: 'card', number: '1' }, {}] }, onSubmit });
  const { rows } = useFieldArray(form.fields.payments);
  return (
    <form {...form.formProps}>
      {rows.map(({ key, field }) => (
        <Row key={key} field={field} onRender={onRender} />
      ))}
      <button>Pay</button>
    </form>
  );
}

test('each row follows its own variant, and renders only when that changes', async () => {
  const [onSubmit, onRender] = [vi.fn(), vi.fn()];
  render(<Page onSubmit={onSubmit} onRender={onRender} />);
  expect(new Set(onRender.mock.calls.flat())).toEqual(new Set(['card', null]));
  await userEvent.selectOptions(screen.getAllByLabelText('Type')[1], 'bank');
  onRender.mockClear();
  await userEvent.type(screen.getByLabelText('Account'), 'DE1');
  await userEvent.click(screen.getByText('Pay'));
  expect(onRender).not.toHaveBeenCalled();
  expect(onSubmit.mock.calls[0][0].payments).toEqual([
    { type: 'card', number: '1' },
    { type: 'bank', account: 'DE1' },
  ]);
});

test('an unknown discriminator value is no variant', () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { result } = renderHook(() => useVariant(useBoundForm(Payment, { initial: { type: 'cash' } }).fields, 'type'));
  expect(result.current.type).toBeNull();
  log.mockRestore();
});

test.each([
  [Checkout, 'it is no union'],
  [Payment, 'its discriminator is "type", not "note"'],
])('a field that is no union by that name is refused', (Model, message) => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(() => renderHook(() => useVariant(useBoundForm(Model).fields, 'note'))).toThrow(message);
  log.mockRestore();
});
