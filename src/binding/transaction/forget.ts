import { abortAsks } from '../checks/async-checks.js';
import { withdraw } from '../checks/review.js';
import { clearServerErrors } from '../checks/server-errors.js';
import { dropMessages, hide } from '../display/visibility.js';
import type { Form, Node } from '../state.js';
import { visitAll } from '../tree/nodes.js';
import { discardEdit } from '../values/edits.js';
import { unwatch } from '../values/watching.js';

/** Drops all that followed from a node's edit: its async checks, a server's errors, and what it shows. */
function forgetFeedback(node: Node): void {
  abortAsks(node);
  clearServerErrors(node);
  hide(node);
}

/** Drops a node's edit too. */
export function forget(node: Node): void {
  discardEdit(node);
  forgetFeedback(node);
}

/** Passes on to the other concerns that `values` has dropped some edits, or `tree` some rows. */
export function cleanUp({ tree, values }: Form): void {
  values.overridden.splice(0).forEach(forgetFeedback);
  for (const top of tree.removed.splice(0)) {
    if (!top.isRemoved) continue;
    withdraw(top);
    visitAll(top, (node) => {
      unwatch(node);
      dropMessages(node);
    });
  }
}
