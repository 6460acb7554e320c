// Notes of work to do. Any concern may leave one, and the transaction sees to them.
import type { Form, Node } from '../state.js';

/** Asks for a review of a node, and so of all above it. */
export function markStale(node: Node): void {
  if (!node.parent) node.staleChildren ??= new Set();
  for (let child = node; child.parent; child = child.parent) (child.parent.staleChildren ??= new Set()).add(child);
}

/** The same, and of all that it holds. */
export function markAllStale(node: Node): void {
  node.isAllStale = true;
  markStale(node);
}

export const needsReview = (form: Form): boolean => !!form.root.staleChildren;

/** Has a node's state published at the end of the transaction. */
export function markChanged(node: Node): void {
  node.form.tree.changed.add(node);
}

export function markReviewed(node: Node): void {
  node.staleChildren = undefined;
  node.isAllStale = false;
  markChanged(node);
}

/** Hands over the changed nodes, and starts a new set. */
export function takeChanged({ tree }: Form): Set<Node> {
  const { changed } = tree;
  tree.changed = new Set();
  return changed;
}
