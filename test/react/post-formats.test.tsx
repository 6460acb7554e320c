import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import * as b from 'bound-form';
import { BoundFormProvider, Input, Select, useBoundForm, useFieldArray } from 'bound-form/react';
import { Suspense, version } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { bindings, input, showForm } from './forms.js';

const Event = b.model({
  title: b.string(),
  price: b.decimal(),
  weight: b.number(),
  due: b.date(),
  starts: b.instant(),
  sizes: b.list(b.number()),
  lines: b.list(b.nested(b.model({ qty: b.number() }))),
});
const initial = {
  title: 'Fair',
  price: '1.234',
  weight: 1.234,
  due: '2026-04-03',
  starts: '2026-07-01T10:00:00Z',
  sizes: [],
  lines: [],
};
const german = { postFormats: true, locale: 'de-DE', timeZone: 'Europe/Berlin', initial };

const dataOf = (root = document) => new FormData(root.querySelector('form'));
const received = async (root?) => {
  const { value, violations } = await b.parseFormData(Event, dataOf(root));
  expect(violations).toEqual([]);
  return value;
};

afterEach(() => vi.restoreAllMocks());

describe.each(bindings)('%s with postFormats', (_, Field) => {
  const inputs = ({ fields }) =>
    ['title', 'price', 'weight', 'due', 'starts'].map((name) => (
      <Field key={name} name={name} of={fields[name]} type={name === 'weight' ? 'number' : undefined} />
    ));

  it('posts what a server needs, through changes of locale, of zone and of the option', async () => {
    const { update } = showForm(Event, german, inputs);
    expect([...dataOf().keys()]).toEqual([
      'title',
      'price;locale=de-DE',
      'weight;input=number',
      'due;locale=de-DE',
      'starts;locale=de-DE;zone=Europe/Berlin',
    ]);
    for (const settings of [{}, { locale: 'en-GB' }, { locale: 'ar-EG', timeZone: 'Asia/Tokyo' }]) {
      update(settings);
      expect(await received()).toEqual(initial);
    }
    update({ postFormats: false });
    expect([...dataOf().keys()]).toEqual(['title', 'price', 'weight', 'due', 'starts']);
    update({});
    expect(await received()).toEqual(initial);
  });

  it('posts half-typed text with the locale in which it was begun', async () => {
    const { type, update, user } = showForm(Event, german, inputs);
    await type('price', '1.23');
    update({ locale: 'en-US' });
    await user.keyboard('4');
    expect([input('price').name, (await received()).price]).toEqual(['price;locale=de-DE', '1234']);
    await user.tab();
    expect([input('price').name, (await received()).price]).toEqual(['price;locale=en-US', '1234']);
  });

  it('posts the locale that stands in for one that the browser lacks', async () => {
    showForm(Event, { ...german, locale: 'zz' }, inputs);
    expect(await received()).toEqual(initial);
  });

  it('follows rows that move', async () => {
    function Rows({ of }) {
      const { rows, move } = useFieldArray(of);
      return [
        ...rows.map((row) => <Field key={row.key} name="qty" of={row.field.qty} />),
        <input key="move" type="button" value="Move" onClick={() => move(0, 1)} />,
      ];
    }
    const options = { ...german, initial: { lines: [{ qty: 1.234 }, { qty: 2 }] } };
    const { user } = showForm(Event, options, ({ fields }) => <Rows of={fields.lines} />);
    await user.click(screen.getByText('Move'));
    await user.type(screen.getAllByLabelText('qty')[0], ',5');
    expect((await received()).lines).toEqual([{ qty: 2.5 }, { qty: 1.234 }]);
  });

  it.each(['at once', 'late'])("is right in a server's markup, and when that hydrates %s", async (when) => {
    const gate = { wait: undefined };
    function Inputs({ form }) {
      if (gate.wait) throw gate.wait;
      return inputs(form);
    }
    function Form() {
      const form = useBoundForm(Event, { initial });
      return (
        <form {...form.formProps}>
          <Suspense>
            <Inputs form={form} />
          </Suspense>
        </form>
      );
    }
    const page = (
      <BoundFormProvider postFormats>
        <Form />
      </BoundFormProvider>
    );
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const host = Object.assign(document.createElement('div'), { innerHTML: renderToString(page) });
    expect(await received(host)).toEqual(initial);

    vi.spyOn(navigator, 'language', 'get').mockReturnValue('de-DE');
    let open;
    if (when === 'late') gate.wait = new Promise((resolve) => (open = resolve));
    const root = await act(async () => hydrateRoot(document.body.appendChild(host), page));
    gate.wait = undefined;
    await act(async () => open?.());
    expect([input('price').name, await received()]).toEqual(['price;locale=de-DE', initial]);
    act(() => root.unmount());
    host.remove();
  });

  it('logs a converter that the server would not follow, and no other', () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    showForm(Event, { ...german, locale: 'en-US' }, ({ fields }) => (
      <>
        <Field name="price" of={fields.price} converter={b.decimalConverter({ grouping: true, fractionDigits: 2 })} />
        <Field name="due" of={fields.due} converter={b.dateConverter({ pattern: 'dd/MM/yyyy' })} />
      </>
    ));
    expect(logged.mock.calls).toEqual([[expect.stringMatching(/"due" has a converter of its own.*convertWith/)]]);
  });

  if (!version.startsWith('18')) {
    it('reaches a form action', async () => {
      const action = vi.fn((data) => b.parseFormData(Event, data));
      function Form() {
        const form = useBoundForm(Event, german);
        return (
          <form {...form.formProps} action={action}>
            {inputs(form)}
            <button />
          </form>
        );
      }
      render(<Form />);
      await userEvent.type(input('price'), '5{Enter}');
      expect(await action.mock.results[0].value).toEqual({ value: { ...initial, price: '1.2345' }, violations: [] });
    });
  }
});

it('choices post their fixed format, also under a name of their own', async () => {
  const { user } = showForm(Event, german, ({ fields }) => (
    <>
      <Select of={fields.weight}>
        <option>1.234</option>
      </Select>
      {['1.234', '2'].map((size) => (
        <Input key={size} of={fields.sizes} name="sizes[]" type="checkbox" value={size} />
      ))}
    </>
  ));
  for (const box of screen.getAllByRole('checkbox')) await user.click(box);
  expect(await received()).toMatchObject({ weight: 1.234, sizes: [1.234, 2] });
});
