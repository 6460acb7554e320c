import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ErrorSummary, FieldError, Input, Label, useBoundForm, useField } from 'bound-form/react';
import { vi } from 'vitest';

export function NativeField({ of, name, ...props }) {
  return (
    <div>
      <Label of={of}>{name}</Label>
      <Input of={of} {...props} />
      <FieldError of={of} data-testid={`${name} error`} />
    </div>
  );
}

export function HookField({ of, name, ...options }) {
  const field = useField(of, options);
  return (
    <div>
      <label {...field.labelProps}>{name}</label>
      <input {...field.inputProps} />
      <span {...field.errorProps} data-testid={`${name} error`}>
        {field.error}
      </span>
    </div>
  );
}

/** Both ways to bind a text input, for `describe.each`. */
export const bindings = [
  ['<Input>', NativeField],
  ['useField', HookField],
];

export const input = (name) => screen.getByLabelText(name);
export const errorOf = (name) => screen.getByTestId(`${name} error`).textContent;
export const summary = () =>
  [...(screen.queryByRole('alert')?.querySelectorAll('li') ?? [])].map((li) => li.textContent);

/** Renders a form with a Save button. `content` is a list of paths to give inputs, or a function of the form. */
export function showForm(model, options, content, { Field = NativeField, withSummary = false } = {}) {
  const onSubmit = vi.fn();
  const user = userEvent.setup();
  const made = [];
  const remember = (form) => void made.push(form);
  function Form(more) {
    const form = useBoundForm(model, { locale: 'en-US', onSubmit, ...options, ...more });
    return (
      <form {...form.formProps} ref={() => remember(form)}>
        {withSummary && <ErrorSummary form={form} />}
        {Array.isArray(content)
          ? content.map((path) => <Field key={path} name={path} of={form.field(path)} />)
          : content(form, more)}
        <button>Save</button>
      </form>
    );
  }
  const view = render(<Form />);
  const type = async (name, text) => {
    await user.clear(input(name));
    if (text) await user.keyboard(text);
  };
  return {
    form: made.at(-1),
    onSubmit,
    user,
    unmount: view.unmount,
    update: (more) => view.rerender(<Form {...more} />),
    /** Replaces an input's text, and stays in it. */
    type,
    /** The same, and leaves it. */
    async enter(name, text) {
      await type(name, text);
      await user.tab();
    },
    save: () => user.click(screen.getByRole('button', { name: 'Save' })),
    sent: () => onSubmit.mock.calls.map(([value]) => value),
  };
}

/** An async checker whose answers the test gives. */
export function fakeServer() {
  const calls = [];
  const checker = (value, { signal }) =>
    new Promise((resolve, reject) => {
      calls.push({
        value,
        signal,
        answer: (valid) => act(async () => resolve(valid)),
        fail: () => act(async () => reject(new Error('offline'))),
      });
    });
  return { calls, checker, asked: () => calls.map(({ value }) => value) };
}
