import { act, fireEvent, screen } from '@testing-library/react';
import * as b from 'bound-form';
import { FieldError, Input, Label } from 'bound-form/react';
import { describe, expect, it, vi } from 'vitest';
import { bindings, errorOf, input, showForm, summary } from './forms.js';

const User = b.model({
  name: b.string(b.notNull(), b.size({ min: 2 })),
  mail: b.string(b.notNull(), b.label('E-mail')),
  age: b.integer(b.min(18)),
});
const ann = { name: 'Ann', mail: 'ann@example.com', age: 30 };

function slowSave() {
  const saves = [];
  const onSubmit = vi.fn(() => new Promise((resolve, reject) => saves.push({ resolve, reject })));
  return {
    onSubmit,
    finish: () => act(async () => saves.at(-1).resolve()),
    fail: (error) => act(async () => saves.at(-1).reject(error)),
  };
}

describe.each(bindings)('submit with %s', (_, Field) => {
  const show = (options, content = ['name', 'mail', 'age'], more = {}) =>
    showForm(User, options, content, { Field, ...more });

  it('checks properties that have no input, and lists them in the summary', async () => {
    const { save, onSubmit } = show({ initial: { name: 'Ann' } }, ['name'], { withSummary: true });
    await save();
    expect(onSubmit).not.toHaveBeenCalled();
    expect(summary()).toEqual(['E-mail: must not be null']);
    expect(screen.queryByRole('link')).toBeNull();
  });

  it('focuses the summary at each refusal, and its entries lead to the inputs in page order', async () => {
    const { save, enter, user } = show({}, ['age', 'name', 'mail'], { withSummary: true });
    await enter('age', '3');
    expect(summary()).toEqual([]);
    await save();
    expect(screen.getByRole('alert')).toHaveFocus();
    expect(summary()).toEqual([
      'age: must be greater than or equal to 18',
      'name: must not be null',
      'E-mail: must not be null',
    ]);
    const link = screen.getByRole('link', { name: /^name/ });
    expect(link).toHaveAttribute('href', `#${input('name').id}`);
    await user.click(link);
    expect(input('name')).toHaveFocus();
    await user.keyboard('Ann');
    expect(summary()).toHaveLength(2);
    await save();
    expect(screen.getByRole('alert')).toHaveFocus();
  });

  it('shows the summary for a step whose errors were showing already', async () => {
    const { form, enter } = show({ initial: ann }, undefined, { withSummary: true });
    await enter('age', '3');
    await act(() => form.validate());
    expect(screen.getByRole('alert')).toHaveFocus();
  });

  it('focuses the first invalid input in page order when there is no summary', async () => {
    const { save } = show({}, ['age', 'mail', 'name']);
    await save();
    expect(input('mail')).toHaveFocus();
  });

  it('wires ARIA, with ids that differ between forms', async () => {
    const hint = Field.name === 'HookField' ? { describedBy: 'hint' } : { 'aria-describedby': 'hint' };
    const { save } = show({}, (form) => <Field name="name" of={form.fields.name} {...hint} />);
    const name = input('name');
    expect(name).toHaveAttribute('aria-required', 'true');
    expect(name).not.toHaveAttribute('aria-invalid');
    expect(name).toHaveAttribute('aria-describedby', 'hint');
    await save();
    const error = screen.getByTestId('name error');
    expect(name).toHaveAttribute('aria-invalid', 'true');
    expect(name).toHaveAttribute('aria-describedby', `hint ${error.id}`);
    expect(error).toHaveAttribute('aria-live', 'polite');
    show({});
    const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
    expect(input('age')).not.toHaveAttribute('aria-required');
  });

  it('leaves errors as they are while a pointer is down', async () => {
    const { type, user } = show({});
    await type('name', 'A');
    await user.pointer({ keys: '[MouseLeft>]', target: input('age') });
    expect(errorOf('name')).toBe('');
    await user.pointer({ keys: '[/MouseLeft]' });
    expect(errorOf('name')).not.toBe('');
  });

  it('ignores a second submit, and loses nothing when onSubmit throws', async () => {
    const { onSubmit, fail } = slowSave();
    const { form, enter, save } = show({ initial: ann, onSubmit });
    await enter('name', 'Bob');
    await save();
    await save();
    expect(onSubmit).toHaveBeenCalledTimes(1);
    expect(form.getState()).toMatchObject({ submitting: true, submitCount: 1 });
    const error = new Error('offline');
    await fail(error);
    expect(form.getState()).toMatchObject({ submitting: false, submitError: error, dirty: true });
    expect(input('name')).toHaveValue('Bob');
  });

  it('makes the saved value the start, and keeps what was typed meanwhile', async () => {
    const { onSubmit, finish } = slowSave();
    const { form, enter, type, save, update } = show({ initial: ann, onSubmit });
    await enter('name', 'Bob');
    await save();
    await enter('age', '31');
    await type('mail', 'b@');
    await finish();
    update({ initial: { ...ann } });
    expect(onSubmit.mock.calls[0][0]).toEqual({ ...ann, name: 'Bob' });
    expect(form.getChanges()).toEqual({ age: 31, mail: 'b@' });
    expect(input('mail')).toHaveValue('b@');
    act(() => form.reset());
    expect(form.getValue()).toEqual({ ...ann, name: 'Bob' });
  });

  it('takes refetched data and keeps what the user changed', async () => {
    const { form, enter } = show({ initial: ann });
    await enter('name', 'Bob');
    await enter('age', 'old');
    act(() => form.reset({ name: 'Anna', mail: 'new@example.com', age: 40 }, { keepEdits: true }));
    expect(['name', 'mail', 'age'].map((name) => input(name).value)).toEqual(['Bob', 'new@example.com', 'old']);
    expect(errorOf('age')).not.toBe('');
    expect(form.getValue()).toEqual({ name: 'Bob', mail: 'new@example.com', age: 40 });
    act(() => form.reset());
    expect(input('name')).toHaveValue('Anna');
  });

  it('keeps a server error until its field changes or the next submit', async () => {
    const errors = [
      { path: 'name', message: 'is {taken}' },
      { path: 'mail', message: 'bounces' },
      { path: '__proto__.polluted', message: 'Try later' },
    ];
    const onSubmit = vi.fn().mockImplementationOnce((_, { form }) => form.setErrors(errors));
    const { form, enter, user, save } = show({ initial: ann, onSubmit }, undefined, { withSummary: true });
    await enter('age', '31');
    expect(await act(() => form.submit())).toBe(false);
    expect(form.getState()).toMatchObject({ dirty: true, valid: true });
    expect(summary()).toEqual(['Try later', 'name: is {taken}', 'E-mail: bounces']);
    await user.click(input('name'));
    await enter('age', '32');
    expect(errorOf('name')).toBe('is {taken}');
    await user.type(input('name'), 'a');
    expect([errorOf('name'), errorOf('mail')]).toEqual(['', 'bounces']);
    await save();
    expect([onSubmit.mock.calls.length, errorOf('mail'), summary()]).toEqual([2, '', []]);
    expect({}.polluted).toBeUndefined();
  });

  it('resets from a reset button', async () => {
    const { enter, user } = show({ initial: ann }, (form) => (
      <>
        <Field name="name" of={form.fields.name} />
        <button type="reset">Cancel</button>
      </>
    ));
    await enter('name', 'B');
    await user.click(screen.getByText('Cancel'));
    expect([input('name').value, errorOf('name')]).toEqual(['Ann', '']);
  });

  it('does not submit on the Enter that ends a composition', () => {
    show({ initial: ann });
    expect(fireEvent.keyDown(input('name'), { key: 'Enter', isComposing: true })).toBe(false);
    expect(fireEvent.keyDown(input('name'), { key: 'Enter' })).toBe(true);
  });
});

