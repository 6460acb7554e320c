import type { ModelWithOutput } from '../validation/output.js';
import type { BoundForm, FormOptions, FormSettings } from './bound-form.js';
import { controllerOf } from './controller/field-controller.js';
import { createFormController } from './controller/form-controller.js';
import type { Field } from './field.js';

/** A form outside React. Whatever draws it reports what the user does. */
export interface HeadlessForm<T> extends BoundForm<T> {
  /** Takes a keystroke. */
  setText(field: Field<unknown>, text: string): void;
  /** Leaves a field: its errors show, and a valid value is assigned. */
  blur(field: Field<unknown>): void;
  /** Changes some settings, such as the locale or the groups, or brings newer `values`. */
  configure(settings: FormSettings & Pick<FormOptions<T>, 'values'>): void;
  /** Stops listening to the domain, and aborts what is under way. */
  dispose(): void;
}

/** `useBoundForm` without React. It listens to its domain until `dispose` is called. */
export function createBoundForm<T, O = T>(
  model: ModelWithOutput<T, O>,
  options: NoInfer<FormOptions<T, O>> = {},
): HeadlessForm<T> {
  const form = createFormController(model, options as FormOptions<unknown>);
  form.connect();
  form.configure(form.options);
  return Object.assign(form.api as BoundForm<T>, {
    setText: (field: Field<unknown>, text: string) => controllerOf(field).typeText(text, {}),
    blur: (field: Field<unknown>) => controllerOf(field).leave(),
    configure: (settings: FormSettings) => form.configure({ ...form.options, ...settings }),
    dispose() {
      form.disconnect();
      form.abort();
    },
  });
}
