import { usesCollections, usesDepth } from '../model/features.js';
import { parsePath } from '../model/path.js';
import { hasRows, type Node } from './node.js';
import { childOf } from './children.js';

/**
 * The node at a path. A set's `[]` names no element, so the path ends at the set.
 * With `asSent`, rows count as they stood when the running submit began.
 */
export function locate(from: Node, path: string, asSent?: boolean): Node | undefined {
  if (!usesDepth) return path ? childOf(from, path) : from;
  const steps = parsePath(from.property, path);
  let node = steps && from;
  for (const { key } of steps ?? []) {
    if (!node || key === -1) break;
    const rows = usesCollections ? asSent && hasRows(node) && node.form.sent?.get(node)?.[1] : undefined;
    node = rows ? rows[key as number] : childOf(node, key);
  }
  return node?.removed ? undefined : node;
}
