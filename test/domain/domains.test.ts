import * as b from 'bound-form';
import { describe, expect, it, vi } from 'vitest';
import { createStore } from 'zustand/vanilla';

const Line = b.model({ sku: b.string(), due: b.jsDate() });
const Order = b.model({ note: b.string(), lines: b.list(b.nested(Line)) });

describe('fromStore', () => {
  it('writes immutably, and shares what did not change', () => {
    const lines = Object.freeze([{ sku: 'a', due: new Date() }, { sku: 'b' }].map(Object.freeze));
    const store = createStore(() => ({ order: Object.freeze({ note: 'n', lines }), other: {} }));
    const before = store.getState();
    const form = b.createBoundForm(Order, { domain: b.fromStore(store, 'order') });
    form.setValue(form.field('lines[0].sku'), 'z');
    const { order, other } = store.getState();
    expect([order.lines[0].sku, lines[0].sku]).toEqual(['z', 'a']);
    expect(other).toBe(before.other);
    expect(order.lines[1]).toBe(lines[1]);
    expect(order.lines[0].due).toBe(lines[0].due);
  });

  it('shows what a listener of the store derives from an edit', () => {
    const store = createStore(() => ({ note: null, lines: [{ sku: 'a' }] }));
    store.subscribe(({ note, lines }) => note !== lines[0].sku && store.setState({ note: lines[0].sku }));
    const form = b.createBoundForm(Order, { domain: b.fromStore(store) });
    form.setValue(form.field('lines[0].sku'), 'z');
    expect(form.getDraft().note).toBe('z');
  });

  it('makes the object under a key that is still null', () => {
    const store = createStore(() => ({ order: null }));
    const form = b.createBoundForm(Order, { domain: b.fromStore(store, 'order') });
    form.setValue(form.fields.note, 'n');
    expect([store.getState().order.note, form.getChanges()]).toEqual(['n', { note: 'n' }]);
  });

  it('is the same domain for the same arguments', () => {
    const store = createStore(() => ({ a: {}, b: {} }));
    expect(b.fromStore(store, 'a')).toBe(b.fromStore(store, 'a'));
    expect(b.fromStore(store, 'a')).not.toBe(b.fromStore(store, 'b'));
    expect(() => b.fromStore(store.getState())).toThrow('the store itself');
  });
});

describe('fromObject', () => {
  it('serialises as before, and is left as it was when the last form lets go', () => {
    const order = { extra: 1, lines: [{ sku: 'a' }], last: 2 };
    const json = JSON.stringify(order);
    const forms = [1, 2].map(() => b.createBoundForm(Order, { domain: b.fromObject(order) }));
    expect([JSON.stringify(order), structuredClone(order)]).toEqual([json, JSON.parse(json)]);
    forms[0].dispose();
    order.note = 'late';
    expect(forms[1].getDraft().note).toBe('late');
    forms[1].dispose();
    const expected = { ...JSON.parse(json), note: 'late' };
    expect(Object.getOwnPropertyDescriptors(order)).toStrictEqual(Object.getOwnPropertyDescriptors(expected));
    expect(Object.getOwnPropertyDescriptors(order.lines[0])).toEqual(Object.getOwnPropertyDescriptors({ sku: 'a' }));
  });

  it('stops watching a row that has gone', () => {
    const line = { sku: 'a' };
    const order = { lines: [line] };
    b.createBoundForm(Order, { domain: b.fromObject(order) });
    expect(Object.getOwnPropertyDescriptor(line, 'sku').get).toBeDefined();
    order.lines = [];
    expect(Object.getOwnPropertyDescriptor(line, 'sku').value).toBe('a');
  });

  it('needs refresh for a sealed object, but keeps its forms in step', () => {
    const order = Object.seal({ note: 'a', lines: null });
    const [first, second] = [1, 2].map(() => b.createBoundForm(Order, { domain: b.fromObject(order) }));
    first.setValue(first.fields.note, 'b');
    expect(second.getDraft().note).toBe('b');
    order.note = 'c';
    expect(first.getChanges().note).toBe('b');
    first.refresh();
    expect(first.getChanges().note).toBe('c');
  });

  it('reads other accessors again after a setter has run', () => {
    class Name {
      #text = 'a';
      get sku() {
        return this.#text;
      }
      set sku(text) {
        this.#text = text;
      }
      get upper() {
        return this.#text.toUpperCase();
      }
      set upper(text) {
        this.#text = text.toLowerCase();
      }
    }
    const form = b.createBoundForm(b.model({ sku: b.string(), upper: b.string() }), {
      domain: b.fromObject(new Name()),
    });
    form.setValue(form.fields.sku, 'b');
    expect(form.getChanges()).toEqual({ sku: 'b', upper: 'B' });
  });

  it('keeps a nested instance when reset is given plain data', () => {
    class Buyer {
      sku = 'a';
    }
    const order = { line: new Buyer() };
    const { line } = order;
    const form = b.createBoundForm(b.model({ line: b.nested(Line) }), { domain: b.fromObject(order) });
    form.reset({ line: { sku: 'b' } });
    expect([order.line === line, line.sku, form.getState().dirty]).toEqual([true, 'b', false]);
  });

  it('works as a Domain of its own', () => {
    const order = { note: 'a', lines: [{ sku: 'a' }] };
    const domain = b.fromObject(order);
    const listener = vi.fn();
    const stop = domain.subscribe(listener);
    order.note = 'b';
    domain.set(['lines', 0, 'sku'], 'z');
    stop();
    order.note = 'c';
    expect([listener.mock.calls.length, order.lines[0].sku, domain]).toEqual([2, 'z', b.fromObject(order)]);
  });
});
