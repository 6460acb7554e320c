import { parsePath } from '../../model/path.js';
import type { Node } from '../state.js';
import { hasRows } from '../tree/nodes.js';
import { childOf } from './read-domain.js';

/**
 * The node at a path. A set's `[]` names no element, so the path ends at the set.
 * With `asSent`, rows count as they stood when the running submit began.
 */
export function locate(from: Node, path: string, asSent?: boolean): Node | undefined {
  const steps = parsePath(from.property, path);
  let node = steps && from;
  for (const { key } of steps ?? []) {
    if (!node || key === -1) break;
    const rows = asSent && hasRows(node) ? node.form.values.sent?.get(node)?.rows : undefined;
    node = rows ? rows[key as number] : childOf(node, key);
  }
  return node?.isRemoved ? undefined : node;
}
