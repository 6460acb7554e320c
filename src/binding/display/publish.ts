import type { Form } from '../state.js';
import { markChanged, takeChanged } from '../tree/marks.js';
import { hostOf, publishField, publishPaths } from './field-store.js';
import { publishForm } from './form-store.js';
import { endRevealing, updateMessages } from './visibility.js';

/** Tells the inputs and the form's listeners what a transaction has changed. */
export function publish(form: Form): void {
  const moved = form.tree.moved.splice(0);
  if (moved.length) {
    form.events.rowsMoved?.();
    // A row that moves changes its paths, and so its messages, but no verdict.
    form.display.showing.forEach(markChanged);
  }
  const isRevealing = endRevealing(form);
  const changed = takeChanged(form);
  for (const node of changed) {
    if (node.isRemoved) continue;
    updateMessages(node, isRevealing);
    const host = hostOf(node);
    if (host) changed.add(host);
  }
  for (const node of changed) if (!node.isRemoved) publishField(node);
  publishForm(form);
  for (const row of moved) if (!row.isRemoved) publishPaths(row);
}
