import { effect, reactive, watch } from '@vue/reactivity';
import * as b from 'bound-form';
import { autorun, makeAutoObservable, observable, reaction, runInAction } from 'mobx';
import { getSnapshot, onSnapshot, types } from 'mobx-state-tree';
import { proxy, snapshot, subscribe } from 'valtio/vanilla';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { enter, errorsIn } from '../binding/forms.js';

const Order = b.model({
  name: b.string(b.notNull()),
  address: b.nested(b.model({ city: b.string() })),
  lines: b.list(b.nested(b.model({ quantity: b.integer(b.min(1)) }))),
});
const data = () => ({ name: 'Ann', address: { city: 'Oslo' }, lines: [{ quantity: 1 }, { quantity: 2 }] });
const plain = (value) => JSON.parse(JSON.stringify(value));

class Store {
  name = 'Ann';
  address = data().address;
  lines = data().lines;
  constructor() {
    makeAutoObservable(this);
  }
}
const Tree = types
  .model({
    name: types.string,
    address: types.maybeNull(types.model({ city: types.maybeNull(types.string) })),
    lines: types.array(types.model({ quantity: types.maybeNull(types.number) })),
  })
  .actions(() => ({ run: (change) => change() }));

const mobx = (object) => ({
  subscribe: (listener) => reaction(() => JSON.stringify(object), listener),
  write: runInAction,
});
const libraries = {
  'a MobX object': [() => observable(data()), mobx],
  'a MobX class': [() => new Store(), mobx],
  'MobX-State-Tree': [
    () => Tree.create(data()),
    (tree) => ({ subscribe: (listener) => onSnapshot(tree, listener), write: tree.run }),
  ],
  Valtio: [() => proxy(data()), (state) => ({ subscribe: (listener) => subscribe(state, listener) })],
  Vue: [() => reactive(data()), (state) => ({ subscribe: (listener) => watch(state, listener, { deep: true }) })],
};

let complaints;
beforeEach(() => void (complaints = ['warn', 'error'].map((level) => vi.spyOn(console, level))));
afterEach(() => {
  const calls = complaints.flatMap((spy) => spy.mock.calls);
  vi.restoreAllMocks();
  expect(calls).toEqual([]);
});

describe.each(Object.keys(libraries))('fromObject with subscribe, on %s', (name) => {
  function open() {
    const [create, optionsFor] = libraries[name];
    const object = create();
    const options = optionsFor(object);
    const form = b.createBoundForm(Order, { domain: b.fromObject(object, options) });
    return { object, form, change: options.write ?? ((change) => change()) };
  }

  it('assigns what is valid, and defines no property', () => {
    const getters = (object) => Object.values(Object.getOwnPropertyDescriptors(object)).map(({ get }) => !!get);
    const { object, form } = open();
    enter(form, 'name', 'Bob');
    enter(form, 'address.city', 'Bergen');
    enter(form, 'lines[0].quantity', '0');
    enter(form, 'lines[1].quantity', '5');
    expect(plain(object)).toEqual({
      name: 'Bob',
      address: { city: 'Bergen' },
      lines: [{ quantity: 1 }, { quantity: 5 }],
    });
    expect(getters(object)).toEqual(getters(libraries[name][0]()));
  });

  it('shows a push and a nested change, until it is disposed', async () => {
    const { object, form, change } = open();
    enter(form, 'lines[1].quantity', 'x');
    change(() => {
      object.lines.unshift({ quantity: 9 });
      object.address.city = 'Bergen';
    });
    // Valtio tells its listeners in a microtask.
    await Promise.resolve();
    expect(plain(form.getChanges())).toEqual({
      address: { city: 'Bergen' },
      lines: [9, 1, 2].map((quantity) => ({ quantity })),
    });
    expect(errorsIn(form)).toEqual([expect.stringMatching(/^lines\[2]\.quantity/)]);
    form.dispose();
    change(() => (object.name = 'Unheard'));
    expect(form.getChanges().name).toBe(undefined);
  });

  it('changes rows and objects, resets them, and submits the object itself', async () => {
    const { object, form } = open();
    enter(form, 'lines[0].quantity', '4');
    form.setValue(form.fields.lines, [object.lines[1], object.lines[0]]);
    expect(plain(object.lines)).toEqual([{ quantity: 2 }, { quantity: 4 }]);
    form.setValue(form.fields.lines, [object.lines[0], { quantity: 7 }]);
    form.setValue(form.fields.address, null);
    expect(plain(object)).toEqual({ name: 'Ann', address: null, lines: [{ quantity: 2 }, { quantity: 7 }] });
    form.reset();
    expect([plain(object), form.getState().dirty]).toEqual([data(), false]);
    enter(form, 'lines[0].quantity', '3');
    expect([await form.submit(), object.lines[0].quantity, form.getValue() === object]).toEqual([true, 3, true]);
  });
});

describe('fromObject alone', () => {
  it.each(['a MobX object', 'a MobX class', 'MobX-State-Tree'])(
    'refuses %s, names the fix, and leaves it as it was',
    (name) => {
      const object = libraries[name][0]();
      expect(() => b.fromObject(object)).toThrow(/needs \{ subscribe \}.*runInAction/);
      expect(plain(object)).toEqual(data());
    },
  );

  it('leaves a MobX object inside a plain one whole, and says that it cannot see it', () => {
    complaints.forEach((spy) => spy.mockImplementation(() => {}));
    const address = observable({ city: 'Oslo' });
    const seen = [];
    const stop = autorun(() => seen.push(address.city));
    enter(b.createBoundForm(Order, { domain: b.fromObject({ ...data(), address }) }), 'address.city', 'Bergen');
    stop();
    expect([seen, complaints[1].mock.calls[0][0]]).toEqual([
      ['Oslo', 'Bergen'],
      expect.stringContaining('"city" cannot be seen'),
    ]);
    complaints.forEach((spy) => spy.mockClear());
  });

  it.each([
    ['Valtio', (state, seen) => subscribe(state, () => seen.push(snapshot(state).address.city), true)],
    ['Vue', (state, seen) => effect(() => state.address.city !== 'Oslo' && seen.push(state.address.city))],
  ])('works both ways on %s', (name, follow) => {
    const [state, seen] = [libraries[name][0](), []];
    follow(state, seen);
    const form = b.createBoundForm(Order, { domain: b.fromObject(state) });
    enter(form, 'address.city', 'Bergen');
    state.address.city = 'Bodø';
    expect(form.getDraft().address.city).toBe('Bodø');
    form.dispose();
    state.address.city = 'Alta';
    expect([seen, plain(state)]).toEqual([['Bergen', 'Bodø', 'Alta'], { ...data(), address: { city: 'Alta' } }]);
  });
});

it("checks a tree's view, and shows what the tree itself refuses", () => {
  complaints[1].mockImplementation(() => {});
  const tree = Tree.views((self) => ({
    get count() {
      return self.lines.length;
    },
  })).create(data());
  const model = b.model({ name: b.string(), count: b.integer(b.max(1)) });
  const form = b.createBoundForm(model, { domain: b.fromObject(tree, libraries['MobX-State-Tree'][1](tree)) });
  expect([form.getDraft().count, form.getState().valid]).toEqual([2, false]);
  enter(form, 'name', '');
  expect([getSnapshot(tree).name, errorsIn(form)[0]]).toEqual(['Ann', expect.stringContaining('not assignable')]);
  complaints[1].mockClear();
});
