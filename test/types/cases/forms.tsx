import { createStore } from 'zustand/vanilla';
import * as b from 'bound-form';
import { integer, list, model, nested, notNull, string, type FieldRef } from 'bound-form';
import { Input, useBoundForm, useBoundState, useField, useFieldArray, useValue } from 'bound-form/react';
import { same } from './same.js';

const Line = model({ sku: string(notNull()), count: integer() });
const Order = model({
  note: string(),
  paid: b.boolean(),
  size: b.enumOf(['S', 'M']),
  due: b.jsDate(),
  first: nested(Line),
  lines: list(nested(Line), notNull()),
  tags: b.set(string()),
  prices: b.map(string(), b.decimal()),
});
type OrderValue = b.Infer<typeof Order>;

function Text({ of }: { of: FieldRef<string> }) {
  return <input {...useField(of).inputProps} />;
}

export function References() {
  const { fields, field } = useBoundForm(Order);
  same<string | null>()(useField(fields.first.sku).value);
  same<boolean | null>()(useValue(fields.paid));
  same<'S' | 'M' | null>()(useValue(fields.size));
  same<Date | null>()(useValue(fields.due));
  same<string | null>()(useValue(fields.prices['EUR']!));
  same<number | null>()(useValue(field<number>('lines[0].count')));
  // error at `length`: does not exist
  useValue(fields.note.length);
  // error at `getTime`: does not exist
  useValue(fields.due.getTime);
  // error at `of`
  const wrong = <Text of={fields.first.count} />;
  return [wrong, <Text of={fields.note} />, <Text of={fields.first.sku} />, <Input of={fields.paid} type="checkbox" />];
}

export function Options() {
  const { fields } = useBoundForm(Order);
  useField(fields.note, { constraints: [b.size({ max: 1 }), b.check('A', (note) => note.length > 0)] });
  useField(fields.first.count, { converter: b.integerConverter() }).setValue(1);
  // error at `converter`
  useField(fields.note, { converter: b.integerConverter() });
  // error at `b.email()`
  useField(fields.first.count, { constraints: [b.email()] });
  // error at `'1'`
  useField(fields.first.count).setValue('1');
}

export function Rows() {
  const { fields } = useBoundForm(Order);
  const lines = useFieldArray(fields.lines);
  same<number | null>()(useValue(lines.rows[0]!.field.count));
  same<string | null>()(useValue(useFieldArray(fields.tags).rows[0]!.field));
  lines.append();
  lines.insert(0, { count: 1 });
  // error at `count`
  lines.append({ count: '1' });
}

export function Values() {
  const form = useBoundForm(Order, {
    initial: { note: null, first: { count: 1 }, lines: [{}], due: new Date(), prices: { EUR: '1' } },
    onSubmit: (order) => same<OrderValue>()(order),
  });
  same<boolean>()(useBoundState(form, (state) => state.dirty));
  form.setValue(form.fields.size, 'S');
  form.setValue(form.fields.first, { sku: 'a' });
  form.setValue(form.fields.lines, null);
  // error at `'L'`
  form.setValue(form.fields.size, 'L');
  // error at `1`
  form.setValue(form.fields.note, 1);
  // error at `note`
  useBoundForm(Order, { initial: { note: 1 } });
  // error at `cuont`: does not exist
  useBoundForm(Order, { initial: { first: { cuont: 1 } } });
}

class Item {
  sku = '';
  count: number | null = null;
  describe(): string {
    return this.sku;
  }
}

export function Domains() {
  const store = createStore(() => ({ item: { sku: '', count: 1 }, other: { sku: 5 } }));
  useBoundForm(Line, { domain: b.fromObject(new Item()) });
  useBoundForm(Line, { domain: b.fromStore(store, 'item') });
  // error at `domain`
  useBoundForm(Line, { domain: b.fromStore(store, 'other') });
  const ItemModel = b.modelFor<Item>()({ count: integer() });
  useBoundForm(ItemModel, { initial: new Item(), onSubmit: (item) => item.describe() });
}

interface Tree {
  name: string | null;
  parent: Tree | null;
}
const TreeModel: b.Model<Tree> = model({ name: string(), parent: nested(() => TreeModel) });
export const deep: FieldRef<string> = b.createBoundForm(TreeModel, { initial: { parent: {} } }).fields.parent.parent
  .name;
