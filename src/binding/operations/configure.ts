import type { KnownDomain } from '../../domain/domain.js';
import { ownCopy } from '../../domain/own-copy.js';
import { equal, shallowEqual } from '../../model/equal.js';
import type { Model } from '../../model/model.js';
import { Run } from '../../validation/run.js';
import type { Settings } from '../../validation/settings.js';
import type { FormOptions, FormSettings } from '../bound-form.js';
import type { Form } from '../state.js';
import { transact } from '../transaction/transaction.js';
import { markAllStale, markStale } from '../tree/marks.js';
import { visitAll } from '../tree/nodes.js';
import { filled } from '../values/containers.js';
import { dropText } from '../values/edits.js';
import { markAllUnread } from '../values/read-domain.js';
import { replaceDomain } from '../values/watching.js';
import { bind, rebase } from './reset.js';

const AFFECT_TEXTS = ['locale', 'timeZone'] as const;
const AFFECT_CHECKS = [...AFFECT_TEXTS, 'messages', 'interpolator', 'registry', 'commitOn', 'postFormats'] as const;

/** The domain that some options ask for. */
export function domainOf(model: Model, { domain, initial, values }: FormOptions<unknown>): KnownDomain {
  if (process.env.NODE_ENV !== 'production' && domain && !['get', 'set', 'subscribe'].every((key) => key in domain)) {
    throw new TypeError('Wrap the domain: fromObject(object) or fromStore(store).');
  }
  return domain ?? ownCopy(filled(model, values ?? initial));
}

/** Has every text and message written again, and everything checked again. */
function renew({ root, operations }: Form): void {
  operations.context = new Run(operations.options as Settings);
  markAllStale(root);
}

/** Reads all of the domain again. */
export function refresh(form: Form): void {
  transact(form, () => {
    markAllUnread(form);
    renew(form);
  });
}

function followDomainOption(form: Form): void {
  const { options } = form.operations;
  const { domain } = form.values;
  // A domain of the caller's own that is written inline is a new object at each render.
  const isOwn = !domain.immutable && !domain.overlay;
  if (options.domain && isOwn && options.domain.get() === domain.get()) replaceDomain(form, options.domain);
  else bind(form, domainOf(form.model, options));
}

/** Makes the `values` option the start, unless it is an equal copy of the last one. */
function followValuesOption(form: Form): void {
  const { operations } = form;
  const { values } = operations.options;
  if (values == null || equal(values, operations.loaded)) return;
  operations.loaded = values;
  rebase(form, values);
}

/** Takes new options. It does nothing more unless one that the screen depends on has changed. */
export function configure(form: Form, options: FormOptions<unknown>): void {
  const before = form.operations.options;
  const isNew = (key: keyof FormSettings): boolean => !shallowEqual(before[key], options[key]);
  form.operations.options = options;
  transact(form, () => {
    if (options.domain !== before.domain) followDomainOption(form);
    followValuesOption(form);
    if (AFFECT_TEXTS.some(isNew)) {
      visitAll(form.root, (node) => node.values.isTyping || node.values.edit?.failure || dropText(node));
    }
    if (isNew('groups')) markStale(form.root);
    if (AFFECT_CHECKS.some(isNew)) renew(form);
  });
}
