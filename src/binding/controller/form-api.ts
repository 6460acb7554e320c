import { read } from '../../model/objects.js';
import type { BoundForm, SubmitOptions } from '../bound-form.js';
import { formStoreOf } from '../display/form-store.js';
import type { Field, FieldRef } from '../field.js';
import { attempt } from '../log.js';
import { domainOf, refresh } from '../operations/configure.js';
import { setValue } from '../operations/edit.js';
import { bind, reset } from '../operations/reset.js';
import { setErrors } from '../operations/set-errors.js';
import { saveDraft, submit, valueOf } from '../operations/submit.js';
import { validateNodes } from '../operations/validate.js';
import type { Form, Node } from '../state.js';
import { changesOf, draftOf } from '../values/draft.js';
import { locate } from '../values/locate.js';
import { controllerOfNode, nodeOf } from './field-controller.js';

/** `onClick={form.reset}` passes an event, which is no argument. */
export const unlessEvent = <T>(argument: T): T | undefined => (read(argument, 'nativeEvent') ? undefined : argument);

function requireNode({ root, model }: Form, field: Field<unknown> | string): Node {
  const node = typeof field === 'string' ? locate(root, field) : nodeOf(field);
  if (node) return node;
  throw new RangeError(
    process.env.NODE_ENV === 'production'
      ? `No field "${field as string}"`
      : `${model.name ?? 'The form'} has no field "${field as string}". It has: ${Object.keys(model.properties).join(', ')}.`,
  );
}

/** The object that an application gets. */
export function createApi(form: Form): BoundForm<unknown> {
  const { root } = form;
  return {
    fields: controllerOfNode(root).ref,
    field: <V>(path: string) => controllerOfNode(requireNode(form, path)).ref as FieldRef<V>,
    submit: (options?: SubmitOptions) => submit(form, { groups: options?.groups, submitter: options?.submitter }),
    saveDraft: (options?: SubmitOptions) => saveDraft(form, { submitter: options?.submitter }),
    async validate({ groups, fields = [''], focus = true } = {}) {
      const scope = fields.map((field) => requireNode(form, field));
      const isValid = await validateNodes(form, scope, { groups });
      if (!isValid && focus) form.events.submitRefused?.();
      return isValid;
    },
    getValue: () => valueOf(form),
    getDraft: () => draftOf(root) as object,
    getChanges: () => changesOf(root) as object,
    setValue: (field, value) => setValue(nodeOf(field), value),
    setErrors: (errors) => setErrors(form, errors),
    reset: (value, options) => reset(form, unlessEvent(value), options?.keepEdits),
    setDomain: (domain) => bind(form, domainOf(form.model, { domain })),
    refresh: () => refresh(form),
    getState: () => formStoreOf(form).getState(),
    subscribe: (listener) =>
      formStoreOf(form).subscribe((state) => attempt(form, 'A subscriber', () => listener(state))),
  };
}
