import { act, fireEvent, render, screen } from '@testing-library/react';
import * as b from 'bound-form';
import { FieldError, Input, useBoundForm, useField } from 'bound-form/react';
import * as React from 'react';
import { describe, expect, it, vi } from 'vitest';
import { catchLogs, slowServer } from '../binding/forms.js';
import { bindings, errorOf, fakeServer, input, NativeField, showForm, summary } from './forms.js';

const logs = catchLogs();
const User = b.model({ name: b.string(b.notNull()), age: b.integer(b.min(18)) });

describe('a refused submit is never invisible', () => {
  const Post = b.model({ tags: b.list(b.string(b.size({ max: 2 }))) });
  function Tags({ of }) {
    const { valueProps, error } = useField(of);
    return <input aria-label="Tags" ref={valueProps.ref} id={valueProps.id} title={error} />;
  }

  it.each([false, true])("an element's error shows on its list's control, with a summary: %s", async (withSummary) => {
    const { form, save } = showForm(
      Post,
      { initial: { tags: ['ok', 'long'] } },
      ({ fields }) => <Tags of={fields.tags} />,
      { withSummary },
    );
    await save();
    expect([input('Tags').title, form.getState().violations.map(({ path }) => path)]).toEqual([
      'size must be between 0 and 2',
      ['tags[1]'],
    ]);
    if (withSummary)
      expect([summary(), screen.getAllByRole('link').length]).toEqual([['Tags: size must be between 0 and 2'], 1]);
    else expect(input('Tags')).toHaveFocus();
    act(() => form.setValue(form.fields.tags, ['ok']));
    expect([input('Tags').title, logs()]).toEqual(['', []]);
  });

  it('an error with no place on screen is logged', async () => {
    const { save } = showForm(User, {}, ['age']);
    await save();
    expect(logs()).toEqual([expect.stringMatching(/no place on screen \(name: must not be null\).*<ErrorSummary/)]);
  });

  it('a lone <FieldError> is such a place', async () => {
    const { save } = showForm(User, {}, ({ fields }) => <FieldError of={fields.name} />);
    await save();
    expect(logs()).toEqual([]);
  });

  it.each([true, false])('a ref may be any object with focus(), whether its id is on the page: %s', async (hasId) => {
    const focus = vi.fn();
    function Kit({ of }) {
      const { inputProps } = useField(of);
      React.useImperativeHandle(inputProps.ref, () => ({ focus }));
      return <input id={hasId ? inputProps.id : undefined} />;
    }
    const { save } = showForm(User, {}, ({ fields }) => <Kit of={fields.name} />);
    await save();
    expect(focus).toHaveBeenCalledTimes(1);
  });
});

describe('a developer is told once', () => {
  function Page({ formProps = (form) => form.formProps, value, ...options }) {
    const form = useBoundForm(User, options);
    return (
      <form {...formProps(form)}>
        <Input of={form.fields.name} aria-label="name" value={value} />
        <Input of={form.fields.age} />
        <button>Save</button>
      </form>
    );
  }

  it('that initial came late', () => {
    const view = render(<Page />);
    for (const name of ['a', 'b']) view.rerender(<Page initial={{ name }} />);
    expect(logs()).toEqual([expect.stringMatching(/`initial` arrived after.*`values`/)]);
  });

  it("but not when it is an action's state, for a post without JavaScript", () => {
    const view = render(<Page initialErrors={[]} />);
    for (const name of ['a', 'b']) view.rerender(<Page initial={{ name }} initialErrors={[]} />);
    expect(logs()).toEqual([]);
  });

  it('but not when the application resets the form itself', () => {
    function Resetting({ data }) {
      const form = useBoundForm(User, { initial: data });
      React.useEffect(() => void (data && form.reset(data)), [form, data]);
      return null;
    }
    render(<Resetting />).rerender(<Resetting data={{ name: 'a' }} />);
    expect(logs()).toEqual([]);
  });

  it('that a value prop is ignored', () => {
    render(<Page initial={{ name: 'abc' }} value="ABC" />);
    expect([input('name').value, logs()]).toEqual(['abc', [expect.stringMatching(/"name" has a value prop/)]]);
  });

  it.each([
    ['are missing', () => ({ onSubmit: (event) => event.preventDefault() })],
    ['have their onSubmit replaced', (form) => ({ ...form.formProps, onSubmit: (event) => event.preventDefault() })],
  ])('that formProps %s', (_, formProps) => {
    render(<Page formProps={formProps} />);
    fireEvent.click(screen.getByText('Save'));
    expect(logs()).toEqual([expect.stringContaining('Write <form {...form.formProps}>')]);
  });

  it('but not when their onSubmit is wrapped', async () => {
    render(<Page formProps={({ formProps }) => ({ ...formProps, onSubmit: (event) => formProps.onSubmit(event) })} />);
    await act(async () => fireEvent.click(screen.getByText('Save')));
    expect(logs()).toEqual([]);
  });

  it.each(['validate', 'submit'])('nor when their own onSubmit calls %s', async (method) => {
    const own = (form) => (event) => void (event.preventDefault(), form[method]());
    render(<Page formProps={(form) => ({ ...form.formProps, onSubmit: own(form) })} />);
    await act(async () => fireEvent.submit(screen.getByRole('button').form));
    expect(logs()).toEqual([]);
  });

  it('that a model is made at each render', () => {
    function Inline() {
      'use no memo'; // React Compiler would make the model once.
      useBoundForm(b.model({ name: b.string() }));
      return null;
    }
    render(<Inline />).rerender(<Inline />);
    expect(logs()).toEqual([expect.stringContaining('Define the model outside the component')]);
  });
});

