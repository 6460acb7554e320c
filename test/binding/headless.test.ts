import * as b from 'bound-form';
import { describe, expect, it, vi } from 'vitest';

const User = b.model({ name: b.string(b.notNull()), age: b.integer(b.min(18)) }, { name: 'User' });
const pathsOf = (form) => form.getState().violations.map(({ path }) => path);

describe('a form without React', () => {
  it('takes text, and tells a subscriber only of changes', () => {
    const form = b.createBoundForm(User, { initial: { name: 'Ann' } });
    const listener = vi.fn();
    const stop = form.subscribe(listener);
    form.setText(form.fields.age, '20');
    form.setText(form.fields.age, '21');
    expect([form.getValue().age, form.getDraft().age, form.getChanges()]).toEqual([null, 21, { age: 21 }]);
    form.blur(form.fields.age);
    expect(form.getValue().age).toBe(21);
    expect(listener.mock.calls.map(([{ dirty }]) => dirty)).toEqual([true]);
    stop();
    form.reset();
    expect(listener).toHaveBeenCalledTimes(1);
  });

  it('checks only the field that changes', () => {
    const checker = vi.fn(() => true);
    const names = Array.from({ length: 50 }, (_, index) => `f${index}`);
    const Wide = b.model(Object.fromEntries(names.map((name) => [name, b.string(b.check('Any', checker))])));
    const form = b.createBoundForm(Wide, { initial: Object.fromEntries(names.map((name) => [name, 'old'])) });
    checker.mockClear();
    form.setText(form.fields.f7, 'new');
    form.blur(form.fields.f7);
    expect(new Set(checker.mock.calls.map(([value]) => value))).toEqual(new Set(['new']));
  });

  it('holds back a value from code that its own constraints refuse, elements included', () => {
    const Post = b.model({ age: b.integer(b.min(18)), tags: b.list(b.string(b.notBlank())) });
    const form = b.createBoundForm(Post);
    form.setValue(form.fields.age, 3);
    form.setValue(form.fields.tags, ['a', ' ']);
    expect([form.getValue(), pathsOf(form)]).toEqual([{ age: null, tags: null }, ['age', 'tags[1]']]);
    form.setValue(form.field('tags[1]'), 'b');
    expect(form.getValue().tags).toEqual(['a', 'b']);
    form.setValue(form.fields.age, '20');
    expect(form.getState().violations[0].constraint).toBe('typeMismatch');
  });

  it('gives the changes of nested objects alone, and of lists whole', () => {
    const Team = b.model({ lead: b.nested(User), names: b.list(b.string()), note: b.string() });
    const form = b.createBoundForm(Team, { initial: { lead: { name: 'Ann', age: 30 }, names: ['a', 'b'] } });
    form.setText(form.fields.lead.age, '3');
    form.setValue(form.field('names[1]'), 'c');
    expect(form.getChanges()).toEqual({ lead: { age: 3 }, names: ['a', 'c'] });
  });

  it('makes a missing object with its class', () => {
    class Address {
      city = null;
      country = 'NO';
    }
    const Place = b.model({ city: b.string(), country: b.string() });
    const form = b.createBoundForm(
      b.model({
        home: b.nested(
          Place,
          b.createWith(() => new Address()),
        ),
      }),
    );
    form.setValue(form.fields.home.city, 'Oslo');
    expect(form.getValue().home).toStrictEqual(Object.assign(new Address(), { city: 'Oslo' }));
  });

  it('assigns nothing of a buffered form when one setter throws', async () => {
    const user = {
      name: 'Ann',
      get age() {
        return 30;
      },
      set age(_) {
        throw new Error('is fixed');
      },
    };
    const form = b.createBoundForm(User, { domain: b.fromObject(user), commitOn: 'submit' });
    form.setValue(form.fields.name, 'Bob');
    form.setValue(form.fields.age, 40);
    expect(await form.submit()).toBe(false);
    expect([user.name, form.getDraft().name, form.getState().violations[0].message]).toEqual([
      'Ann',
      'Bob',
      'is fixed',
    ]);
  });

  it('stays clean when the domain of a buffered form changes', () => {
    const user = { name: 'Ann', age: 30 };
    const form = b.createBoundForm(User, { domain: b.fromObject(user), commitOn: 'submit' });
    user.age = 31;
    expect(form.getState().dirty).toBe(false);
    form.reset();
    expect(user.age).toBe(31);
  });

  it('aborts the signal of onSubmit when it is disposed', () => {
    const onSubmit = vi.fn(() => new Promise(() => {}));
    const form = b.createBoundForm(User, { initial: { name: 'Ann' }, onSubmit });
    void form.submit();
    const { signal } = onSubmit.mock.calls[0][1];
    expect(signal.aborted).toBe(false);
    form.dispose();
    expect(signal.aborted).toBe(true);
  });

  it('checks at submit what changed unseen: the domain, the clock, a checker’s world and the registry', async () => {
    const team = { members: [] };
    const pushed = b.createBoundForm(b.model({ members: b.list(b.nested(User)) }), { domain: b.fromObject(team) });
    team.members.push({ name: null });
    let now = new Date('2026-01-01');
    const timed = b.createBoundForm(b.model({ due: b.date(b.future()) }), {
      initial: { due: '2026-02-01' },
      clock: () => now,
    });
    now = new Date('2026-03-01');
    const taken = new Set();
    const Named = b.model({ name: b.string(b.check('Free', (name) => !taken.has(name))) });
    const named = b.createBoundForm(Named, { initial: { name: 'Ann' } });
    taken.add('Ann');
    const registry = b.createRegistry();
    const replaced = b.createBoundForm(User, { initial: { name: 'Ann' }, registry });
    registry.register({ constraint: 'NotNull', checker: () => () => false });
    const forms = [pushed, timed, named, replaced];
    expect(await Promise.all(forms.map((form) => form.submit()))).toEqual([false, false, false, false]);
    expect(forms.map(pathsOf)).toEqual([['members[0].name'], ['due'], ['name'], ['name']]);
  });

  it('may be reset from inside onSubmit', async () => {
    const onSubmit = (value, { form }) => form.reset({ ...value, age: 99 });
    const form = b.createBoundForm(User, { initial: { name: 'Ann' }, onSubmit });
    expect(await form.submit()).toBe(true);
    expect([form.getValue().age, form.getState().dirty]).toEqual([99, false]);
  });
});

