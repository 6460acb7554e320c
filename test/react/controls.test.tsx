import { act, fireEvent, screen } from '@testing-library/react';
import * as b from 'bound-form';
import { Input, Select, Textarea, useField } from 'bound-form/react';
import { useEffect, useState } from 'react';
import { describe, expect, it } from 'vitest';
import { bindings, input, showForm } from './forms.js';

const choices = (of, type, values) =>
  values.map((value) => <Input key={value} of={of} type={type} value={value} aria-label={`${type} ${value}`} />);
const options = (values) => values.map((value) => <option key={value}>{value}</option>);

describe('choices', () => {
  it('are assigned on change, in the type of their property', async () => {
    const Poll = b.model({ likes: b.boolean(b.notNull()), stars: b.integer(), rate: b.decimal() });
    const { form, user } = showForm(Poll, { locale: 'de-DE', initial: { rate: '0.5' } }, ({ fields }) => (
      <>
        {choices(fields.likes, 'radio', ['true', 'false'])}
        <Select of={fields.stars} aria-label="stars">
          {options(['', 1, 3])}
        </Select>
        <Select of={fields.rate} aria-label="rate">
          {options(['0.5', '1.25'])}
        </Select>
      </>
    ));
    expect(input('rate')).toHaveValue('0.5');
    await user.click(input('radio false'));
    await user.selectOptions(input('stars'), '3');
    await user.selectOptions(input('rate'), '1.25');
    expect(form.getValue()).toEqual({ likes: false, stars: 3, rate: '1.25' });
    await user.selectOptions(input('stars'), '');
    expect(form.getValue().stars).toBeNull();
    act(() => form.setValue(form.fields.likes, true));
    expect([input('radio true').checked, input('radio false').checked]).toEqual([true, false]);
    act(() => form.reset());
    expect([input('radio true').checked, input('rate').value]).toEqual([false, '0.5']);
  });

  it.each(['property', 'nested'])('give an object by its key, on a %s', async (kind) => {
    const cities = [
      { id: 1, name: 'Oslo' },
      { id: 2, name: 'Rome' },
    ];
    const converter = b.choiceConverter(cities, (city) => city.id);
    const City = b.model({ name: b.string(b.notNull()) });
    const Trip = b.model({ to: kind === 'nested' ? b.nested(City, b.notNull()) : b.property(converter, b.notNull()) });
    const { form, user, save } = showForm(Trip, { initial: { to: { ...cities[0] } } }, ({ fields }) => (
      <Select of={fields.to} converter={converter} aria-label="to">
        {options(['', 1, 2])}
      </Select>
    ));
    expect(input('to')).toHaveValue('1');
    await user.selectOptions(input('to'), '2');
    expect(form.getValue().to).toBe(cities[1]);
    expect(form.getChanges().to).toBe(cities[1]);
    await user.selectOptions(input('to'), '1');
    expect(form.getState().dirty).toBe(false);
    await user.selectOptions(input('to'), '');
    await save();
    expect(form.getState().violations.map(({ path }) => path)).toEqual(['to']);
  });

  it('give lists from a checkbox group and a multiple select', async () => {
    const Pick = b.model({ days: b.list(b.integer(), b.size({ max: 3 })), sizes: b.list(b.enumOf(['S', 'M'])) });
    const { form, user, save, sent } = showForm(Pick, { initial: { days: [3, 9, 1] } }, ({ fields }) => (
      <>
        {choices(fields.days, 'checkbox', [1, 2, 3])}
        <Select of={fields.sizes} multiple aria-label="sizes">
          {options(['S', 'M'])}
        </Select>
      </>
    ));
    await user.click(input('checkbox 2'));
    expect([form.getValue().days, form.getState().violations[0].constraint]).toEqual([[3, 9, 1], 'Size']);
    await user.click(input('checkbox 3'));
    expect(form.getValue().days).toEqual([9, 1, 2]);
    await user.click(input('checkbox 2'));
    await user.click(input('checkbox 3'));
    expect(form.getState().dirty).toBe(false);
    await save();
    expect(sent()).toEqual([{ days: [3, 9, 1], sizes: [] }]);
    await user.selectOptions(input('sizes'), ['M', 'S']);
    expect(form.getValue().sizes).toEqual(['S', 'M']);
    act(() => form.reset());
    expect(input('sizes')).toHaveValue([]);
  });

  it('select the value among options that come later', async () => {
    function Late() {
      const [values, setValues] = useState([]);
      useEffect(() => void Promise.resolve(['a', 'b']).then(setValues), []);
      return options(values);
    }
    showForm(b.model({ code: b.string() }), { initial: { code: 'b' } }, ({ fields }) => (
      <Select of={fields.code} aria-label="code">
        <Late />
      </Select>
    ));
    await act(async () => {});
    await screen.findByRole('option', { name: 'b', selected: true });
  });
});

