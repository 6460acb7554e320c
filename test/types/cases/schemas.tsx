import { type } from 'arktype';
import {
  createBoundForm,
  dateConverter,
  iban,
  model,
  nested,
  numberConverter,
  parseFormData,
  size,
  validate,
} from 'bound-form';
import type { BoundForm, FormOptions, Infer, Model } from 'bound-form';
import { Input, useBoundForm, useFieldArray, useValue, useVariant } from 'bound-form/react';
import { fromSchema } from 'bound-form/schema';
import * as v from 'valibot';
import * as z from 'zod';
import * as mini from 'zod/mini';
import * as z3 from 'zod/v3';

const Order = fromSchema(
  z.object({
    count: z.string().transform(Number),
    size: z.number().default(1),
    coerced: z.coerce.number(),
    lines: z.array(z.object({ sku: z.string() })).optional(),
    prices: z.record(z.string(), z.number()),
    payment: z.discriminatedUnion('type', [
      z.object({ type: z.literal('card'), number: z.string() }),
      z.object({ type: z.literal('bank'), account: z.string() }),
    ]),
  }),
  {
    'lines[].sku': { label: 'SKU', constraints: [size({ max: 8 })] },
    'prices[]': { converter: numberConverter() },
    'payment.account': { constraints: [iban()] },
    'payment.type': { label: 'Pay by' },
    coerced: { converter: numberConverter() },
  },
);

export function Page() {
  const form = useBoundForm(Order, {
    initial: { count: '1' },
    onSubmit: (order) => order.count.toFixed() + order.size.toFixed(),
    onSaveDraft: (draft) => draft.count?.trim(),
  });
  const count: string | null = useValue(form.fields.count);
  const payment = useVariant(form.fields.payment, 'type');
  const [row] = useFieldArray(form.fields.lines).rows;
  return (
    <form title={count ?? ''}>
      <Input of={form.fields.coerced} />
      {row && <Input of={row.field.sku} />}
      {payment.type === 'bank' && <Input of={payment.fields.account} />}
    </form>
  );
}

export const posted: number = (await parseFormData(Order, new FormData())).value.count;
export const input: Infer<typeof Order>['count'] = '1';
validate(model({ order: nested(Order) }), {});

createBoundForm(fromSchema(mini.object({ n: mini.pipe(mini.string(), mini.transform(Number)) })), {
  onSubmit: ({ n }) => n.toFixed(),
});
createBoundForm(fromSchema(z3.object({ n: z3.string().transform(Number) })), { onSubmit: ({ n }) => n.toFixed() });
createBoundForm(fromSchema(v.object({ n: v.pipe(v.string(), v.transform(Number)) }), { n: { label: 'N' } }), {
  onSubmit: ({ n }) => n.toFixed(),
});
createBoundForm(fromSchema(type({ n: 'string.numeric.parse' })), {
  initial: { n: '1' },
  onSubmit: ({ n }) => n.toFixed(),
});

const Category = z.object({
  name: z.string(),
  get children() {
    return z.array(Category);
  },
});
fromSchema(Category, { 'children[].children[].name': { label: 'Name' } });
// error at `nmae`: does not exist
fromSchema(Category, { nmae: { label: 'Name' } });
// error at `converter`: not assignable
fromSchema(Category, { name: { converter: numberConverter() } });

export const wrap = <T,>(own: Model<T>, options: FormOptions<T>): BoundForm<T> => useBoundForm(own, options);
export const explicit = <T,>(own: Model<T>, options: FormOptions<T>): BoundForm<T> => useBoundForm<T>(own, options);

const Joined = fromSchema(
  z
    .object({ id: z.string().brand('Id'), price: z.preprocess(Number, z.number()), note: z.string().catch('') })
    .and(
      z.discriminatedUnion('by', [
        z.object({ by: z.literal('post'), zip: z.string() }),
        z.object({ by: z.literal('hand') }),
      ]),
    ),
  { id: { label: 'Id' }, zip: { label: 'Zip' } },
);
export function JoinedPage() {
  const { fields } = useBoundForm(Joined, {
    initial: { id: 'a', by: 'post' },
    onSubmit: ({ price }) => price.toFixed(),
  });
  const delivery = useVariant(fields, 'by');
  return (
    <>
      <Input of={fields.id} /> <Input of={fields.price} /> <Input of={fields.note} />
      {delivery.by === 'post' && <Input of={delivery.fields.zip} />}
    </>
  );
}
fromSchema(type({ born: 'string.date.iso' }), { born: { converter: dateConverter() } });
