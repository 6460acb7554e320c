import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import * as b from 'bound-form';
import { useBoundForm, useBoundState } from 'bound-form/react';
import { describe, expect, it, vi } from 'vitest';
import { createStore } from 'zustand/vanilla';
import { bindings, errorOf, input, showForm } from './forms.js';

const User = b.model({
  name: b.string(b.notNull(), b.size({ min: 2, max: 10 })),
  age: b.integer(b.min(18)),
  born: b.date(b.past()),
});
const ann = () => ({ name: 'Ann', age: 30, born: '1990-03-04' });

/** Each kind of domain, with a way to read it and to change it from code. */
const domains = {
  initial: (value) => ({ options: { initial: value } }),
  fromObject: (value) => ({ options: { domain: b.fromObject(value) }, change: (part) => Object.assign(value, part) }),
  fromStore(value) {
    const store = createStore(() => ({ value }));
    const change = (part) => store.setState({ value: { ...store.getState().value, ...part } });
    return { options: { domain: b.fromStore(store, 'value') }, change };
  },
  'a domain of its own'(value) {
    const listeners = new Set();
    const change = (part) => {
      Object.assign(value, part);
      listeners.forEach((listener) => listener());
    };
    const domain = {
      get: () => value,
      set(keys, item) {
        keys.slice(0, -1).reduce((holder, key) => holder[key], value)[keys.at(-1)] = item;
        change({});
      },
      subscribe(listener) {
        listeners.add(listener);
        return () => listeners.delete(listener);
      },
    };
    return { options: { domain }, change };
  },
};