it('entering the very text of a value of the wrong type mends it', () => {
  const { form } = showForm(User, { initial: { name: 'a', age: '42' } }, ['age']);
  act(() => input('age').focus());
  fireEvent.input(input('age'), { target: { value: '42' } });
  act(() => input('age').blur());
  expect([form.getValue().age, errorOf('age')]).toEqual([42, '']);
});

it('values fill the inputs when they arrive, and keep what is being typed', async () => {
  const { update, type } = showForm(User, { values: undefined }, ['name', 'age']);
  await type('age', '2');
  update({ values: { name: 'Ann', age: 30 } });
  expect([input('name').value, input('age').value, errorOf('age')]).toEqual(['Ann', '2', '']);
});

it('valueProps take a change as a keystroke while the control has the focus, and else as a choice', async () => {
  function Spinner({ of }) {
    const { valueProps, error } = useField(of);
    const { value, onChange, ...rest } = valueProps;
    return (
      <input
        aria-label="age"
        title={error}
        {...rest}
        value={value ?? ''}
        onChange={({ target }) => onChange(target.value ? +target.value : null)}
      />
    );
  }
  const { form, user, type } = showForm(User, {}, ({ fields }) => <Spinner of={fields.age} />);
  await type('age', '2');
  expect([input('age').value, input('age').title]).toEqual(['2', '']);
  await user.keyboard('5');
  expect(form.getValue().age).toBe(null);
  await user.tab();
  expect(form.getValue().age).toBe(25);
  fireEvent.change(input('age'), { target: { value: '30' } });
  expect(form.getValue().age).toBe(30);
});

it.each(bindings)('a switch to another window does not leave the field, with %s', async (_, Field) => {
  const { user, type } = showForm(User, {}, ['age'], { Field });
  await type('age', '01');
  const hasFocus = vi.spyOn(document, 'hasFocus').mockReturnValue(false);
  fireEvent.blur(input('age'));
  hasFocus.mockRestore();
  expect([input('age').value, errorOf('age')]).toEqual(['01', '']);
  await user.tab();
  expect(errorOf('age')).not.toBe('');
});

describe.runIf(React.Activity)('a form in <Activity>', () => {
  function open(model = User) {
    const server = slowServer();
    function Form() {
      const form = useBoundForm(model, { initial: { name: 'Ann' }, onSubmit: server.onSubmit });
      return (
        <form {...form.formProps}>
          <NativeField name="name" of={form.fields.name} resetOnUnmount />
          <button>Save</button>
        </form>
      );
    }
    const page = (mode) => (
      <React.Activity mode={mode}>
        <Form />
      </React.Activity>
    );
    const view = render(page('visible'));
    return {
      ...server,
      unmount: () => act(async () => view.unmount()),
      set: (mode) => act(async () => view.rerender(page(mode))),
    };
  }

  it('goes on saving while it is hidden, and aborts at a real unmount', async () => {
    const { calls, set, unmount } = open();
    fireEvent.click(screen.getByText('Save'));
    await set('hidden');
    expect(calls[0].signal.aborted).toBe(false);
    await unmount();
    expect(calls[0].signal.aborted).toBe(true);
  });

  it('finishes a submit that was waiting for a check', async () => {
    const server = fakeServer();
    const { calls, set } = open(b.model({ name: b.string(b.check('Free', server.checker, { async: true })) }));
    fireEvent.click(screen.getByText('Save'));
    await set('hidden');
    await server.calls[0].answer(true);
    expect(calls).toHaveLength(1);
  });

  it('keeps refused text', async () => {
    const { set } = open();
    fireEvent.input(input('name'), { target: { value: '' } });
    await set('hidden');
    await set('visible');
    expect([input('name').value, errorOf('name')]).toEqual(['', 'must not be null']);
  });
});