describe('the components', () => {
  it('pass props, handlers and refs through', async () => {
    const refs = { input: { current: null }, label: vi.fn(), error: { current: null } };
    const [onChange, onBlur] = [vi.fn(), vi.fn()];
    const { enter, save, unmount } = showForm(User, {}, ({ fields }) => (
      <>
        <Label of={fields.mail} ref={refs.label} />
        <Input of={fields.mail} id="own" ref={refs.input} className="wide" onChange={onChange} onBlur={onBlur} />
        <FieldError of={fields.mail} id="own-error" ref={refs.error} />
      </>
    ));
    expect(input('E-mail')).toBe(refs.input.current);
    expect(refs.input.current).toMatchObject({ id: 'own', name: 'mail', className: 'wide' });
    expect(refs.label).toHaveBeenLastCalledWith(screen.getByText('E-mail'));
    await save();
    expect(refs.input.current).toHaveAccessibleDescription('must not be null');
    expect(refs.error.current.innerHTML).toBe('must not be null');
    await enter('E-mail', 'ab');
    expect([onChange.mock.calls.length, onBlur.mock.calls.length]).toEqual([2, 1]);
    unmount();
    expect([refs.input.current, refs.error.current]).toEqual([null, null]);
  });

  it('submit what a script wrote into an input without an event', async () => {
    const { save, sent } = showForm(User, { initial: ann }, ['name']);
    input('name').value = 'Filled';
    await save();
    expect(sent()[0].name).toBe('Filled');
  });

  it('keep a typed password out of the markup', async () => {
    const { enter, update } = showForm(User, {}, ['name']);
    await enter('name', 'secret');
    update({});
    expect(document.body.innerHTML).not.toContain('secret');
  });
});
