import { equal } from '../../model/equal.js';
import type { Node } from '../state.js';
import { isContainer } from '../tree/nodes.js';
import { currentOf, isBlank, isPutAway } from './current.js';
import { draftOf } from './draft.js';

/** Whether a node that holds `value` looks different on screen from one that holds `other`. */
export const looksDifferent = (node: Node, value: unknown, other: unknown): boolean =>
  !!node.values.edit?.failure || (!equal(value, other) && !(isBlank(node, value) && isBlank(node, other)));

/** Compares a node's content with what `origin`, which may be another row, held at the start. */
function differsFromStartOf(node: Node, origin: Node | undefined): boolean {
  const { children } = node;
  if (node.values.startRows) {
    const rows = origin?.values.startRows ?? [];
    return (
      rows.length !== children.length ||
      children.some((row, index) => (row === rows[index] ? row.values.isDirty : differsFromStartOf(row, rows[index])))
    );
  }
  if (!children.length) return looksDifferent(node, draftOf(node), origin?.values.start);
  return children.some((child) => counts(child) && differsFromStartOf(child, origin?.named?.get(child.key)));
}

const counts = (node: Node): boolean => !node.values.isReadOnly && !isPutAway(node);

function differsFromStart(node: Node): boolean {
  const { start, startRows, isReplaced, dirtyChildren } = node.values;
  if (startRows && startRows !== node.children) return differsFromStartOf(node, node);
  const isWhole = !isContainer(node) || isReplaced;
  return (isWhole && looksDifferent(node, currentOf(node), start)) || dirtyChildren > 0;
}

/** Works out whether a node is dirty, after its children. The parent keeps count, so a keystroke looks at no others. */
export function updateDirtiness(node: Node): void {
  const { parent, values } = node;
  const isDirty = !node.isRemoved && differsFromStart(node) && counts(node);
  if (parent) parent.values.dirtyChildren += Number(isDirty) - Number(values.isDirty);
  values.isDirty = isDirty;
}
