import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import * as b from 'bound-form';
import { BoundFormProvider, useBoundForm, useBoundState, useField, useFieldArray, useValue } from 'bound-form/react';
import { memo, Profiler, StrictMode, useEffect, version } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { createStore } from 'zustand/vanilla';
import { bindings, errorOf, fakeServer, HookField, input, NativeField, showForm } from './forms.js';

const User = b.model({ name: b.string(b.notNull(), b.size({ min: 2 })), price: b.decimal() });

afterEach(() => vi.restoreAllMocks());

describe('renders', () => {
  it.each([
    ['<Input>', NativeField, []],
    ['useField', HookField, ['form', 'name']],
  ])('with %s, a keystroke or a blur commits only %j', async (_, Field, expected) => {
    const commits = [];
    const onRender = (id) => commits.push(id);
    const onHost = vi.fn();
    function Form() {
      const form = useBoundForm(User);
      useEffect(() => void onHost());
      return ['name', 'price'].map((name) => (
        <Profiler key={name} id={name} onRender={onRender}>
          <Field name={name} of={form.fields[name]} />
        </Profiler>
      ));
    }
    render(
      <Profiler id="form" onRender={onRender}>
        <Form />
      </Profiler>,
    );
    await userEvent.click(input('name'));
    for (const step of ['a', '{Tab}', '{Shift>}{Tab}{/Shift}', '{End}b']) {
      commits.length = 0;
      onHost.mockClear();
      await userEvent.keyboard(step);
      if (!step.includes('Shift')) expect(commits.sort()).toEqual(expected);
      expect(onHost).not.toHaveBeenCalled();
      expect(errorOf('name') !== '').toBe(step.includes('Tab'));
    }
  });

  it('no other row renders when the first is removed', async () => {
    const Table = b.model({ rows: b.list(b.nested(User)) });
    const onRender = vi.fn();
    const Row = memo(function Row({ field }) {
      return (
        <Profiler id="row" onRender={onRender}>
          <NativeField name="name" of={field.name} />
        </Profiler>
      );
    });
    function Form() {
      const form = useBoundForm(Table, { initial: { rows: [{ name: 'a' }, { name: 'b' }, { name: 'c' }] } });
      const { rows, remove } = useFieldArray(form.fields.rows);
      return (
        <>
          <button onClick={() => remove(0)} />
          {rows.map((row) => (
            <Row key={row.key} field={row.field} />
          ))}
        </>
      );
    }
    render(<Form />);
    onRender.mockClear();
    await userEvent.click(screen.getByRole('button'));
    expect(screen.getAllByRole('textbox').map(({ name, value }) => `${name}=${value}`)).toEqual([
      'rows[0].name=b',
      'rows[1].name=c',
    ]);
    expect(onRender).not.toHaveBeenCalled();
  });

  it('a selector renders only when its part changes', async () => {
    const seen = vi.fn();
    function Status({ form }) {
      const state = useBoundState(form, ({ dirty }) => ({ dirty }));
      useEffect(() => void seen(state.dirty));
      return null;
    }
    const { type } = showForm(User, {}, (form) => (
      <>
        <NativeField name="name" of={form.fields.name} />
        <Status form={form} />
      </>
    ));
    seen.mockClear();
    await type('name', 'Anna');
    expect(seen.mock.calls).toEqual([[true]]);
  });

  it('useValue follows the draft of a field, an object and the whole form', async () => {
    const Order = b.model({ buyer: b.nested(User) });
    const order = { buyer: { name: 'Ann', price: null } };
    function Echo({ fields }) {
      const [name, buyer, all] = [useValue(fields.buyer.name), useValue(fields.buyer), useValue(fields)];
      return <output>{`${name} ${buyer.name} ${all.buyer.name}`}</output>;
    }
    const { type } = showForm(Order, { domain: b.fromObject(order) }, ({ fields }) => (
      <>
        <NativeField name="name" of={fields.buyer.name} />
        <Echo fields={fields} />
      </>
    ));
    await type('name', 'B');
    expect(screen.getByRole('status')).toHaveTextContent('B B B');
    for (const name of ['Cy', 'Di']) {
      act(() => void (order.buyer.name = name));
      expect(screen.getByRole('status')).toHaveTextContent(`${name} ${name} ${name}`);
    }
  });

  it('only the field with the check is validating', async () => {
    const { checker } = fakeServer();
    const Pair = b.model({ a: b.string(b.check('Free', checker, { async: true })), b: b.string() });
    const Busy = ({ of }) => <output>{`${useField(of).validating}`}</output>;
    const { enter } = showForm(Pair, {}, ({ fields }) => (
      <>
        <NativeField name="a" of={fields.a} />
        <Busy of={fields.a} />
        <Busy of={fields.b} />
      </>
    ));
    await enter('a', 'x');
    expect(screen.getAllByRole('status').map(({ textContent }) => textContent)).toEqual(['true', 'false']);
  });
});

