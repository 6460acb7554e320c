// Messages for a developer. Call these only where `NODE_ENV` is not 'production', so that bundles leave them out.
import { errorsOf, type FieldController, type FormController } from '../binding/controller/index.js';
import type { Converter } from '../conversion/converter.js';
import { equal } from '../model/equal.js';
import type { Model } from '../model/model.js';
import { controlsOf } from './control.js';
import { pageOf, viewOf } from './page.js';

const NO_FORM_PROPS =
  "A <form> with this form's inputs does not use its formProps, so a submit there is neither checked nor passed to onSubmit. " +
  'Write <form {...form.formProps}>, put no onSubmit after it, and give your handler to useBoundForm as onSubmit.';

export function warnOfNewModel(form: FormController, first: Model): void {
  form.log(
    `useBoundForm got another model on a later render, and keeps the first (${Object.keys(first.properties).join(', ')}). ` +
      'Define the model outside the component. To switch models, give the component a key.',
  );
}

export function warnOfLateInitial(form: FormController): void {
  form.log('`initial` arrived after the first render, and is read only once. Pass data that loads later as `values`.');
}

export function warnOfValueProp(field: FieldController): void {
  field.form.log(
    `The input of "${field.path}" has a value prop, which is ignored, since the form holds its text. ` +
      'Start it with `initial`, change it with form.setValue, or rewrite what is typed in a converter.',
  );
}

export function warnOfMissingElement(field: FieldController, element: Element | undefined, tag: string): void {
  if (element?.localName === tag) return;
  field.form.log(
    `The component in \`as\` of "${field.path}" does not hand its ref on to a native <${tag}>, so the field is not bound. ` +
      'Pass the ref on (with forwardRef in React 18), or bind the component with useField.',
  );
}

/** A server has only the property's converter. The example of the input's own shows whether that would read it alike. */
export function warnOfOwnFormat(
  field: FieldController,
  own: Converter<unknown> | undefined,
  inputType: string | undefined,
): void {
  if (!own?.example || !field.form.options.postFormats) return;
  const { locale, timeZone } = field.store.getState().context;
  const context = { locale, timeZone, inputType };
  const { converter } = field.property.element ?? field.property;
  try {
    const text = own.example(context);
    if (equal(own.parse(text, context), converter?.parse(text, context))) return;
  } catch {
    // One that throws does not read it alike either.
  }
  field.form.log(
    `The input of "${field.path}" has a converter of its own, whose text parseFormData would read otherwise. ` +
      'Put the converter on the property, with convertWith.',
  );
}

/** `formProps` always sets `noValidate`. */
export function warnOfMissingFormProps(field: FieldController, input: HTMLInputElement): void {
  if (input.form && !input.form.noValidate) field.form.log(NO_FORM_PROPS);
}

const hasInputIn = (field: FieldController, element: unknown): boolean =>
  controlsOf(field).some((control) => (control.element as HTMLInputElement | undefined)?.form === element) ||
  field.children().some((child) => hasInputIn(child, element));

/** Notices a submit event that passes the form by. It returns the function that stops that. */
export function watchForReplacedSubmit(form: FormController): () => void {
  // A handler of the application's own is fine if it turns to the form, as a wizard does with `validate`.
  let isUsed = false;
  const stopObserving = form.observe(() => (isUsed = true));
  const before = (): void => void (isUsed = false);
  const after = (event: Event): void => {
    const isHandled = isUsed || pageOf(form).handledEvent === event || form.api.getState().submitting;
    if (!isHandled && hasInputIn(form.root, event.target)) form.log(NO_FORM_PROPS);
  };
  // React's handlers run between these two.
  window.addEventListener('submit', before, true);
  window.addEventListener('submit', after);
  return () => {
    stopObserving();
    window.removeEventListener('submit', before, true);
    window.removeEventListener('submit', after);
  };
}

export function warnOfUnseenErrors(form: FormController): void {
  const unseen = errorsOf(form).filter(({ field, host }) => !host && !viewOf(field).errorPlaces);
  const lines = unseen.map(({ field, messages }) => `${field.path || 'the form'}: ${messages.join(', ')}`);
  if (!lines.length) return;
  form.log(
    `A submit was refused for errors that have no place on screen (${lines.join('; ')}). ` +
      'Add <ErrorSummary form={form} />, or an input or a <FieldError> for each.',
  );
}
