import { usesDepth, usesNesting } from '../model/features.js';
import type { Model } from '../model/model.js';
import { rootProperty } from '../model/path.js';
import { batch } from './batch.js';
import type { FormOptions } from './bound-form.js';
import { checkScope } from './check-scope.js';
import { bind, domainOf, refresh, renew } from './configure.js';
import { setValue } from './connector.js';
import type { Core } from './core.js';
import { draftOf } from './draft.js';
import { nodeOf, refOf, type Field } from './field-ref.js';
import { formStore } from './form-state.js';
import { locate } from './locate.js';
import { Node } from './node.js';
import { reset } from './reset.js';
import { setErrors } from './server-errors.js';
import { pointOut, submit, valueOf } from './submit.js';

function changesOf(node: Node): unknown {
  if (!node.named || (usesNesting && (node.replaced || !draftOf(node)))) return draftOf(node);
  return Object.fromEntries(node.children.filter(({ dirty }) => dirty).map((child) => [child.key, changesOf(child)]));
}

function requireNode({ root, model }: Core, field: Field<unknown> | string): Node {
  const node = typeof field === 'string' ? locate(root, field) : nodeOf(field);
  if (node) return node;
  throw new RangeError(
    process.env.NODE_ENV === 'production'
      ? `No field "${field as string}"`
      : `${model.name ?? 'The form'} has no field "${field as string}". It has: ${Object.keys(model.properties).join(', ')}.`,
  );
}

/** A form that does not yet listen to its domain, so that a render which is thrown away leaves nothing behind. */
export function createCore(model: Model, options: FormOptions<unknown>): Core {
  if (
    process.env.NODE_ENV !== 'production' &&
    !usesDepth &&
    Object.values(model?.properties ?? {}).some((each) => each.target ?? each.element)
  ) {
    throw new Error('This model comes from another copy of bound-form. Install the package only once.');
  }
  const form = {
    model,
    options,
    heard: new Set(),
    changed: new Set(),
    showing: new Set(),
    asking: new Set(),
    calls: [],
    epoch: 0,
    submitCount: 0,
  } as unknown as Core;
  const root = (form.root = new Node(form, undefined, '', rootProperty(model)));
  form.domain = domainOf(form, options);
  root.seen = form.domain.get();
  root.active = true;
  batch(form, () => renew(form));
  setErrors(form, options.initialErrors ?? [], true);
  form.api = {
    fields: refOf(root),
    field: (path) => refOf(requireNode(form, path)),
    submit: () => submit(form),
    async validate({ groups, fields = [''], focus = true } = {}) {
      const scope = fields.map((field) => requireNode(form, field));
      const isValid = await checkScope(form, scope, groups);
      if (!isValid && focus) pointOut(form);
      return isValid;
    },
    getValue: () => valueOf(form),
    getDraft: () => draftOf(root) as object,
    getChanges: () => changesOf(root) as object,
    setValue: (field, value) => setValue(nodeOf(field), value),
    setErrors: (errors) => setErrors(form, errors),
    reset: (value, how) => reset(form, value, how?.keepEdits),
    setDomain: (domain) => bind(form, { domain }),
    refresh: () => refresh(form),
    getState: () => formStore(form).getState(),
    subscribe: (listener) => formStore(form).subscribe((state) => listener(state)),
  };
  return form;
}
