import { usesBlanks, usesCollections, usesNesting } from '../model/features.js';
import { draftOf, isBlank } from './draft.js';
import { equal } from './equal.js';
import { currentOf, isContainer, type Node } from './node.js';

const differsFrom = (node: Node, value: unknown, start: unknown): boolean =>
  !!node.edit?.failure || (!equal(value, start) && !(usesBlanks && isBlank(node, value) && isBlank(node, start)));

/** Compares a node's content with what `origin`, which may be another row, held at the start. */
function differs(node: Node, origin: Node | undefined): boolean {
  if (node.startRows) {
    const rows = origin?.startRows ?? [];
    return (
      rows.length !== node.children.length ||
      node.children.some((row, index) => (row === rows[index] ? row.dirty : differs(row, rows[index])))
    );
  }
  if (!node.children.length) return differsFrom(node, draftOf(node), origin?.start);
  return node.children.some((child) => !child.readOnly && differs(child, origin?.named?.get(child.key)));
}

/** Whether a node differs from the start. Its children must have been tallied. */
export function isDirty(node: Node): boolean {
  if (!isContainer(node)) return differsFrom(node, currentOf(node), node.start);
  if (usesCollections && node.startRows && node.startRows !== node.children) return differs(node, node);
  if (usesNesting && node.replaced && differsFrom(node, currentOf(node), node.start)) return true;
  return node.dirtyCount > 0;
}

/** Keeps the parent's counts, so that no keystroke has to look at all fields. */
export function tally(node: Node, dirty: boolean, faulty: boolean): void {
  const { parent } = node;
  const counted = dirty && !node.readOnly;
  if (parent) {
    parent.dirtyCount += +counted - +node.dirty;
    parent.faultCount += +faulty - +node.faulty;
  }
  node.dirty = counted;
  node.faulty = faulty;
}
