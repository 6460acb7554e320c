import { usesCollections, usesDepth, usesFromObject, usesGroups, usesOwnChecks } from '../model/features.js';
import { childValue } from './children.js';
import { commit } from './commit.js';
import type { Core } from './core.js';
import { draftOf } from './draft.js';
import { shallowEqual } from './equal.js';
import { publish } from './field-state.js';
import { violationsOf } from './findings.js';
import { publishForm } from './form-state.js';
import { currentOf, pathOf, someUp, type Node } from './node.js';
import { review } from './review.js';
import { sync } from './sync.js';
import { textOf } from './text.js';

/** Lets errors appear in this batch, unless they have to wait for a submit. */
export const reveal = (form: Core): boolean =>
  (form.revealing = form.options.validateOn !== 'submit' || form.submitCount > 0);

/** A node and, for a collection, its elements: what `validateValue` would check. */
const withElements = (node: Node): Node[] =>
  node.property.element && !node.edit?.forced ? [node, ...node.children.flatMap(withElements)] : [node];

/** Assigns a node's edit when its moment has come, or tells `onViolation` that it is refused. */
function resolve(node: Node): void {
  const { form, edit, typed, typing } = node;
  const { commitOn, onViolation } = form.options;
  const parts = usesCollections ? withElements(node) : [node];
  const isForced = usesCollections ? edit?.forced && edit.thrown === undefined : undefined;
  const refusals = (usesCollections ? parts.flatMap((part) => part.found) : node.found).filter(
    (finding) => finding.holds,
  );
  if (edit && refusals.length && !isForced) {
    if (typing || edit.told) return;
    edit.told = true;
    if (usesCollections && form.revealing) for (const part of parts) part.shown = true;
    form.calls.push(() => {
      const text = typed?.text ?? textOf(node, draftOf(node));
      onViolation?.({ path: pathOf(node, true), text, violations: violationsOf(refusals) });
    });
    return;
  }
  if (!typing) node.typed = undefined;
  if (usesDepth && someUp(node.parent, (above) => above.edit)) return;
  if (usesOwnChecks && !isForced && parts.some((part) => part.waiting)) return;
  if (edit && (commitOn === 'change' || (commitOn !== 'submit' && !typing))) commit(form, [node]);
}

/** Checks everything again when other groups have come into force. */
function pickGroups(form: Core): void {
  const { groups: given } = form.options;
  const groups = typeof given === 'function' ? given(draftOf(form.root) as object) : given;
  if (shallowEqual(groups, form.groups)) return;
  form.groups = groups;
  form.root.deep = true;
  reveal(form);
}

/** Reads, checks and assigns until nothing waits. Each of these may call for the others. */
export function converge(form: Core): void {
  const { root, heard } = form;
  while (heard.size || root.queue) {
    for (const node of heard) {
      heard.delete(node);
      if (usesCollections && node.removed) continue;
      sync(
        node,
        usesFromObject && node.parent ? childValue(node.parent, currentOf(node.parent), node.key) : form.domain.get(),
      );
    }
    if (usesGroups && root.queue) pickGroups(form);
    if (root.queue) review(root);
    for (const node of form.changed) {
      if ((node.edit ?? node.typed) && !(usesCollections && node.removed) && !root.queue) resolve(node);
    }
  }
}

/** Runs a change to a form. Listeners hear of it once, when all that follows from it has been worked out. */
export function batch(form: Core, work: () => unknown): void {
  if (form.busy) return void work();
  form.busy = true;
  try {
    work();
    converge(form);
  } finally {
    form.busy = false;
  }
  const { changed, revealing } = form;
  form.changed = new Set();
  form.revealing = false;
  for (const node of changed) if (!(usesCollections && node.removed)) publish(node, revealing);
  publishForm(form);
  for (const call of form.calls.splice(0)) call();
}
