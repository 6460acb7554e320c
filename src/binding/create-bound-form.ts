import type { Model } from '../model/model.js';
import type { BoundForm, FormOptions, FormSettings } from './bound-form.js';
import { configure } from './configure.js';
import { disconnect, listen } from './connection.js';
import { setText, settle } from './connector.js';
import { createCore } from './create-core.js';
import { nodeOf, type Field } from './field-ref.js';

/** A form outside React. Whatever draws it reports what the user does. */
export interface HeadlessForm<T> extends BoundForm<T> {
  /** Takes a keystroke. */
  setText(field: Field<unknown>, text: string): void;
  /** Leaves a field: its errors show, and a valid value is assigned. */
  blur(field: Field<unknown>): void;
  /** Changes some settings, such as the locale or the groups. */
  configure(settings: FormSettings): void;
  /** Stops listening to the domain, and aborts what is under way. */
  dispose(): void;
}

/** `useBoundForm` without React. It listens to its domain until `dispose` is called. */
export function createBoundForm<T>(model: Model<T>, options: NoInfer<FormOptions<T>> = {}): HeadlessForm<T> {
  const form = createCore(model, options as FormOptions<unknown>);
  listen(form);
  return Object.assign(form.api as BoundForm<T>, {
    setText: (field: Field<unknown>, text: string) => setText(nodeOf(field), {}, text),
    blur: (field: Field<unknown>) => settle(nodeOf(field), true),
    configure: (settings: FormSettings) => configure(form, { ...form.options, ...settings }),
    dispose: () => disconnect(form),
  });
}
