import { abortChecks } from './async-checks.js';
import { batch } from './batch.js';
import type { Core } from './core.js';
import { enqueue, visitAll } from './node.js';
import { hear, release } from './sync.js';

/** Starts to hear the domain, and catches up with it. */
export function listen(form: Core): void {
  const { domain, root } = form;
  form.unsubscribe = domain.watch ? () => {} : domain.subscribe(() => hear(root));
  if (domain.watch) visitAll(root, release);
  hear(root);
}

export function stopListening(form: Core): void {
  form.unsubscribe?.();
  form.unsubscribe = undefined;
  if (form.domain.watch) visitAll(form.root, release);
}

/** Leaves nothing behind: no listener, no accessor on the domain, and no request. */
export function disconnect(form: Core): void {
  stopListening(form);
  form.submission?.abort();
  batch(form, () => {
    form.epoch++;
    for (const node of form.asking) {
      abortChecks(node);
      enqueue(node);
    }
  });
}