describe.each(bindings)('%s', (_, Field) => {
  it('submits an untouched checkbox as false, unless its object is absent', async () => {
    const Gift = b.model({ wrap: b.boolean(b.assertTrue()) });
    const Order = b.model({ terms: b.boolean(b.assertTrue()), news: b.boolean(b.notNull()), gift: b.nested(Gift) });
    const { form, user, save, sent } = showForm(Order, {}, (form) =>
      ['terms', 'news', 'gift.wrap'].map((path) => (
        <Field key={path} name={path} of={form.field(path)} type="checkbox" />
      )),
    );
    await save();
    expect([form.getState().violations.map(({ path }) => path), form.getState().dirty]).toEqual([['terms'], false]);
    await user.click(input('terms'));
    expect(form.getValue().terms).toBe(true);
    await user.dblClick(input('gift.wrap'));
    await save();
    expect(sent()).toEqual([{ terms: true, news: false, gift: null }]);
  });

  it('uses the fixed formats of native inputs, whatever the locale', () => {
    const Slot = b.model({ number: b.decimal(), date: b.date(), time: b.time(), 'datetime-local': b.instant() });
    const initial = { number: '1.5', date: '2026-03-04', time: '14:30:00', 'datetime-local': '2026-03-04T13:30:00Z' };
    const { form } = showForm(Slot, { initial, locale: 'de-DE', timeZone: 'Europe/Berlin' }, (form) =>
      Object.keys(initial).map((type) => <Field key={type} name={type} type={type} of={form.field(type)} />),
    );
    expect(Object.keys(initial).map((type) => input(type).value)).toEqual([
      '1.5',
      '2026-03-04',
      '14:30',
      '2026-03-04T14:30',
    ]);
    fireEvent.input(input('number'), { target: { value: '1.234' } });
    fireEvent.input(input('datetime-local'), { target: { value: '2026-07-01T09:00' } });
    expect(form.getValue()).toMatchObject({ number: '1.234', 'datetime-local': '2026-07-01T07:00:00Z' });
  });

  it('picks the keyboard from the type', () => {
    showForm(b.model({ a: b.integer(), b: b.decimal(), c: b.string() }), {}, ['a', 'b', 'c'], { Field });
    expect(['a', 'b', 'c'].map((name) => input(name).getAttribute('inputmode'))).toEqual(['numeric', 'decimal', null]);
  });
});

it('binds a textarea', async () => {
  const { form, enter } = showForm(b.model({ note: b.string() }), { initial: { note: 'a' } }, ({ fields }) => (
    <Textarea of={fields.note} aria-label="note" />
  ));
  await enter('note', 'b{Enter}c');
  expect(form.getValue().note).toBe('b\nc');
});

it('assigns the very file that was chosen, and clears the control on reset', async () => {
  const Upload = b.model({ photo: b.file(), more: b.list(b.file()) });
  const { form, user } = showForm(Upload, {}, ({ fields }) => (
    <>
      <Input of={fields.photo} type="file" aria-label="photo" />
      <Input of={fields.more} type="file" multiple aria-label="more" />
    </>
  ));
  const [one, two] = [new File(['1'], 'one.png'), new File(['2'], 'two.png')];
  await user.upload(input('photo'), one);
  await user.upload(input('more'), [one, two]);
  expect(form.getValue().photo).toBe(one);
  expect(form.getDraft().more[1]).toBe(two);
  act(() => form.reset());
  expect([form.getValue().photo, input('photo').files.length, input('more').files.length]).toEqual([null, 0, 0]);
});

it('serves a control that has no element', async () => {
  function Stars({ of }) {
    const { value, setValue, error, dirty } = useField(of);
    return <button type="button" onClick={() => setValue((value ?? 0) + 1)}>{`${value} ${dirty} ${error}`}</button>;
  }
  const { form, user } = showForm(b.model({ stars: b.integer(b.max(1)) }), {}, ({ fields }) => (
    <Stars of={fields.stars} />
  ));
  await user.click(screen.getByText('null false undefined'));
  await user.click(screen.getByText('1 true undefined'));
  screen.getByText('2 true must be less than or equal to 1');
  expect(form.getValue().stars).toBe(1);
});
