import type { Constraint } from '../../model/constraint.js';
import type { Node } from '../state.js';
import { objectAt } from '../tree/nodes.js';
import { isAbsent } from '../values/draft.js';

/** Constraints that stand on a node together. */
export interface RuleSet {
  readonly constraints: readonly Constraint[];
  /** The object whose model declares them. For rules on a whole object, that is the node itself. */
  readonly owner: Node;
  /** For the rules of a map's keys: the key, which they get in place of the value. */
  readonly key?: unknown;
}

/** The key of a map's entry, in the type that the map declares. */
export const typedKeyOf = ({ parent, key }: Node): unknown => parent!.property.collection!.keyOf!(key as string);

/** The rules that apply to a node: those of its property, of its inputs, of its key and of its model. */
export function ruleSetsOf(node: Node): RuleSet[] {
  const { parent, checks } = node;
  const sets: RuleSet[] = [];
  if (parent && checks.isActive) {
    const owner = objectAt(parent);
    sets.push({ constraints: node.property.constraints, owner });
    for (const constraints of node.inputs.constraints) sets.push({ constraints, owner });
    if (parent.property.key) sets.push({ constraints: parent.property.key.constraints, owner, key: typedKeyOf(node) });
  }
  if (checks.model && checks.isOpen && !isAbsent(node))
    sets.push({ constraints: checks.model.constraints, owner: node });
  return sets;
}