describe('bad input', () => {
  const Link = b.model({ name: b.string(b.notNull()), next: b.nested(() => Link) });

  it('ends at a cycle, where validate does', async () => {
    const first = { name: null, next: { name: null } };
    first.next.next = first;
    const form = b.createBoundForm(Link, { domain: b.fromObject(first) });
    expect(await form.submit()).toBe(false);
    expect(pathsOf(form).sort()).toEqual(
      b
        .validate(Link, first)
        .map(({ path }) => path)
        .sort(),
    );
  });

  it('ends at a required object that contains itself', async () => {
    const Endless = b.model({ name: b.string(b.notNull()), next: b.nested(() => Endless, b.notNull()) });
    const form = b.createBoundForm(Endless);
    expect(await form.submit()).toBe(false);
    expect(pathsOf(form)).toContain('next.name');
  });

  it('refuses data past the depth limit', () => {
    const chain = (length) => Array.from({ length }).reduce((next) => ({ name: 'a', next }), null);
    expect(b.createBoundForm(Link, { initial: chain(300) }).getState().valid).toBe(true);
    expect(() => b.createBoundForm(Link, { initial: chain(5000) })).toThrow('more than 1000 levels');
  });

  it.each(['__proto__', '__proto__.polluted', 'constructor.prototype.polluted', 'name.length', 'nmae'])(
    'has no field %s',
    (path) => {
      const form = b.createBoundForm(User);
      expect(() => form.field(path)).toThrow(`User has no field "${path}". It has: name, age.`);
    },
  );

  it('keeps a property named like an inherited one, and a __proto__ key in the data, off every prototype', () => {
    const initial = JSON.parse('{"__proto__":{"polluted":1}}');
    const form = b.createBoundForm(b.model({ constructor: b.string(b.notNull()) }), { initial });
    expect(form.getState().valid).toBe(false);
    form.setValue(form.fields.constructor, 'x');
    expect([form.getValue().constructor, form.getValue().polluted, {}.constructor]).toEqual(['x', undefined, Object]);
  });
});
