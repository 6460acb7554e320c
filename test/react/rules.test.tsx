import { act, fireEvent } from '@testing-library/react';
import * as b from 'bound-form';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { bindings, errorOf, fakeServer, input, showForm } from './forms.js';

afterEach(() => vi.useRealTimers());

describe.each(bindings)('with %s', (_, Field) => {
  const show = (model, options, content = Object.keys(model.properties)) =>
    showForm(model, options, content, { Field });

  describe('rules across fields', () => {
    const inOrder = ({ start, end }) => !start || !end || start <= end;
    const Trip = b.model(
      { name: b.string(b.notNull()), start: b.date(), end: b.date() },
      { constraints: [b.check('Period', inOrder, { path: 'end', message: 'is too early' })] },
    );

    it('show on their field, let the value through, block submit, and clear from the other field', async () => {
      const { form, enter, type, save, onSubmit } = show(Trip, {});
      await enter('start', '3/5/2026');
      await enter('end', '3/4/2026');
      expect([errorOf('end'), errorOf('name'), form.getValue().end]).toEqual(['is too early', '', '2026-03-04']);
      await enter('name', 'Rome');
      await save();
      expect(onSubmit).not.toHaveBeenCalled();
      await type('start', '3/1/2026');
      expect(errorOf('end')).toBe('');
    });

    it('show on a filled field when the other one is left', async () => {
      const { type, user } = show(Trip, { initial: { start: '2026-03-01', end: '2026-03-04' } });
      await type('start', '3/9/2026');
      expect(errorOf('end')).toBe('');
      await user.tab();
      expect(errorOf('end')).toBe('is too early');
    });

    it('do not crash on a required value that is still missing', async () => {
      const differs = b.check('Differs', (user) => !user.password.includes(user.name), { path: 'password' });
      const User = b.model(
        { name: b.string(b.notNull()), password: b.string(b.notNull()) },
        { constraints: [differs] },
      );
      const { enter, save } = show(User, {});
      await save();
      expect(errorOf('password')).toBe('must not be null');
      await enter('name', 'ann');
      await enter('password', 'ann1');
      expect(errorOf('password')).toBe('is not valid');
    });

    it('follow when, in errors and in required', async () => {
      const Order = b.model({
        country: b.string(),
        state: b.string(b.notNull({ when: (order) => order.country === 'US' })),
      });
      const { form, enter, type, save, sent } = show(Order, { initial: { state: 'OR' } });
      expect(input('state')).not.toHaveAttribute('aria-required');
      await enter('country', 'US');
      expect(input('state')).toHaveAttribute('aria-required', 'true');
      await enter('state', '');
      expect([errorOf('state'), form.getValue().state]).toEqual(['must not be null', null]);
      await type('country', 'DE');
      expect(errorOf('state')).toBe('');
      await save();
      expect(sent()).toEqual([{ country: 'DE', state: null }]);
    });

    it('follow the submodel that a discriminator picks', async () => {
      const Payment = b.model({ type: b.string() }, { discriminator: 'type' });
      b.model({ number: b.integer(b.notNull()) }, { name: 'Card', extends: Payment });
      const { enter, save, sent } = show(Payment, {}, ['type', 'number']);
      await enter('type', 'Card');
      await save();
      expect(errorOf('number')).toBe('must not be null');
      await enter('number', 'junk');
      await enter('type', 'Cash');
      await save();
      expect(sent().map(({ type }) => type)).toEqual(['Cash']);
    });
  });

  describe('groups', () => {
    const [Junior, Senior] = [b.group('Junior'), b.group('Senior')];
    const Job = b.model({
      years: b.integer(b.max(2, { groups: [Junior] }), b.min(5, { groups: [Senior] })),
      reference: b.string(b.notNull({ groups: [Senior] })),
    });

    it('check again what shows, and assign what now passes', async () => {
      const { form, enter, update } = show(Job, { groups: [Junior] });
      await enter('years', '8');
      expect(form.getValue().years).toBeNull();
      update({ groups: [Senior] });
      expect([errorOf('years'), errorOf('reference'), form.getValue().years]).toEqual(['', '', 8]);
      expect(input('reference')).toHaveAttribute('aria-required', 'true');
      update({ groups: [Junior] });
      expect(errorOf('years')).toBe('must be less than or equal to 2');
    });

    it('may follow a field of the form', async () => {
      const Application = b.model({ level: b.string() }, { extends: Job });
      const groups = ({ level }) => [level === 'Senior' ? Senior : Junior];
      const { form, enter } = show(Application, { groups });
      await enter('years', '8');
      await enter('level', 'Senior');
      expect([errorOf('years'), form.getValue().years]).toEqual(['', 8]);
      act(() => form.setValue(form.fields.level, 'Junior'));
      expect(errorOf('years')).toBe('must be less than or equal to 2');
    });

    it('are converted on the way into a nested object, and ordered by its default sequence', async () => {
      const Strict = b.group('Strict');
      const code = () => b.string(b.size({ min: 2 }), b.pattern(/\d*/, { groups: [Strict], message: 'digits' }));
      const Ordered = b.model({ code: code() }, { defaultSequence: [b.Default, Strict] });
      const Box = b.model({
        a: b.nested(Ordered),
        b: b.nested(b.model({ code: code() }), b.convertGroup(b.Default, Strict)),
      });
      const { form, enter } = show(Box, {}, ['a.code', 'b.code']);
      await enter('a.code', 'x');
      await enter('b.code', 'x');
      expect(form.getState().violations.map(({ path, constraint }) => `${path} ${constraint}`)).toEqual([
        'a.code Size',
        'b.code Pattern',
      ]);
      await enter('a.code', 'xx');
      expect(errorOf('a.code')).toBe('digits');
    });
  });

  describe('a wizard', () => {
    const [First, Second] = [b.group('First'), b.group('Second')];
    const Steps = b.model({
      name: b.string(b.notNull({ groups: [First] })),
      age: b.integer(b.notNull({ groups: [Second] })),
    });
    const wizard = (options, extra) =>
      show(Steps, options, (form, { step = 'name' }) => (
        <Field key={step} name={step} of={form.field(step)} {...extra} />
      ));

    it.each([
      ['groups', { groups: [First, Second] }, { groups: [First] }],
      ['groups that the form does not have', {}, { groups: [First] }],
      ['fields', { groups: [First, Second] }, { fields: ['name'] }],
    ])('validates one step by %s', async (_, options, step) => {
      const { form, enter, update, onSubmit } = wizard(options);
      expect(await act(() => form.validate(step))).toBe(false);
      expect(form.getState().violations.map(({ path }) => path)).toEqual(['name']);
      expect(input('name')).toHaveFocus();
      await enter('name', 'Ann');
      expect(await act(() => form.validate(step))).toBe(true);
      update({ step: 'age' });
      expect(errorOf('age')).toBe('');
      await enter('age', 'junk');
      update({ step: 'name' });
      expect(await act(() => form.validate(step))).toBe(true);
      expect(onSubmit).not.toHaveBeenCalled();
    });

    it.each([
      [false, 'junk'],
      [true, ''],
    ])('with resetOnUnmount %s shows "%s" on the way back', async (resetOnUnmount, text) => {
      const { enter, update } = wizard({}, { resetOnUnmount });
      update({ step: 'age' });
      await enter('age', 'junk');
      await act(async () => update({ step: 'name' }));
      await act(async () => update({ step: 'age' }));
      expect([input('age').value, errorOf('age') !== '']).toEqual([text, !resetOnUnmount]);
    });
  });

  it('mixes an input’s own constraints with the model’s, while it is there', async () => {
    const User = b.model({ name: b.string(b.size({ max: 3 })) });
    const { form, enter, update, save, sent } = show(User, {}, (form, { gone }) =>
      gone ? null : <Field name="name" of={form.fields.name} constraints={[b.notNull(), b.pattern(/[a-z]*/)]} />,
    );
    expect(input('name')).toHaveAttribute('aria-required', 'true');
    await enter('name', 'ABCD');
    expect(form.getState().violations.map(({ constraint }) => constraint)).toEqual(['Size', 'Pattern']);
    await enter('name', 'AB');
    expect(form.getValue().name).toBeNull();
    await enter('name', '');
    await act(async () => update({ gone: true }));
    await save();
    expect(sent()).toEqual([{ name: null }]);
  });

  describe('async checks', () => {
    function signUp(options) {
      const server = fakeServer();
      const free = b.check('Free', server.checker, { async: true, message: 'is taken' });
      const User = b.model({ name: b.string(free, b.size({ min: 2 })), note: b.string() });
      const view = show(User, options, (form, { gone }) => (
        <>
          {!gone && <Field name="name" of={form.fields.name} />}
          <Field name="note" of={form.fields.note} />
        </>
      ));
      return { ...server, ...view };
    }

    it('start on blur once the other checks pass, and hold back the value', async () => {
      const { form, enter, type, user, asked, calls } = signUp();
      await enter('name', 'a');
      await type('name', 'ann');
      expect(asked()).toEqual([]);
      await user.tab();
      expect([asked(), form.getValue().name, form.getState().validating]).toEqual([['ann'], null, true]);
      await calls[0].answer(false);
      expect([errorOf('name'), form.getValue().name]).toEqual(['is taken', null]);
      await enter('name', 'bob');
      await calls[1].answer(true);
      expect([errorOf('name'), form.getValue().name, form.getState().validating]).toEqual(['', 'bob', false]);
    });

    it.each(['a newer value', 'a reset', 'an unmount of the input', 'an unmount of the form'])(
      'are aborted by %s',
      async (cause) => {
        const { form, enter, type, update, unmount, calls } = signUp();
        await enter('name', 'ann');
        if (cause === 'a newer value') await type('name', 'bob');
        else if (cause === 'a reset') act(() => form.reset());
        else if (cause === 'an unmount of the input') await act(async () => update({ gone: true }));
        else unmount();
        expect(calls[0].signal.aborted).toBe(true);
        await calls[0].answer(false);
        expect(form.getState()).toMatchObject({ violations: [], validating: false });
      },
    );

    it('are awaited by submit, and not repeated for the same value', async () => {
      const { enter, save, sent, asked, calls } = signUp();
      await enter('name', 'ann');
      await save();
      expect(sent()).toEqual([]);
      await calls[0].answer(true);
      await save();
      expect([sent().map(({ name }) => name), asked()]).toEqual([['ann', 'ann'], ['ann']]);
    });

    it('run again at submit after an abort, and for text that was typed during the wait', async () => {
      const { enter, type, update, save, sent, asked, calls } = signUp();
      await enter('name', 'ann');
      await act(async () => update({ gone: true }));
      await save();
      await type('note', 'late');
      await calls[1].answer(true);
      expect([asked(), sent()]).toEqual([['ann', 'ann'], [{ name: 'ann', note: 'late' }]]);
    });

    it('say so when they fail, and are tried again at the next submit', async () => {
      const { enter, save, sent, calls } = signUp();
      await enter('name', 'ann');
      await save();
      await calls[0].fail();
      expect([errorOf('name'), sent(), calls.length]).toEqual(['could not be checked', [], 1]);
      await save();
      await calls[1].answer(true);
      expect(sent()).toHaveLength(1);
    });

    it('end a waiting submit on reset', async () => {
      const { form, enter, save, sent } = signUp();
      await enter('name', 'ann');
      await save();
      await act(async () => form.reset());
      expect([sent(), form.getState().submitting]).toEqual([[], false]);
    });

    it('start after a pause in typing with debounce', async () => {
      const { user, asked } = signUp({ debounce: 300 });
      await user.click(input('name'));
      vi.useFakeTimers();
      for (const value of ['an', 'ann']) {
        fireEvent.input(input('name'), { target: { value } });
        act(() => void vi.advanceTimersByTime(299));
      }
      expect(asked()).toEqual([]);
      act(() => void vi.advanceTimersByTime(1));
      expect(asked()).toEqual(['ann']);
    });
  });
});
