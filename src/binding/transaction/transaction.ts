import { pickGroups } from '../checks/groups.js';
import { review } from '../checks/review.js';
import { publish } from '../display/publish.js';
import { beginRevealing } from '../display/visibility.js';
import type { Form, Node } from '../state.js';
import { needsReview } from '../tree/marks.js';
import { readUnread } from '../values/read-domain.js';
import { cleanUp } from './forget.js';
import { resolveEdit } from './resolve-edit.js';

/** Reads, checks and assigns until nothing waits. Each of these may call for the others. */
export function converge(form: Form): void {
  const { root, tree, values } = form;
  while (values.unread.size || needsReview(form)) {
    readUnread(form);
    cleanUp(form);
    if (needsReview(form)) {
      if (pickGroups(form)) beginRevealing(form);
      review(root);
      cleanUp(form);
    }
    for (const node of tree.changed) {
      // An assignment makes the verdicts stale, so the next edit waits for the next round.
      if (needsReview(form)) break;
      if ((node.values.edit ?? node.values.typed) && !node.isRemoved) resolveEdit(node);
    }
  }
}

/** Runs a change to a form. Listeners hear of it once, when all that follows from it has been worked out. */
export function transact(form: Form, change?: () => unknown): void {
  const { transaction } = form;
  if (transaction.isOpen) return void change?.();
  transaction.isOpen = true;
  try {
    change?.();
    converge(form);
  } finally {
    transaction.isOpen = false;
  }
  publish(form);
  for (const call of transaction.afterwards.splice(0)) call();
  transaction.observers.forEach((observer) => observer());
}

/** The same, for a change of one node. A row that is gone may still send a blur. */
export function transactOn(node: Node, change: () => unknown): void {
  if (!node.isRemoved) transact(node.form, change);
}

/** Resolves after the next transaction. */
export const nextTransaction = (form: Form): Promise<void> =>
  new Promise((resolve) => form.transaction.afterwards.push(resolve));

/** Calls a listener after every transaction, until the returned function is called. */
export function observe({ transaction }: Form, listener: () => void): () => void {
  transaction.observers.add(listener);
  return () => transaction.observers.delete(listener);
}