describe.each(bindings)('%s', (_, Field) => {
  const show = (model, options, content = Object.keys(model.properties)) =>
    showForm(model, options, content, { Field });

  describe.each(Object.entries(domains))('on %s', (kind, bind) => {
    it('assigns on blur, not while typing', async () => {
      const { form, type, user } = show(User, bind(ann()).options);
      expect(input('born')).toHaveValue('03/04/1990');
      await type('age', '42');
      expect(form.getValue().age).toBe(30);
      await user.tab();
      expect(form.getValue().age).toBe(42);
    });

    it('keeps refused text on screen and out of the domain, and refuses to submit', async () => {
      const onViolation = vi.fn();
      const { form, enter, save, onSubmit } = show(User, { ...bind(ann()).options, onViolation });
      await enter('born', 'yesterday');
      await enter('age', '17');
      expect(input('born')).toHaveValue('yesterday');
      expect(errorOf('born')).toMatch(/\d\d\/\d\d\/\d{4}/);
      expect(errorOf('age')).toBe('must be greater than or equal to 18');
      expect(
        onViolation.mock.calls.map(([{ path, text, violations }]) => [path, text, violations[0].constraint]),
      ).toEqual([
        ['born', 'yesterday', 'typeMismatch'],
        ['age', '17', 'Min'],
      ]);
      await save();
      expect(onSubmit).not.toHaveBeenCalled();
      expect({ ...form.getValue() }).toEqual(ann());
    });

    if (kind !== 'initial')
      it('shows a change from code, and leaves text elsewhere alone', async () => {
        const { options, change } = bind(ann());
        const { enter, type } = show(User, options);
        await enter('age', '17');
        await type('name', 'Bo');
        act(() => void change({ age: 50 }));
        expect(input('age')).toHaveValue('50');
        expect(errorOf('age')).toBe('');
        expect(input('name')).toHaveValue('Bo');
      });

    it('assigns null for a cleared field', async () => {
      const { form, enter } = show(User, bind(ann()).options);
      await enter('age', '');
      await enter('born', '');
      expect(form.getValue()).toMatchObject({ age: null, born: null });
    });

    it('buffers everything until a valid submit, and cancels with reset', async () => {
      const { form, enter, save, sent } = show(User, { ...bind(ann()).options, commitOn: 'submit' });
      await enter('name', 'Bob');
      await enter('age', '17');
      await save();
      expect({ ...form.getValue() }).toEqual(ann());
      act(() => form.reset());
      expect([input('name').value, input('age').value, errorOf('age')]).toEqual(['Ann', '30', '']);
      await enter('name', 'Cy');
      await save();
      expect({ ...sent()[0] }).toEqual({ ...ann(), name: 'Cy' });
    });

    it('puts the start back in the domain on reset', async () => {
      const { form, enter } = show(User, bind(ann()).options);
      await enter('name', 'Bob');
      act(() => form.reset());
      expect(form.getValue().name).toBe('Ann');
      expect(input('name')).toHaveValue('Ann');
      expect(form.getState().dirty).toBe(false);
    });

    it('creates an optional object for its first value, and drops it when that is cleared', async () => {
      const Address = b.model({ city: b.string(b.notNull()), zip: b.string(b.notNull()) });
      const Person = b.model({ address: b.nested(Address) });
      const { form, enter, save, sent } = show(Person, bind({ address: null }).options, [
        'address.city',
        'address.zip',
      ]);
      await enter('address.city', 'Oslo');
      expect({ ...form.getValue().address }).toEqual({ city: 'Oslo', zip: null });
      await save();
      expect(errorOf('address.zip')).toBe('must not be null');
      await enter('address.city', '');
      expect(errorOf('address.zip')).toBe('');
      await save();
      expect(sent().map(({ address }) => address)).toEqual([null]);
    });
  });

  it('drops an object that it made once that is empty again, also after junk and after a submit', async () => {
    const Order = b.model({ gift: b.nested(b.model({ price: b.integer(), weight: b.integer() })) });
    const { form, enter, save } = show(Order, {}, ['gift.price', 'gift.weight']);
    await enter('gift.price', '1');
    await save();
    await enter('gift.weight', 'junk');
    await enter('gift.price', '');
    await enter('gift.weight', '');
    expect(form.getValue().gift).toBeNull();
  });

  it('never changes the initial object', async () => {
    const initial = Object.freeze(ann());
    const { form, enter } = show(User, { initial });
    const before = form.getValue();
    await enter('name', 'Bob');
    expect([form.getValue().name, before.name, initial.name]).toEqual(['Bob', 'Ann', 'Ann']);
  });

  it.each(['setDomain', 'a new option'])('lets go of the old object after %s', async (how) => {
    const [first, second] = [ann(), { name: 'Bob', age: 40, born: null }];
    const { form, enter, update } = show(User, { domain: b.fromObject(first) });
    await enter('name', 'Annie');
    await enter('age', '17');
    if (how === 'setDomain') act(() => form.setDomain(b.fromObject(second)));
    else update({ domain: b.fromObject(second) });
    expect([input('name').value, input('age').value, errorOf('age')]).toEqual(['Bob', '40', '']);
    expect(form.getState().dirty).toBe(false);
    act(() => void (first.name = 'Old'));
    await enter('age', '41');
    expect([input('name').value, first.age, second.age]).toEqual(['Bob', 30, 41]);
    expect(Object.getOwnPropertyDescriptor(first, 'name')).toMatchObject({ value: 'Old', writable: true });
    act(() => void (second.name = 'New'));
    expect(input('name')).toHaveValue('New');
  });

  it('keeps two forms, and two inputs, on one property in step', async () => {
    const user = ann();
    function Editor({ names }) {
      const form = useBoundForm(User, { domain: b.fromObject(user) });
      return names.map((name) => <Field key={name} name={name} of={form.fields.name} />);
    }
    render(
      <>
        <Editor names={['first']} />
        <Editor names={['second']} />
      </>,
    );
    await userEvent.type(input('first'), 'ie');
    await userEvent.tab();
    expect(input('second')).toHaveValue('Annie');

    showForm(User, {}, (form) => ['a', 'b'].map((id) => <Field key={id} id={id} name={id} of={form.fields.name} />));
    await userEvent.type(document.getElementById('a'), 'Cy');
    expect(document.getElementById('b')).toHaveValue('Cy');
  });

  it('keeps the class, accessors and private fields of an instance through edit, reset and submit', async () => {
    class Money {
      amount = '1.00';
      #currency = 'EUR';
      format() {
        return `${this.amount} ${this.#currency}`;
      }
    }
    class Account {
      #owner = 'Ann';
      balance = new Money();
      get owner() {
        return this.#owner;
      }
      set owner(name) {
        this.#owner = name;
      }
      describe() {
        return `${this.#owner}: ${this.balance.format()}`;
      }
    }
    const Balance = b.model({ amount: b.decimal() });
    const rule = b.check('Described', (account) => account.describe().length < 30);
    const Accounts = b.model({ owner: b.string(), balance: b.nested(Balance) }, { constraints: [rule] });
    const account = new Account();
    const { balance } = account;
    const { form, enter, save, sent } = show(Accounts, { domain: b.fromObject(account) }, ['owner', 'balance.amount']);
    await enter('owner', 'Bob');
    await enter('balance.amount', '2.50');
    expect(account.describe()).toBe('Bob: 2.50 EUR');
    act(() => form.reset());
    expect(account.describe()).toBe('Ann: 1.00 EUR');
    await enter('balance.amount', '3');
    await save();
    expect(sent()[0]).toBe(account);
    expect(account.balance).toBe(balance);
    expect(JSON.stringify(account)).toBe('{"balance":{"amount":"3"}}');
    act(() => void (account.owner = 'Cy'));
    expect(input('owner')).toHaveValue('Cy');
  });

  it('shows what a setter made of a value, and what it threw', async () => {
    class Item {
      #code = 'A';
      get code() {
        return this.#code;
      }
      set code(text) {
        if (text === 'bad') throw new Error('is reserved');
        this.#code = text.toUpperCase();
      }
    }
    const item = new Item();
    const { enter, save, onSubmit } = show(b.model({ code: b.string() }), { domain: b.fromObject(item) });
    await enter('code', 'a');
    expect(input('code')).toHaveValue('A');
    await enter('code', 'xy');
    expect(input('code')).toHaveValue('XY');
    await enter('code', 'bad');
    await save();
    expect([input('code').value, errorOf('code'), item.code]).toEqual(['bad', 'is reserved', 'XY']);
    expect(onSubmit).not.toHaveBeenCalled();
  });

  it('calls no setter when the user only tabs through, or types back what was shown', async () => {
    const set = vi.fn();
    const item = Object.defineProperty({}, 'rate', { get: () => 1.23456, set, configurable: true });
    const Item = b.model({ rate: b.number(b.convertWith(b.numberConverter({ fractionDigits: 2 }))) });
    const { form, user, enter } = show(Item, { domain: b.fromObject(item) });
    expect(input('rate')).toHaveValue('1.23');
    await user.tab();
    await user.tab();
    await enter('rate', '1.23');
    expect(set).not.toHaveBeenCalled();
    expect(form.getState().dirty).toBe(false);
  });

  it('lets 0 pass notNull, and assigns the empty value that a property names', async () => {
    const Item = b.model({ count: b.integer(b.notNull()), note: b.string(b.emptyAs('')), day: b.date(b.emptyAs('')) });
    const { enter, save, sent } = show(Item, { initial: { note: 'x', day: '2026-01-01' } });
    await enter('count', '0');
    await enter('note', '');
    await enter('day', '');
    await save();
    expect(sent()).toEqual([{ count: 0, note: '', day: '' }]);
    expect(b.validate(Item, sent()[0])).toEqual([]);
  });

  it('leaves unfinished numbers as typed until blur, through commits and renders', async () => {
    const { form, type, update, user } = show(b.model({ size: b.number() }), { commitOn: 'change' });
    for (const text of ['-', '1.', '1.0']) {
      await type('size', text);
      update({});
      expect(input('size')).toHaveValue(text);
    }
    expect(form.getValue().size).toBe(1);
    await user.tab();
    expect(input('size')).toHaveValue('1');
  });

  it('shows no error during the first typing, and clears one on the keystroke that mends it', async () => {
    const { type, user } = show(User, {});
    await type('name', 'A');
    expect(errorOf('name')).toBe('');
    await user.tab();
    expect(errorOf('name')).toBe('size must be between 2 and 10');
    await user.type(input('name'), 'n');
    expect(errorOf('name')).toBe('');
    await user.keyboard('{Backspace}');
    expect(errorOf('name')).toBe('');
  });

  it('shows errors while typing with validateOn change', async () => {
    const { type } = show(User, { validateOn: 'change' });
    await type('name', 'A');
    expect(errorOf('name')).toBe('size must be between 2 and 10');
  });

  it('shows no error before a submit with validateOn submit', async () => {
    const { enter, save, form } = show(User, { validateOn: 'submit' });
    await enter('name', 'A');
    expect([errorOf('name'), form.getValue().name]).toEqual(['', null]);
    await save();
    expect(errorOf('name')).toBe('size must be between 2 and 10');
  });

  it('converts and checks pending text on Enter', async () => {
    const { type, sent } = show(User, { initial: ann() });
    await type('age', '17{Enter}');
    expect(errorOf('age')).not.toBe('');
    await type('age', '19{Enter}');
    expect(sent()).toEqual([{ ...ann(), age: 19 }]);
  });

  it('shows the errors of a required object that is missing on its fields', async () => {
    const Person = b.model({ address: b.nested(b.model({ city: b.string(b.notNull()) }), b.notNull()) });
    const { form, save } = show(Person, {}, ['address.city']);
    await save();
    expect(form.getState().violations.map(({ path }) => path)).toEqual(['address.city']);
  });

  it('counts pending text in dirty and valid, and is clean again back at the start', async () => {
    function Status({ form }) {
      return <output>{JSON.stringify(useBoundState(form, ({ dirty, valid }) => ({ dirty, valid })))}</output>;
    }
    const Event = b.model({ at: b.jsDate(b.notNull()) });
    const { type, enter } = show(Event, { initial: { at: new Date('2026-03-04T00:00Z') }, timeZone: 'UTC' }, (form) => (
      <>
        <Field name="at" of={form.fields.at} />
        <Status form={form} />
      </>
    ));
    const status = () => JSON.parse(screen.getByRole('status').textContent);
    await type('at', '3/5/2026');
    expect(status()).toEqual({ dirty: true, valid: true });
    await type('at', 'soon');
    expect(status()).toEqual({ dirty: true, valid: false });
    await enter('at', '3/6/2026');
    await enter('at', '3/4/2026');
    expect(status()).toEqual({ dirty: false, valid: true });
  });

  it('converts, checks and assigns what autofill writes into an input without focus', () => {
    const { form } = show(User, {});
    fireEvent.input(input('name'), { target: { value: 'Ann' } });
    fireEvent.input(input('age'), { target: { value: '7' } });
    expect(form.getValue()).toMatchObject({ name: 'Ann', age: null });
    expect(errorOf('age')).toBe('must be greater than or equal to 18');
  });

  it('parses nothing during a composition', async () => {
    const { form, user } = show(User, { commitOn: 'change', validateOn: 'change', initial: ann() });
    await user.click(input('age'));
    fireEvent.input(input('age'), { target: { value: '４ｘ' }, isComposing: true });
    expect([input('age').value, errorOf('age'), form.getValue().age]).toEqual(['４ｘ', '', 30]);
    fireEvent.input(input('age'), { target: { value: '４２' }, isComposing: true });
    fireEvent.compositionEnd(input('age'));
    expect([input('age').value, form.getValue().age]).toEqual(['４２', 42]);
  });

  it('rewrites errors and settled texts for a new locale, but does not read half-typed text again', async () => {
    const Order = b.model({ price: b.decimal(), name: b.string(b.notNull()), count: b.number() });
    const messages = { de: { NotNull: 'fehlt' } };
    const { form, enter, type, update, user } = show(Order, { messages, initial: { price: '1.50' } });
    await enter('name', '');
    await type('count', '1,234');
    update({ locale: 'de-DE' });
    expect([input('price').value, errorOf('name'), input('count').value]).toEqual(['1,50', 'fehlt', '1,234']);
    await user.tab();
    expect(form.getValue()).toMatchObject({ price: '1.50', count: 1234 });
  });

  it('checks a read-only getter on the draft, and never writes it', async () => {
    class Range {
      from = 1;
      to = 5;
      get span() {
        return this.to - this.from;
      }
    }
    const Ranges = b.model({ from: b.integer(), to: b.integer(), span: b.integer(b.max(10)) });
    for (const options of [{ domain: b.fromObject(new Range()) }, { initial: new Range() }]) {
      const { form, enter, save, onSubmit, unmount } = show(Ranges, options);
      await enter('to', '20');
      expect([input('span').value, errorOf('span')]).toEqual(['19', 'must be less than or equal to 10']);
      await save();
      expect(onSubmit).not.toHaveBeenCalled();
      expect(() => form.setValue(form.fields.span, 1)).toThrow('read-only');
      act(() => form.reset());
      expect([input('span').value, errorOf('span')]).toEqual(['4', '']);
      unmount();
    }
  });

  it('shows a user’s text as text', async () => {
    const Note = b.model({ text: b.string(b.size({ max: 3, message: '${validatedValue} is over {max}' })) });
    const { user } = show(Note, {});
    await user.click(input('text'));
    await user.paste('<b>{max}${validatedValue}$&</b>');
    await user.tab();
    expect(errorOf('text')).toBe('<b>{max}${validatedValue}$&</b> is over 3');
  });
});

it.each(bindings)('an input that is given another field shows that one, with %s', (_, Field) => {
  const Pair = b.model({ first: b.string(), second: b.string() });
  const content = ({ fields }, { shown = 'first' }) => <Field name="text" of={fields[shown]} />;
  const { update } = showForm(Pair, { initial: { first: 'one', second: 'two' } }, content);
  update({ shown: 'second' });
  expect([input('text').name, input('text').value]).toEqual(['second', 'two']);
});
