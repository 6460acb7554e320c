import type { Key } from '../../model/objects.js';
import type { Node } from '../state.js';

function writePath({ parent, key }: Node, hasSetIndexes: boolean): string {
  if (!parent?.parent) return key as string;
  const { kind, element } = parent.property;
  const step = element ? `[${kind === 'set' && !hasSetIndexes ? '' : key}]` : `.${key}`;
  return writePath(parent, hasSetIndexes) + step;
}

/** The path as an input's name has it. */
export const pathOf = (node: Node): string => writePath(node, true);

/** The path as a violation has it: a set's elements have no index. */
export const violationPathOf = (node: Node): string => writePath(node, false);

/** The keys from the root down, as a domain takes them. */
export const keysOf = ({ parent, key }: Node): Key[] => (parent ? [...keysOf(parent), key] : []);
