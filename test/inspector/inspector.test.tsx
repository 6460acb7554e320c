import { act, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import {
  check,
  constraint,
  convertGroup,
  decimal,
  Default,
  fromObject,
  group,
  integer,
  list,
  min,
  model,
  nested,
  notNull,
  property,
  size,
  string,
} from 'bound-form';
import { Inspector } from 'bound-form/inspector';
import { Input, useBoundForm, useFieldArray } from 'bound-form/react';
import { expect, test, vi } from 'vitest';
import { flagsOf, panelHtml, paths, rulesOf, valuesOf } from './panel.js';

function show(Model, options = {}, inputs = () => null, props = {}) {
  const rendered = vi.fn();
  function Form(more) {
    const form = useBoundForm(Model, { ...options, ...more });
    rendered(form);
    return (
      <>
        {inputs(form.fields)}
        <Inspector form={form} {...props} />
      </>
    );
  }
  const { rerender, unmount } = render(<Form />);
  const update = (more) => act(async () => rerender(<Form {...more} />));
  return { form: rendered.mock.lastCall[0], rendered, update, unmount };
}

const Person = model({ age: integer(notNull(), min(18)) });
const ageInput = ({ age }) => <Input of={age} />;

async function type(text) {
  await userEvent.clear(screen.getByRole('textbox'));
  await userEvent.keyboard(text);
}

test('follows a value from the text through the draft to the domain, and the form does not render', async () => {
  const { rendered } = show(Person, { initial: { age: 30 } }, ageInput);
  rendered.mockClear();
  expect(valuesOf('age')).toEqual(['"30"', '30', '30']);
  await type('41');
  expect(valuesOf('age')).toEqual(['"41"', '41', '30']);
  await userEvent.tab();
  expect(valuesOf('age')).toEqual(['"41"', '41', '41']);
  expect(flagsOf('age')).toBe('dirty, touched');
  expect(rendered).not.toHaveBeenCalled();
});

test('marks the constraint that is broken, and text that does not parse', async () => {
  show(Person, { initial: { age: 30 } }, ageInput);
  await type('17{Tab}');
  expect(rulesOf('age')).toEqual(['NotNull', 'Min(18) · broken']);
  await type('old{Tab}');
  expect(valuesOf('age')).toEqual(['"old"', '30', '30']);
  expect(rulesOf('age')).toEqual(['NotNull', 'Min(18)', 'typeMismatch · broken']);
});

test('follows changes from code, a new locale and a new domain', async () => {
  const item = { price: '1.50' };
  const { update } = show(model({ price: decimal() }), { domain: fromObject(item), locale: 'en' });
  await act(async () => void (item.price = '2.50'));
  expect(valuesOf('price')).toEqual(['"2.50"', '"2.50"', '"2.50"']);
  await update({ locale: 'de', domain: fromObject({ price: '9.99' }) });
  expect(valuesOf('price')).toEqual(['"9,99"', '"9.99"', '"9.99"']);
});

test('follows rows as they are added, moved and removed', async () => {
  let tags;
  const Rows = ({ of }) => void (tags = useFieldArray(of));
  show(model({ tags: list(string()) }), { initial: { tags: ['a'] } }, (fields) => <Rows of={fields.tags} />);
  await act(async () => tags.append('b'));
  await act(async () => tags.move(1, 0));
  expect(valuesOf('tags')).toEqual(['', '[2 items]', '[2 items]']);
  expect(valuesOf('tags[0]')).toEqual(['"b"', '"b"', '"b"']);
  await act(async () => tags.remove(0));
  expect(paths()).toEqual(['tags', 'tags[0]']);
  expect(valuesOf('tags[0]')[2]).toBe('"a"');
});

test('says which constraints are left to the server, which are async, and which an input adds', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const Item = model({
    sku: string(
      constraint('Sku', { prefix: 'A' }),
      check('Free', async () => true, { async: true }),
    ),
  });
  const extra = [size({ min: 2 })];
  show(Item, {}, ({ sku }) => <Input of={sku} constraints={extra} />);
  expect(rulesOf('sku')).toEqual(['Sku(prefix: "A") · left to the server', 'Free · async', 'Size(min: 2)']);
  warn.mockRestore();
});

test('lists only the constraints that the groups, their conversion and `when` put in force', async () => {
  const Strict = group('Strict');
  const Address = model({ zip: string(notNull({ groups: [Strict] }), size({ min: 5 })) });
  const Order = model(
    {
      count: integer(min(1, { groups: [Strict] })),
      note: string(notNull({ when: (order) => order.count > 9 })),
      address: nested(Address, convertGroup(Default, Strict)),
    },
    { constraints: [check('Whole', () => true)] },
  );
  const { form, update } = show(Order, { initial: { address: { zip: '12345' } } });
  expect(['(form)', 'count', 'note', 'address.zip'].map(rulesOf)).toEqual([['Whole'], [], [], ['NotNull']]);
  await act(async () => form.setValue(form.fields.count, 10));
  expect(rulesOf('note')).toEqual(['NotNull']);
  await update({ groups: [Strict] });
  expect(['count', 'note'].map(rulesOf)).toEqual([['Min(1)'], []]);
});

test('lists no constraints inside an optional object that is absent', async () => {
  show(model({ address: nested(model({ city: string(notNull()) })) }), {}, ({ address }) => (
    <Input of={address.city} />
  ));
  await waitFor(() => expect(flagsOf('address.city')).toBe('not checked'));
  expect(rulesOf('address.city')).toEqual([]);
  await type('Ulm');
  expect(rulesOf('address.city')).toEqual(['NotNull']);
});

test('shows cyclic, huge and mistyped values briefly, and markup as text', () => {
  const cycle = { big: 1n, day: new Date(0) };
  cycle.self = cycle;
  const any = property({ parse: () => ({ ok: false }), format: (value) => value.missing.part });
  show(model({ cycle: any, long: string(), html: string() }), {
    initial: { cycle, long: 'x'.repeat(1e6), html: '<img>' },
  });
  expect(valuesOf('cycle')[2]).toMatch(/^{ big: 1n, day: Date 1970-01-01T00:00:00.000Z, self: {.*{…}/);
  expect(valuesOf('html')[0]).toBe('"<img>"');
  expect(panelHtml().length).toBeLessThan(10_000);
});

test('reads no values while it is closed or after it has gone', async () => {
  const format = vi.fn(String);
  const Model = model({ code: property({ parse: (value) => ({ ok: true, value }), format }) });
  const { form, unmount } = show(Model, {}, undefined, { defaultOpen: false });
  await act(async () => form.setValue(form.fields.code, 'a'));
  expect(format).not.toHaveBeenCalled();
  await userEvent.click(screen.getByText('Inspector'));
  await waitFor(() => expect(valuesOf('code')).toEqual(['"a"', '"a"', '"a"']));
  unmount();
  format.mockClear();
  await act(async () => form.setValue(form.fields.code, 'b'));
  expect(format).not.toHaveBeenCalled();
});
