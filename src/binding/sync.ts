import { usesCollections, usesDepth, usesNesting, usesOwnChecks } from '../model/features.js';
import { syncRows } from './arrange.js';
import { abortChecks } from './async-checks.js';
import { batch } from './batch.js';
import { attach, childOf, childValue } from './children.js';
import { equal } from './equal.js';
import { currentOf, hasRows, invalidate, isContainer, NONE, someUp, type Node } from './node.js';

/** Has a node read again from the domain. */
export const hear = (node: Node): void => batch(node.form, () => node.form.heard.add(node));

/** Drops a node's edit, text and shown errors. */
export function forget(node: Node): void {
  node.edit = node.typed = undefined;
  node.typing = node.touched = node.shown = node.edited = false;
  node.server = NONE;
  if (usesOwnChecks) abortChecks(node);
  invalidate(node);
}

/** A buffered form has changed nothing when its domain changes, so the start moves along. */
export const movesStart = (node: Node): boolean =>
  node.form.options.commitOn === 'submit' && !someUp(node, (at) => at.edit);

/** Brings a container's children in line with its value. `own` says that the form itself made the change. */
export function syncChildren(node: Node, own?: boolean): void {
  const value = currentOf(node);
  const entries = usesCollections ? node.property.collection?.entries(value) : undefined;
  if (!entries) {
    for (const child of node.children) {
      attach(child, value);
      sync(child, childValue(node, value, child.key), own);
    }
  } else if (hasRows(node)) syncRows(node, entries, own);
  else {
    const items = new Map(entries);
    for (const child of node.children) sync(child, items.get(child.key), own);
    for (const [key] of entries) childOf(node, key);
  }
}

/** Notes a new value in the domain, without a look at what it holds. */
export function see(node: Node, value: unknown): void {
  node.seen = value;
  if (usesDepth) {
    node.mutated = false;
    if (!node.form.domain.immutable) someUp(node.parent, (above) => void (above.mutated = true));
  }
  invalidate(node);
}

/** Brings a node in line with the value that the domain holds. A change from outside wins over the node's edit. */
export function sync(node: Node, value: unknown, own?: boolean): void {
  const { seen, edit, typed } = node;
  if (!Object.is(seen, value)) {
    see(node, value);
    if (edit && !edit.failure && Object.is(edit.value, value)) node.edit = undefined;
    if (!own && !node.readOnly) {
      if (usesNesting) node.created = false;
      const echoesText = typed && (typed.composing || (!edit?.failure && equal(typed.value, value)));
      if ((edit || !isContainer(node)) && !echoesText && !equal(seen, value)) forget(node);
      if (movesStart(node)) node.start = value;
    }
  } else if (node.form.domain.immutable && !node.queue && !node.deep) return;
  syncChildren(node, own);
}
