import type { KnownDomain } from '../domain/domain.js';
import { ownCopy } from '../domain/own-copy.js';
import type { Model } from '../model/model.js';
import { rootProperty } from '../model/path.js';
import { Run } from '../validation/run.js';
import { batch, reveal } from './batch.js';
import type { BoundForm, FormOptions, FormSettings } from './bound-form.js';
import { disconnect, listen } from './connection.js';
import { blur, setText, setValue } from './connector.js';
import type { Core } from './core.js';
import { draftOf, filled } from './draft.js';
import { nodeOf, refOf, type Field } from './field-ref.js';
import { shallowEqual } from './field-state.js';
import { formStore } from './form-state.js';
import { locate } from './locate.js';
import { enqueue, invalidate, Node, visitAll } from './node.js';
import { replaceDomain, reset, restart } from './reset.js';
import { checkScope, pointOut, setErrors, submit, valueOf } from './submit.js';
import { hear } from './sync.js';

function changesOf(node: Node): unknown {
  if (!node.named || node.replaced || (node.parent && !draftOf(node))) return draftOf(node);
  return Object.fromEntries(node.children.filter(({ dirty }) => dirty).map((child) => [child.key, changesOf(child)]));
}

function requireNode(form: Core, field: Field<unknown> | string): Node {
  const node = typeof field === 'string' ? locate(form.root, field) : nodeOf(field);
  if (node) return node;
  const known = Object.keys(form.model.properties).join(', ');
  throw new RangeError(`${form.model.name ?? 'The form'} has no field "${field as string}". It has: ${known}.`);
}

function domainOf(model: Model, { domain, initial }: FormOptions<unknown>): KnownDomain {
  if (domain && !domain.subscribe) throw new TypeError('Wrap the domain: fromObject(object) or fromStore(store).');
  return domain ?? ownCopy(filled(model, initial));
}

/** Rewrites every text and message, and checks everything again. */
function renew(form: Core): void {
  form.context = new Run(form.options);
  form.root.deep = true;
  enqueue(form.root);
}

/** Takes new options. It does nothing more unless one that the screen depends on has changed. */
export function configure(form: Core, options: FormOptions<unknown>): void {
  const before = form.options;
  const isNew = (key: keyof FormSettings): boolean => {
    const [a, b] = [before[key], options[key]];
    return typeof a === 'object' ? !shallowEqual(a, b as object) : a !== b;
  };
  const { domain } = options;
  form.options = options;
  batch(form, () => {
    if (domain !== before.domain) {
      // A domain of the caller's own that is written inline is a new object at each render.
      const { watch, immutable } = form.domain;
      if (domain && !watch && !immutable && domain.get() === form.domain.get()) replaceDomain(form, domain);
      else restart(form, () => replaceDomain(form, domainOf(form.model, options)));
    }
    if ((['locale', 'timeZone'] as const).some(isNew)) {
      visitAll(form.root, (node) => node.typing || node.edit?.failure || (node.typed = undefined));
    }
    if (isNew('groups')) reveal(form);
    if ((['locale', 'timeZone', 'groups', 'messages', 'interpolator', 'registry', 'commitOn'] as const).some(isNew)) {
      renew(form);
    }
  });
}

/** A form that does not yet listen to its domain, so that a render which is thrown away leaves nothing behind. */
export function createCore(model: Model, options: FormOptions<unknown>, id = ''): Core {
  const form = {
    model,
    options,
    id,
    context: new Run(options),
    heard: new Set(),
    changed: new Set(),
    showing: new Set(),
    asking: new Set(),
    epoch: 0,
    submitCount: 0,
  } as Core;
  const root = (form.root = new Node(form, undefined, '', rootProperty(model)));
  form.domain = domainOf(model, options);
  root.seen = root.start = form.domain.get();
  root.active = true;
  batch(form, () => enqueue(root));
  form.api = {
    fields: refOf(root),
    field: (path) => refOf(requireNode(form, path)),
    submit: () => submit(form),
    async validate({ groups, fields = [''], focus = true } = {}) {
      const isValid = await checkScope(
        form,
        fields.map((field) => requireNode(form, field)),
        groups,
      );
      if (!isValid && focus) pointOut(form);
      return isValid;
    },
    getValue: () => valueOf(form),
    getDraft: () => draftOf(root) as object,
    getChanges: () => changesOf(root) as object,
    setValue: (field, value) => setValue(nodeOf(field), value),
    setErrors: (errors) => setErrors(form, errors),
    reset: (value, how) => reset(form, value, how?.keepEdits),
    setDomain: (domain) => restart(form, () => replaceDomain(form, domainOf(model, { domain }))),
    refresh: () =>
      batch(form, () => {
        visitAll(root, (node) => invalidate(Object.assign(node, { deep: true, mutated: true })));
        renew(form);
        hear(root);
      }),
    getState: () => formStore(form).getState(),
    subscribe: (listener) => formStore(form).subscribe((state) => listener(state)),
  };
  return form;
}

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
    blur: (field: Field<unknown>) => blur(nodeOf(field)),
    configure: (settings: FormSettings) => configure(form, { ...form.options, ...settings }),
    dispose: () => disconnect(form),
  });
}
