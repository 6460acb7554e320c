import { enumOf, integer, list, model, nested, notNull, string, union } from 'bound-form';
import { Input, Select, useBoundForm, useFieldArray, useValue, useVariant, type FieldRef } from 'bound-form/react';
import type { Infer } from 'bound-form';

const Card = model({ number: string(notNull()), limit: integer() });
const Bank = model({ account: string(notNull()), limit: enumOf(['low', 'high']) });
const Payment = union('type', { card: Card, bank: Bank });
const Checkout = model({ payment: nested(Payment), others: list(nested(Payment, notNull())) });

function PaymentFields({ field }: { field: FieldRef<Infer<typeof Payment>> }) {
  const payment = useVariant(field, 'type');
  // error at `number`: does not exist
  void payment.fields.number;
  if (payment.type === 'card') {
    const limit: FieldRef<number> = payment.fields.limit;
    // error at `account`: does not exist
    void payment.fields.account;
    return <Input of={payment.fields.number} title={String(limit)} />;
  }
  if (payment.type === 'bank') return <Input of={payment.fields.account} />;
  const none: null = payment.type;
  return <Select of={payment.fields.type}>{none}</Select>;
}

export function Page() {
  const form = useBoundForm(Checkout);
  const { rows } = useFieldArray(form.fields.others);
  const type: 'card' | 'bank' | null = useValue(form.fields.payment.type);
  form.setValue(form.fields.payment.type, 'bank');
  // error at `'kind'`: not assignable
  useVariant(form.fields.payment, 'kind');
  const root = useVariant(useBoundForm(Payment).fields, 'type');
  return (
    <form title={type ?? ''}>
      {root.type === 'bank' && <Input of={root.fields.account} />}
      <PaymentFields field={form.fields.payment} />
      {rows.map(({ key, field }) => (
        <PaymentFields key={key} field={field} />
      ))}
    </form>
  );
}
