import { act, renderHook, screen } from '@testing-library/react';
import * as b from 'bound-form';
import { useBoundForm, useFieldArray } from 'bound-form/react';
import { useEffect } from 'react';
import { describe, expect, it } from 'vitest';
import { createStore } from 'zustand/vanilla';
import { bindings, errorOf, fakeServer, showForm } from './forms.js';

const Line = b.model({ sku: b.string(b.notNull(), b.size({ min: 2 })), tags: b.list(b.string(b.notNull())) });
const Order = b.model({ lines: b.list(b.nested(Line), b.size({ min: 1 })) });
const order = () => ({ lines: ['aa', 'bb', 'cc'].map((sku) => ({ sku, tags: [`${sku}1`, `${sku}2`] })) });

const byName = (name) => document.querySelector(`[name="${name}"]`);
const errorAt = (name) => byName(name).nextSibling.textContent;
const texts = () => Object.fromEntries(screen.queryAllByRole('textbox').map(({ name, value }) => [name, value]));

function Rows({ of, onArray, children }) {
  const array = useFieldArray(of);
  useEffect(() => void onArray?.(array));
  return array.rows.map((row) => <div key={row.key}>{children(row.field)}</div>);
}

describe.each(bindings)('lists with %s', (_, Field) => {
  function show(model, options, row = (line) => <Field name="sku" of={line.sku} />, path = 'lines') {
    const list = {};
    const view = showForm(model, options, (form) => (
      <Rows of={form.field(path)} onArray={(array) => Object.assign(list, array)}>
        {row}
      </Rows>
    ));
    const enter = async (name, text) => {
      await view.user.clear(byName(name));
      await view.user.keyboard(`${text}{Tab}`);
    };
    return { ...view, list, enter };
  }

  describe.each([
    ['initial', (value) => ({ initial: value })],
    ['fromObject', (value) => ({ domain: b.fromObject(value) })],
    ['fromStore', (value) => ({ domain: b.fromStore(createStore(() => value)) })],
  ])('on %s', (_, bind) => {
    it('move text, error and focus with their row', async () => {
      const { form, list, enter, user } = show(Order, bind(order()));
      await enter('lines[1].sku', 'x');
      const [element, field] = [byName('lines[1].sku'), form.field('lines[1].sku')];
      await user.click(element);
      act(() => list.remove(0));
      act(() => list.insert(0, { sku: 'new' }));
      act(() => list.move(2, 0));
      expect(texts()).toEqual({ 'lines[0].sku': 'cc', 'lines[1].sku': 'new', 'lines[2].sku': 'x' });
      expect([byName('lines[2].sku'), form.field('lines[2].sku')]).toEqual([element, field]);
      expect(form.getState().violations.map(({ path }) => path)).toEqual(['lines[2].sku']);
      expect(form.getValue().lines.map(({ sku }) => sku)).toEqual(['cc', 'new', 'bb']);
      expect(element).toHaveFocus();
      await user.keyboard('y{Tab}');
      expect([element.name, errorAt('lines[2].sku'), form.getValue().lines[2].sku]).toEqual(['lines[2].sku', '', 'xy']);
    });

    it('do the same in a nested list', async () => {
      const tags = new Map();
      const { form, list, enter } = show(Order, bind(order()), (line) => (
        <Rows of={line.tags} onArray={(array) => tags.set(line, array)}>
          {(tag) => <Field name="tag" of={tag} />}
        </Rows>
      ));
      await enter('lines[2].tags[1]', '');
      act(() => list.remove(0));
      act(() => tags.get(form.field('lines[1]')).move(1, 0));
      expect(errorAt('lines[1].tags[0]')).toBe('must not be null');
      await enter('lines[1].tags[0]', 'z');
      expect(form.getValue().lines.map((line) => line.tags)).toEqual([
        ['bb1', 'bb2'],
        ['z', 'cc1'],
      ]);
    });

    it('let rows reach the domain though the list breaks a rule, which blocks submit', async () => {
      const { form, list, save, sent } = show(Order, bind({ lines: [{ sku: 'aa' }] }));
      act(() => list.remove(0));
      await save();
      expect([form.getValue().lines, sent(), form.getState().violations[0].path]).toEqual([[], [], 'lines']);
      act(() => list.append());
      expect([{ ...form.getValue().lines[0] }, errorAt('lines[0].sku')]).toEqual([{ sku: null, tags: null }, '']);
    });

    it('are clean again with equal rows, and come back on reset', async () => {
      const { form, list, enter } = show(Order, bind(order()));
      act(() => list.move(0, 2));
      expect(form.getState().dirty).toBe(true);
      act(() => list.move(2, 0));
      expect(form.getState().dirty).toBe(false);
      act(() => list.remove(2));
      act(() => list.append(order().lines[2]));
      expect(form.getState().dirty).toBe(false);
      await enter('lines[0].sku', 'zz');
      await enter('lines[0].sku', 'z');
      act(() => list.remove(0));
      act(() => form.reset());
      expect(JSON.stringify(form.getValue())).toBe(JSON.stringify(order()));
      expect(Object.values(texts())).toEqual(['aa', 'bb', 'cc']);
    });

    it('stay out of a buffered domain until submit', async () => {
      const { form, list, enter, save } = show(Order, { ...bind(order()), commitOn: 'submit' });
      const skus = () => form.getValue().lines.map(({ sku }) => sku);
      act(() => list.remove(0));
      act(() => list.append());
      await enter('lines[0].sku', 'b2');
      await enter('lines[2].sku', 'dd');
      expect(skus()).toEqual(['aa', 'bb', 'cc']);
      await save();
      expect([skus(), form.getState().dirty]).toEqual([['b2', 'cc', 'dd'], false]);
    });

    it('keep added and edited rows through a reset with keepEdits', async () => {
      const { form, list, enter } = show(Order, bind(order()));
      act(() => list.append());
      await enter('lines[3].sku', 'x');
      await enter('lines[0].sku', 'a2');
      act(() => form.reset({ lines: order().lines.slice(0, 2) }, { keepEdits: true }));
      expect(Object.values(texts())).toEqual(['a2', 'bb', 'cc', 'x']);
      act(() => form.reset());
      expect(Object.values(texts())).toEqual(['aa', 'bb']);
    });

    it('work over a Set and over the keys of a Map', async () => {
      const Team = b.model({ names: b.set(b.string(b.size({ min: 2 }))) });
      const team = show(
        Team,
        bind({ names: new Set(['aa', 'bb']) }),
        (name) => <Field name="name" of={name} />,
        'names',
      );
      await team.enter('names[0]', 'cc');
      await team.enter('names[1]', 'x');
      act(() => team.list.append('dd'));
      expect([...team.form.getValue().names]).toEqual(['cc', 'bb', 'dd']);
      expect(team.form.getValue().names).toBeInstanceOf(Set);
      expect(team.form.getState().violations[0].path).toBe('names[]');
      team.unmount();

      const Shop = b.model({ prices: b.map(b.string(b.size({ max: 3 })), b.decimal(b.notNull())) });
      const paths = ['prices[EUR]', 'prices[USD]', 'prices[LONG]', 'prices[__proto__]'];
      const shop = showForm(Shop, bind({ prices: new Map([['EUR', '1']]) }), paths, { Field });
      await shop.enter('prices[USD]', '2');
      expect([...shop.form.getValue().prices]).toEqual([
        ['EUR', '1'],
        ['USD', '2'],
      ]);
      await shop.enter('prices[LONG]', '3');
      expect(errorOf('prices[LONG]')).toBe('size must be between 0 and 3');
      await shop.enter('prices[LONG]', '');
      await shop.enter('prices[USD]', '');
      await shop.save();
      expect(shop.sent().map(({ prices }) => [...prices])).toEqual([[['EUR', '1']]]);
    });
  });

  it('follow their rows when code changes the list', async () => {
    const object = order();
    const { form, enter } = show(Order, { domain: b.fromObject(object) });
    await enter('lines[1].sku', 'x');
    act(() => void (object.lines = object.lines.slice(1)));
    expect([byName('lines[0].sku').value, errorAt('lines[0].sku') !== '']).toEqual(['x', true]);
    object.lines.unshift({ sku: 'first' });
    act(() => form.refresh());
    act(() => void (object.lines[0].sku = 'seen'));
    expect(Object.values(texts())).toEqual(['seen', 'x', 'cc']);
    act(() => form.reset());
    expect(object.lines.map(({ sku }) => sku)).toEqual(['aa', 'bb', 'cc']);
  });

  it('know a copied row by its id', async () => {
    const store = createStore(() => ({ lines: [1, 2].map((id) => ({ id, sku: `s${id}` })) }));
    const { enter } = show(Order, { domain: b.fromStore(store) });
    await enter('lines[1].sku', 'x');
    act(() => store.setState({ lines: structuredClone(store.getState().lines).reverse() }));
    expect(Object.values(texts())).toEqual(['x', 's1']);
  });

  it('carry a pending check along, and abort that of a removed row', async () => {
    const { checker, calls } = fakeServer();
    const Codes = b.model({ lines: b.list(b.string(b.check('Known', checker, { async: true }))) });
    const { form, list, enter } = show(Codes, { initial: { lines: [null, null] } }, (code) => (
      <Field name="code" of={code} />
    ));
    await enter('lines[0]', 'a');
    await enter('lines[1]', 'b');
    act(() => list.remove(0));
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    await calls[1].answer(true);
    expect(form.getValue().lines).toEqual(['b']);
  });

  it('put a server’s error on the row that was sent', async () => {
    let finish;
    const onSubmit = (_, { form }) =>
      new Promise((resolve) => (finish = resolve)).then(() =>
        form.setErrors([{ path: 'lines[2].sku', message: 'sold out' }]),
      );
    const { list, save } = show(Order, { initial: order(), onSubmit });
    await save();
    act(() => list.remove(0));
    await act(async () => finish());
    expect([byName('lines[1].sku').value, errorAt('lines[1].sku')]).toEqual(['cc', 'sold out']);
  });

  it('refuse a position that is not there', () => {
    const { list } = show(Order, { initial: order() });
    expect(() => list.remove(3)).toThrow('"lines" has 3 rows');
    expect(() => list.move(0, -1)).toThrow(RangeError);
  });
});

it('removes a row by its field, wherever it has moved, and only once', () => {
  const Tags = b.model({ tags: b.list(b.string()), others: b.list(b.string()) });
  const initial = { tags: ['a', 'b', 'c'], others: ['x'] };
  const { result } = renderHook(() => {
    const form = useBoundForm(Tags, { initial });
    return { form, ...useFieldArray(form.fields.tags) };
  });
  const { form, rows, remove, move } = result.current;
  act(() => {
    move(0, 1);
    remove(rows[0].field);
    remove(rows[0].field);
  });
  expect(form.getValue().tags).toEqual(['b', 'c']);
  expect(() => remove(form.field('others[0]'))).toThrow('"others[0]" is no row of "tags".');
});
