import * as b from 'bound-form';
import { describe, expect, it, vi } from 'vitest';
import { createJSONStorage, persist } from 'zustand/middleware';
import { createStore } from 'zustand/vanilla';
import { catchLogs, enter, errorsIn, slowServer } from './forms.js';

const logs = catchLogs();
const User = b.model({ name: b.string(b.notNull()), age: b.integer(b.min(18)), tags: b.list(b.string()) });
const look = (form) => [form.getDraft().name, form.getState().dirty];

describe('an edit during a save', () => {
  function saving() {
    const server = slowServer();
    const form = b.createBoundForm(User, { initial: { name: 'a' }, onSubmit: server.onSubmit });
    enter(form, 'name', 'b');
    return { form, done: form.submit(), call: server.calls[0] };
  }

  it('counts from what was sent, also when it goes back to the start', async () => {
    const { form, done, call } = saving();
    enter(form, 'name', 'a');
    form.reset({ name: 'b' }, { keepEdits: true });
    call.resolve();
    expect([await done, look(form)]).toEqual([true, ['a', true]]);
    form.reset();
    expect(look(form)).toEqual(['b', false]);
  });

  it("gives way to the server's version of what was sent", async () => {
    const { form, done, call } = saving();
    form.reset({ name: 'B' }, { keepEdits: true });
    call.resolve();
    expect([await done, look(form)]).toEqual([true, ['B', false]]);
  });

  it('comes back when the save fails after such a reset', async () => {
    const { form, done, call } = saving();
    form.reset({ name: 'theirs', age: 40 }, { keepEdits: true });
    call.reject(new Error('conflict'));
    expect([await done, look(form), form.getValue().age]).toEqual([false, ['b', true], 40]);
  });

  it('is not undone by values that were fetched before the save arrived', async () => {
    const { form, done, call } = saving();
    form.configure({ values: { name: 'a', age: 40 } });
    expect(form.getDraft()).toMatchObject({ name: 'b', age: 40 });
    call.resolve();
    expect([await done, look(form)]).toEqual([true, ['b', false]]);
  });
});

describe('values', () => {
  it('become the start when they arrive, and keep edits, refused text and errors', async () => {
    const form = b.createBoundForm(User, { values: undefined });
    enter(form, 'age', 'x');
    await form.submit();
    form.configure({ values: { age: 30, tags: ['new'] } });
    expect(errorsIn(form)).toEqual(['name: must not be null', expect.stringMatching(/^age: must be a whole/)]);
    expect([form.getState().submitCount, form.getValue().tags]).toEqual([1, ['new']]);
    form.reset();
    expect([form.getValue().age, form.getState().dirty]).toEqual([30, false]);
  });

  it('change nothing as an equal copy, even after a save', async () => {
    const form = b.createBoundForm(User, { values: { name: 'a', tags: ['x'] } });
    enter(form, 'name', 'b');
    await form.submit();
    form.configure({ values: { name: 'a', tags: ['x'] } });
    expect(look(form)).toEqual(['b', false]);
  });

  it("are assigned to a bound domain, and clear a server's error about what they change", () => {
    const user = { name: null, age: null };
    const form = b.createBoundForm(User, { domain: b.fromObject(user), values: { name: 'a', age: 20 } });
    form.setErrors(['name', 'age'].map((path) => ({ path, message: 'no' })));
    form.configure({ values: { name: 'a', age: 21 } });
    expect([user, errorsIn(form), form.getState().dirty]).toEqual([{ name: 'a', age: 21 }, ['name: no'], false]);
  });
});

describe("a store with zustand's persist", () => {
  function open(setItem = vi.fn()) {
    let arrive;
    const saved = JSON.stringify({ state: { name: 'Saved', age: 50 }, version: 0 });
    const storage = {
      getItem: () => new Promise((resolve) => (arrive = () => resolve(saved))),
      setItem,
      removeItem() {},
    };
    const store = createStore(
      persist(() => ({ name: 'Default', age: 20 }), { name: 'user', storage: createJSONStorage(() => storage) }),
    );
    const form = b.createBoundForm(User, { domain: b.fromStore(store) });
    return { form, store, load: () => (arrive(), vi.waitUntil(store.persist.hasHydrated)) };
  }

  it('starts from the saved data, and takes later changes for edits', async () => {
    const { form, store, load } = open();
    await load();
    expect(look(form)).toEqual(['Saved', false]);
    store.setState({ name: 'Later' });
    expect(look(form)).toEqual(['Later', true]);
    form.reset();
    expect(store.getState()).toEqual({ name: 'Saved', age: 50 });
  });

  it('keeps what was entered while it loaded', async () => {
    const { form, store, load } = open();
    enter(form, 'name', 'Typed');
    await load();
    expect([store.getState(), form.getChanges()]).toEqual([{ name: 'Typed', age: 50 }, { name: 'Typed' }]);
  });

  const full = () => {
    throw new Error('Quota exceeded');
  };
  it.each([full, async () => full()])('reports a storage that fails, and still submits', async (setItem) => {
    const { form, load } = open(setItem);
    await load();
    enter(form, 'name', 'Typed');
    await vi.waitFor(() => expect(errorsIn(form)).toEqual(['name: could not be stored on this device']));
    expect([logs(), await form.submit()]).toEqual([["bound-form: The domain's storage threw."], true]);
  });
});

describe('an optional object that was loaded', () => {
  const Address = b.model({ street: b.string(b.notNull()), city: b.string() });
  const data = () => ({ home: { street: 'Main', city: 'Oslo' } });
  const empty = (form) => ['home.street', 'home.city'].forEach((path) => enter(form, path, ''));

  it.each([
    ['a property option', [b.nullWhenEmpty()], () => ({ initial: data() })],
    ['a form option', [], () => ({ initial: data(), nullWhenEmpty: true })],
    ['a bound object', [b.nullWhenEmpty()], () => ({ domain: b.fromObject(data()) })],
  ])('goes when it is emptied, with %s', async (_, declared, options) => {
    const form = b.createBoundForm(b.model({ home: b.nested(Address, ...declared) }), options());
    empty(form);
    expect([form.getValue().home, errorsIn(form), form.getState().dirty]).toEqual([null, [], true]);
    form.reset();
    expect([form.getValue(), form.getState().dirty]).toEqual([data(), false]);
    empty(form);
    expect([await form.submit(), form.getValue().home]).toEqual([true, null]);
  });

  it.each([
    ['by default', [], {}],
    ['when it is required', [b.notNull()], { nullWhenEmpty: true }],
    ['when its property says so', [b.nullWhenEmpty(false)], { nullWhenEmpty: true }],
  ])('stays %s', (_, declared, options) => {
    const form = b.createBoundForm(b.model({ home: b.nested(Address, ...declared) }), { initial: data(), ...options });
    empty(form);
    expect([form.getValue().home, errorsIn(form)]).toEqual([
      { street: 'Main', city: null },
      ['home.street: must not be null'],
    ]);
  });
});

it('starts a property with its initial value where the data lacks it', () => {
  const Page = b.model({ page: b.integer(b.initially(1)), size: b.integer(b.initially(20)) });
  expect(b.createBoundForm(Page, { initial: { size: null } }).getValue()).toEqual({ page: 1, size: null });
});
