import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { enumOf, integer, model, string } from 'bound-form';
import { Input, Select, Textarea, useBoundForm } from 'bound-form/react';
import { createElement, forwardRef, Profiler } from 'react';
import { expect, test, vi } from 'vitest';

const Note = model({ age: integer(), size: enumOf(['S', 'M']), text: string() });

const styled = (tag) =>
  forwardRef(({ tone, ...props }, ref) => <p>{createElement(tag, { ...props, className: tone, ref })}</p>);
const [StyledInput, StyledSelect, StyledTextarea] = ['input', 'select', 'textarea'].map(styled);

function Page({ onForm, draw }) {
  const form = useBoundForm(Note, { initial: { age: 3 } });
  onForm?.(form);
  return <form {...form.formProps}>{draw(form.fields)}</form>;
}

test('a styled element is bound, gets its own props, and takes keystrokes with no render', async () => {
  const [onForm, onRender] = [vi.fn(), vi.fn()];
  const draw = ({ age, size, text }) => (
    <Profiler id="inputs" onRender={onRender}>
      <Input of={age} as={StyledInput} tone="calm" aria-label="Age" />
      <Textarea of={text} as={StyledTextarea} aria-label="Text" />
      <Select of={size} as={StyledSelect} aria-label="Size">
        <option value="" />
        <option>M</option>
      </Select>
    </Profiler>
  );
  render(<Page onForm={onForm} draw={draw} />);
  const [form] = onForm.mock.lastCall;
  onRender.mockClear();
  const age = screen.getByLabelText('Age');
  await userEvent.type(age, 'x');
  await userEvent.type(screen.getByLabelText('Text'), 'Hi');
  await userEvent.selectOptions(screen.getByLabelText('Size'), 'M');
  expect([age.value, age.name, age.className, age.getAttribute('aria-invalid')]).toEqual(['3x', 'age', 'calm', 'true']);
  expect(form.getValue()).toEqual({ age: 3, size: 'M', text: 'Hi' });
  act(() => form.reset());
  expect(age.value).toBe('3');
  expect(onRender).not.toHaveBeenCalled();
});

test('a component that keeps its ref from the element is reported', () => {
  const logs = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')].map((spy) => spy.mockImplementation(() => {}));
  const Closed = () => <input />;
  render(<Page draw={({ age }) => <Input of={age} as={Closed} />} />);
  expect(logs.flatMap((log) => log.mock.calls).join()).toMatch(/"age" does not hand its ref on to a native <input>/);
  for (const log of logs) log.mockRestore();
});
