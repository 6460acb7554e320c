// Decides which nodes are checked: those that are stale, those above them, and those that depend on them.
import { MAX_DEPTH } from '../../model/path.js';
import { assertPlaces } from '../../validation/plan.js';
import { NONE, type Node } from '../state.js';
import { markReviewed, markStale } from '../tree/marks.js';
import { closest, isContainer, visitAll, visitUp } from '../tree/nodes.js';
import { currentOf, modelOf } from '../values/current.js';
import { updateDirtiness } from '../values/dirtiness.js';
import { draftOf, isAbsent } from '../values/draft.js';
import { childOf, readComputed } from '../values/read-domain.js';
import { retype } from '../values/variants.js';
import { abortAsks } from './async-checks.js';
import { checkNode, findIsRequired } from './check-node.js';
import { setFindings, updateFaults } from './findings.js';
import { clearServerErrors } from './server-errors.js';

/** Whether an object is already open further up, or is a missing one that would require itself without end. */
function closesCycle(node: Node): boolean {
  const value = currentOf(node);
  let depth = 0;
  return !!closest(node.parent, (above) => {
    if (++depth > MAX_DEPTH) throw new RangeError(`The data is nested more than ${MAX_DEPTH} levels deep.`);
    return value ? currentOf(above) === value : above.checks.model === node.checks.model && isAbsent(above);
  });
}

/** Whether the rules inside an object apply. */
function isEntered(node: Node): boolean {
  if (closesCycle(node) || node.property.cascade === false) return false;
  // An input for the whole object, such as a select, shows itself that the object is missing.
  return !isAbsent(node) || (findIsRequired(node) && !node.inputs.attached.length);
}

function reviewChildren(node: Node, isAllStale: boolean, isPutAway: boolean): void {
  const { property, checks } = node;
  const { model: modelBefore, isOpen: wasOpen } = checks;
  const model = (checks.model = modelOf(node));
  const isOpen = (checks.isOpen = checks.isActive && (!model || isEntered(node)));
  const takesAll = isAllStale || node.isAllStale || model !== modelBefore || isOpen !== wasOpen;
  if (process.env.NODE_ENV !== 'production' && model && model !== modelBefore) assertPlaces(model);
  if (takesAll && isOpen) for (const key in model?.properties) childOf(node, key);
  readComputed(node);
  checks.dependants?.forEach(markStale);
  for (const child of takesAll ? node.children : (node.staleChildren ?? NONE)) {
    if (child.isRemoved) continue;
    const declared = model ? model.properties[child.key] : property.element;
    if (declared && declared !== child.property) retype(child, declared);
    const isMissingEntry = !!property.key && draftOf(child) === undefined;
    child.checks.isActive = isOpen && !!declared && !isMissingEntry;
    review(child, takesAll, isPutAway || !declared);
  }
}

/** Checks again whatever waits for it at or below a node: children first, as a parent's rules depend on theirs. */
export function review(node: Node, isAllStale = false, isPutAway = false): void {
  if (isContainer(node)) reviewChildren(node, isAllStale, isPutAway);
  else if (node.checks.model) node.checks.model = undefined;
  checkNode(node, isPutAway);
  updateDirtiness(node);
  markReviewed(node);
}

/** Takes a removed node, and all that it holds, out of every count and list. */
export function withdraw(top: Node): void {
  visitAll(top, (node) => {
    clearServerErrors(node);
    abortAsks(node);
    setFindings(node, NONE);
    visitUp(node.parent, (above) => above.checks.dependants?.delete(node));
  });
  updateFaults(top, false);
  updateDirtiness(top);
  markStale(top.parent!);
}
