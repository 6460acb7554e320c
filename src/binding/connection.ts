import { usesFromObject, usesOwnChecks } from '../model/features.js';
import { abortChecks } from './async-checks.js';
import { batch } from './batch.js';
import { release } from './children.js';
import type { Core } from './core.js';
import { enqueue, visitAll } from './node.js';
import { hear } from './sync.js';

/** Starts to hear the domain, and catches up with it. */
export function listen(form: Core): void {
  const { domain, root } = form;
  const isWatched = usesFromObject ? domain.watch : undefined;
  form.unsubscribe = isWatched ? () => visitAll(root, release) : domain.subscribe(() => hear(root));
  if (isWatched) visitAll(root, release);
  hear(root);
}

export function stopListening(form: Core): void {
  form.unsubscribe?.();
  form.unsubscribe = undefined;
}

/** Leaves nothing behind: no listener, no accessor on the domain, and no request. */
export function disconnect(form: Core): void {
  stopListening(form);
  form.submission?.abort();
  if (!usesOwnChecks) return;
  batch(form, () => {
    form.epoch++;
    for (const node of form.asking) {
      abortChecks(node);
      enqueue(node);
    }
  });
}