it('takes defaults from nested providers, below its own options', async () => {
  function Form(options) {
    return <NativeField name="price" of={useBoundForm(User, { initial: { price: '1.5' }, ...options }).fields.price} />;
  }
  const page = (options) => (
    <BoundFormProvider locale="de" messages={{ de: { typeMismatch: 'falsch' } }}>
      <BoundFormProvider validateOn="change" locale={undefined}>
        <Form {...options} />
      </BoundFormProvider>
    </BoundFormProvider>
  );
  const { rerender } = render(page({}));
  expect(input('price')).toHaveValue('1,5');
  rerender(page({ locale: 'en' }));
  expect(input('price')).toHaveValue('1.5');
  rerender(page({}));
  await userEvent.type(input('price'), 'x');
  expect(errorOf('price')).toBe('falsch');
});

describe.each(bindings)('%s', (_, Field) => {
  it('renders its values on a server, and hydrates in another locale without a warning', async () => {
    function Form() {
      const { fields } = useBoundForm(User, { initial: { name: 'Ann', price: '1.5' } });
      return ['name', 'price'].map((name) => <Field key={name} name={name} of={fields[name]} />);
    }
    const page = (
      <StrictMode>
        <Form />
      </StrictMode>
    );
    // React 18 takes the document of this test for a browser's, and warns of effects that a real server never sees.
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    const html = renderToString(page);
    logged.mockClear();
    expect(html).toContain('value="1.5"');
    vi.spyOn(navigator, 'language', 'get').mockReturnValue('de-DE');
    const host = document.body.appendChild(Object.assign(document.createElement('div'), { innerHTML: html }));
    const onRecoverableError = vi.fn();
    const root = await act(async () => hydrateRoot(host, page, { onRecoverableError }));
    expect([input('price').value, logged.mock.calls, onRecoverableError.mock.calls]).toEqual(['1,5', [], []]);
    act(() => root.unmount());
    host.remove();
  });

  it('renders a refused post again, with its texts and errors', async () => {
    const posted = new URLSearchParams({ name: 'A', price: 'much' });
    const { value, violations } = await b.parseFormData(User, posted);
    function Form() {
      const { fields } = useBoundForm(User, { initial: value, initialErrors: violations });
      return ['name', 'price'].map((name) => <Field key={name} name={name} of={fields[name]} />);
    }
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const page = new DOMParser().parseFromString(renderToString(<Form />), 'text/html');
    const fields = [...page.querySelectorAll('input[aria-invalid=true]')];
    expect(fields.map((field) => [field.value, field.nextSibling.textContent])).toEqual(
      ['name', 'price'].map((name) => [posted.get(name), violations.find(({ path }) => path === name).message]),
    );
    render(<Form />);
    await userEvent.type(input('name'), 'l');
    expect([errorOf('name'), errorOf('price') !== '']).toEqual(['', true]);
  });

  if (!version.startsWith('18')) {
    it('stops an action on invalid input, and keeps the values through the reset after it', async () => {
      const action = vi.fn();
      function Form() {
        const form = useBoundForm(User, { initial: { name: 'Ann' } });
        return (
          <form {...form.formProps} action={(data) => action(data.get('name'))}>
            <Field name="name" of={form.fields.name} />
            <output>{useValue(form.fields.name)}</output>
          </form>
        );
      }
      render(<Form />);
      await userEvent.type(input('name'), '{Backspace}{Backspace}{Enter}');
      expect(action).not.toHaveBeenCalled();
      await userEvent.type(input('name'), 'l{Enter}');
      expect([action.mock.calls, input('name').value, screen.getByRole('status').textContent]).toEqual([
        [['Al']],
        'Al',
        'Al',
      ]);
    });
  }

  it('leaves no listener on the domain, the store or the document', async () => {
    const [added, removed] = ['addEventListener', 'removeEventListener'].map((name) => vi.spyOn(document, name));
    const store = createStore(() => ({ name: 'Ann', price: null }));
    const listening = new Set();
    const subscribe = (listener) => (listening.add(listener), () => listening.delete(listener));
    const object = { name: 'Ann' };
    for (const domain of [b.fromStore({ ...store, subscribe }), b.fromObject(object)]) {
      const { unmount } = showForm(User, { domain }, ['name', 'price'], { Field });
      expect(listening.size + Object.getOwnPropertyNames(object).length).toBe(2);
      fireEvent.input(input('name'), { target: { value: 'Bob' } });
      unmount();
    }
    const mine = (spy) => spy.mock.calls.filter(([type]) => type !== 'selectionchange').length;
    expect([listening.size, mine(added) - mine(removed), mine(added) > 0]).toEqual([0, 0, true]);
    expect(Object.getOwnPropertyDescriptors(object)).toEqual(Object.getOwnPropertyDescriptors({ name: 'Bob' }));
  });
});
