import { usesCollections, usesDepth, usesGroups, usesModelOptions, usesNesting } from '../model/features.js';
import { selectModel } from '../model/inheritance.js';
import type { Model } from '../model/model.js';
import { MAX_DEPTH } from '../model/path.js';
import { assertPlaces } from '../validation/plan.js';
import { childOf, childValue } from './children.js';
import { draftOf, isAbsent } from './draft.js';
import { inspect } from './inspect.js';
import { currentOf, enqueue, isContainer, someUp, type Node } from './node.js';
import { sync } from './sync.js';
import { isDirty, tally } from './tally.js';

function modelOf(node: Node): Model | undefined {
  const declared = node.property.target?.();
  const key = usesModelOptions ? declared?.discriminator : undefined;
  if (!key) return declared;
  const child = node.named?.get(key);
  return selectModel(declared!, child ? currentOf(child) : childValue(node, currentOf(node), key));
}

/** Whether the rules inside an object apply. A cycle ends at the object that is already open further up. */
function isOpen(node: Node): boolean {
  const value = currentOf(node);
  let depth = 0;
  const repeats = someUp(node.parent, (above) => {
    if (++depth > MAX_DEPTH) throw new RangeError(`The data is nested more than ${MAX_DEPTH} levels deep.`);
    return value ? currentOf(above) === value : above.model === node.model && isAbsent(above);
  });
  if (repeats || node.property.cascade === false) return false;
  if (!isAbsent(node)) return true;
  // An input for the whole object, such as a select, shows the error itself.
  inspect(node);
  return node.required && !node.controls.length;
}

function reviewChildren(node: Node): void {
  const { property, model: before } = node;
  const model = (node.model = modelOf(node));
  const open = !usesDepth || (node.active && (!usesNesting || !model || isOpen(node)));
  const deep = node.deep || model !== before || open !== node.open;
  node.open = open;
  if (model && model !== before && process.env.NODE_ENV !== 'production') assertPlaces(model);
  if (deep && open) for (const key in model?.properties) childOf(node, key);
  for (const each of node.dependants ?? []) {
    if (each.computed && (!usesDepth || each.parent === node)) {
      sync(each, childValue(node, each.readOnly ? draftOf(node) : currentOf(node), each.key));
    }
    enqueue(each);
  }
  for (const child of deep ? node.children : (node.queue ?? [])) {
    const declared = usesCollections && !model ? property.element : model!.properties[child.key];
    child.property = declared ?? child.property;
    child.active = open && !!declared && !(usesCollections && property.key && draftOf(child) === undefined);
    child.deep ||= deep;
    if (!(usesCollections && child.removed)) review(child, !!declared);
  }
}

/** Checks again whatever waits for it at or below a node: children first, as a parent's rules depend on theirs. */
export function review(node: Node, isDeclared?: boolean): void {
  if (isContainer(node)) reviewChildren(node);
  inspect(node, isDeclared);
  node.queue = undefined;
  node.deep = false;
  tally(
    node,
    isDirty(node),
    node.faultCount + (usesGroups ? node.found.filter(({ step }) => !step) : node.found).length > 0,
  );
  node.form.changed.add(node);
}
