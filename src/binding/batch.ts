import { commit } from './commit.js';
import { textOf } from './connector.js';
import type { Core } from './core.js';
import { draftOf } from './draft.js';
import { publish } from './field-state.js';
import { violationsOf, type Finding } from './findings.js';
import { publishForm } from './form-state.js';
import { currentOf, pathOf, someUp, type Node } from './node.js';
import { review } from './review.js';
import { childValue, sync } from './sync.js';

/** Lets errors appear in this batch, unless they have to wait for a submit. */
export function reveal(form: Core): boolean {
  return (form.revealing = form.options.validateOn !== 'submit' || form.submitCount > 0);
}

/** A node and, for a collection, its elements: what `validateValue` would check. */
const withElements = (node: Node): Node[] =>
  node.property.element ? [node, ...node.children.flatMap(withElements)] : [node];

/** Assigns an edit when its moment has come. It returns the call to `onViolation`, if the edit is refused. */
function resolve(node: Node): (() => void) | undefined {
  const { form, edit, typed } = node;
  const { commitOn, onViolation } = form.options;
  const parts = edit && !edit.forced ? withElements(node) : [node];
  const refusals = parts.flatMap((part) => part.found.filter((finding: Finding) => finding.holds));
  const isRefused = edit?.thrown !== undefined || (!edit?.forced && refusals.length > 0);
  if (!node.typing && !(edit && isRefused)) node.typed = undefined;
  if (!edit) return undefined;
  if (isRefused) {
    if (node.typing || edit.told) return undefined;
    edit.told = true;
    const text = (): string => typed?.text ?? textOf(node, draftOf(node));
    return () => onViolation?.({ path: pathOf(node, true), text: text(), violations: violationsOf(refusals) });
  }
  const isTime = commitOn === 'change' || (commitOn !== 'submit' && !node.typing);
  const isHeld = someUp(node.parent, (above) => above.edit) || (!edit.forced && parts.some((part) => part.waiting));
  if (isTime && !isHeld) commit(form, [node]);
  return undefined;
}

/** Reads, checks and assigns until nothing waits. Each of these may call for the others. */
export function converge(form: Core): void {
  const { root, heard } = form;
  while (heard.size || root.queue) {
    for (const node of heard) {
      heard.delete(node);
      const { parent } = node;
      if (!node.removed) sync(node, parent ? childValue(parent, currentOf(parent), node.key) : form.domain.get());
    }
    if (root.queue) review(root);
    for (const node of form.changed) {
      const call = (node.edit || node.typed) && !node.removed && !root.queue && resolve(node);
      if (call) (form.wake ??= []).push(call);
    }
  }
}

/** Runs a change to a form. Listeners hear of it once, when all that follows from it has been worked out. */
export function batch(form: Core, work: () => void): void {
  if (form.busy) return work();
  form.busy = true;
  try {
    work();
    converge(form);
  } finally {
    form.busy = false;
  }
  const { changed, revealing, wake } = form;
  form.changed = new Set();
  form.revealing = false;
  form.wake = undefined;
  for (const node of changed) if (!node.removed) publish(node, revealing);
  publishForm(form);
  wake?.forEach((call) => call());
}
