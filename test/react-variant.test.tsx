import { render, screen } from '@testing-library/react';
import { model, string } from 'bound-form';
import { Input, useBoundForm } from 'bound-form/react';
import { version } from 'react';
import { expect, inject, test, vi } from 'vitest';

const variant = inject('variant');
const Person = model({ name: string() });
const onRender = vi.fn();

function Child() {
  onRender();
  return null;
}

function Form() {
  const form = useBoundForm(Person);
  return (
    <>
      <Input of={form.fields.name} />
      <Child />
    </>
  );
}

test('the tests and the library run on the React that the project names', () => {
  const isOld = variant === 'react-18';
  render(<Form />);
  expect(version).toMatch(isOld ? /^18\./ : /^19\./);
  // The library's id comes from useId, whose format tells the versions apart.
  expect(screen.getByRole('textbox').id).toMatch(isOld ? /^:r\w+:/ : /^_r_\w+_/);
});

test('components are memoised under React Compiler, and only there', () => {
  const { rerender } = render(<Form />);
  onRender.mockClear();
  rerender(<Form />);
  expect(onRender.mock.calls.length === 0).toBe(variant === 'compiler');
});
