import { afterEach, beforeEach, vi } from 'vitest';

/** Silences `console.error` in each test of a file, and returns the function that gives what was logged. */
export function catchLogs() {
  let spy;
  beforeEach(() => void (spy = vi.spyOn(console, 'error').mockImplementation(() => {})));
  afterEach(() => spy.mockRestore());
  return () => spy.mock.calls.map(([message]) => String(message)).filter((message) => message.startsWith('bound-form'));
}

export function enter(form, path, text) {
  form.setText(form.field(path), text);
  form.blur(form.field(path));
}

export const errorsIn = (form) => form.getState().violations.map(({ path, message }) => `${path}: ${message}`);

/** An `onSubmit` that ends when the test says so. */
export function slowServer() {
  const calls = [];
  const onSubmit = (value, context) =>
    new Promise((resolve, reject) => calls.push({ value: structuredClone(value), ...context, resolve, reject }));
  return { calls, onSubmit, sent: () => calls.map(({ value }) => value) };
}
