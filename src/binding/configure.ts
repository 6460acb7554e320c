import type { KnownDomain } from '../domain/domain.js';
import { ownCopy } from '../domain/own-copy.js';
import { usesDepth, usesFromObject, usesGroups, usesOwnChecks } from '../model/features.js';
import { countRegistrations } from '../registry/registry.js';
import { Run } from '../validation/run.js';
import type { Settings } from '../validation/settings.js';
import { batch } from './batch.js';
import type { FormOptions, FormSettings } from './bound-form.js';
import type { Core } from './core.js';
import { filled } from './draft.js';
import { shallowEqual } from './equal.js';
import { enqueue, invalidate, visitAll } from './node.js';
import { replaceDomain, restart } from './reset.js';

/** The domain that some options ask for. */
export function domainOf({ model }: Core, { domain, initial }: FormOptions<unknown>): KnownDomain {
  if (process.env.NODE_ENV !== 'production' && domain && !['get', 'set', 'subscribe'].every((key) => key in domain)) {
    throw new TypeError('Wrap the domain: fromObject(object) or fromStore(store).');
  }
  return domain ?? ownCopy(filled(model, initial));
}

/** Binds to the domain of some options, and starts fresh. */
export const bind = (form: Core, options: FormOptions<unknown>): void =>
  restart(form, () => replaceDomain(form, domainOf(form, options)));

/** Rewrites every text and message, and checks everything again. */
export function renew(form: Core): void {
  form.context = new Run(form.options as Settings);
  if (usesOwnChecks) form.registrations = countRegistrations();
  enqueue(form.root, true);
}

/** Reads all of the domain again. */
export function refresh(form: Core): void {
  batch(form, () => {
    visitAll(form.root, (node) => invalidate(node, usesDepth ? (node.mutated = true) : true));
    renew(form);
    form.heard.add(form.root);
  });
}

/** Takes new options. It does nothing more unless one that the screen depends on has changed. */
export function configure(form: Core, options: FormOptions<unknown>): void {
  const before = form.options;
  const isNew = (key: keyof FormSettings): boolean => !shallowEqual(before[key], options[key]);
  const { domain } = options;
  form.options = options;
  batch(form, () => {
    if (domain !== before.domain) {
      // A domain of the caller's own that is written inline is a new object at each render.
      const isKnown = form.domain.immutable ?? (usesFromObject ? form.domain.watch : undefined);
      if (domain && !isKnown && domain.get() === form.domain.get()) replaceDomain(form, domain);
      else bind(form, options);
    }
    if ((['locale', 'timeZone'] as const).some(isNew)) {
      visitAll(form.root, (node) => node.typing || node.edit?.failure || (node.typed = undefined));
    }
    if (usesGroups && isNew('groups')) enqueue(form.root);
    const shown = ['locale', 'timeZone', 'messages', 'interpolator', 'registry', 'commitOn'] as const;
    if (shown.some(isNew)) renew(form);
  });
}
