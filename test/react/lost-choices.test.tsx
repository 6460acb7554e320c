import { act } from '@testing-library/react';
import * as b from 'bound-form';
import { Input, Select, useField } from 'bound-form/react';
import { describe, expect, it } from 'vitest';
import { showForm } from './forms.js';

const options = (ids) =>
  ['', ...ids].map((id, index) => (
    <option key={index} value={id}>
      {id}
    </option>
  ));

function HookSelect({ of, ids }) {
  return <select {...useField(of, { type: 'select' }).inputProps}>{options(ids)}</select>;
}

const controls = {
  '<Select>': ({ of, ids }) => <Select of={of}>{options(ids)}</Select>,
  useField: HookSelect,
  radios: ({ of, ids }) => [0, ...ids].map((id) => <Input key={id} of={of} type="radio" value={id} />),
  multiple: ({ of, ids }) => (
    <Select of={of} multiple>
      {options(ids)}
    </Select>
  ),
};

async function open(Control, city, value, first = [1, 2]) {
  const view = showForm(
    b.model({ city }),
    { initial: { city: value } },
    ({ fields }, { ids = first }) => ids && <Control of={fields.city} ids={ids} />,
  );
  await act(async () => {});
  return { ...view, offer: (ids) => act(async () => view.update({ ids })) };
}

describe.each(['<Select>', 'useField', 'radios'])('a choice in %s', (name) => {
  const Control = controls[name];

  it('that goes is not sent: the submit is refused, or sends null', async () => {
    const required = await open(Control, b.integer(b.notNull()), 2);
    await required.offer([3, 4]);
    await required.save();
    expect([required.sent(), required.form.getState().violations[0].constraint]).toEqual([[], 'NotNull']);
    required.unmount();
    const optional = await open(Control, b.integer(), 2);
    await optional.offer([3, 4]);
    await optional.save();
    expect(optional.sent()).toEqual([{ city: null }]);
  });

  it('comes back with its option, unless another was chosen meanwhile', async () => {
    const { form, offer } = await open(Control, b.integer(), 2);
    await offer([]);
    await offer([1, 2]);
    expect([form.getValue().city, form.getState().dirty]).toEqual([2, false]);
    await offer([3]);
    await act(async () => form.setValue(form.fields.city, 3));
    await offer([2, 3]);
    expect(form.getValue().city).toBe(3);
  });

  it('stays while its option has not loaded, if it never had one, and when the whole control goes', async () => {
    const { form, offer } = await open(Control, b.integer(), 2, []);
    for (const ids of [[7], [8], [2], null, []]) {
      await offer(ids);
      expect(form.getValue().city).toBe(2);
    }
  });
});

it('a multiple select loses only the items whose options have gone', async () => {
  const { form, offer } = await open(controls.multiple, b.list(b.integer()), [2, 9, 1]);
  await offer([1]);
  expect(form.getValue().city).toEqual([9, 1]);
  await offer([1, 2]);
  expect(form.getValue().city).toEqual([2, 9, 1]);
});
