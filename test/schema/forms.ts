import { createBoundForm } from 'bound-form';
import { fromSchema } from 'bound-form/schema';
import { vi } from 'vitest';

/** A form on a schema, driven by paths. */
export function formOn(schema, options = {}, additions = undefined) {
  const onSubmit = vi.fn();
  const form = createBoundForm(fromSchema(schema, additions), { locale: 'en', timeZone: 'UTC', onSubmit, ...options });
  const type = (path, text) => form.setText(form.field(path), text);
  return {
    form,
    type,
    enter(texts) {
      for (const [path, text] of Object.entries(texts)) {
        type(path, text);
        form.blur(form.field(path));
      }
    },
    errors: () => form.getState().violations.map(({ path, message }) => `${path}: ${message}`),
    /** What `onSubmit` got, or `undefined` when the submit was refused. */
    submit: async () => ((await form.submit()) ? onSubmit.mock.lastCall[0] : undefined),
  };
}
