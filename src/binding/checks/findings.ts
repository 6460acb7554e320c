import { NONE, type Finding, type Node } from '../state.js';
import { markChanged } from '../tree/marks.js';

/** Replaces what a node's rules found, also on the other nodes that they report on. */
export function setFindings(node: Node, found: Finding[]): void {
  for (const finding of node.checks.found) {
    const { target } = finding;
    if (target === node) continue;
    target.checks.incoming = target.checks.incoming.filter((each) => each !== finding);
    markChanged(target);
  }
  for (const finding of found) {
    const { target } = finding;
    if (target === node) continue;
    target.checks.incoming = [...target.checks.incoming, finding];
    markChanged(target);
  }
  node.checks.found = found.length ? found : NONE;
}

function findingsOn(node: Node, areWarnings: boolean): Finding[] {
  const { found, incoming } = node.checks;
  if (!found.length && !incoming.length) return NONE;
  const all = incoming.length ? found.concat(incoming) : found;
  return all.filter(({ target, isWarning }) => target === node && !!isWarning === areWarnings);
}

/** The errors that belong on a node, its own first. A server's are apart. */
export const errorsOn = (node: Node): Finding[] => findingsOn(node, false);

export const warningsOn = (node: Node): Finding[] => findingsOn(node, true);

/** Whether a finding makes the form invalid. */
export const isBlocking = ({ isOfStep, isWarning }: Finding): boolean => !isOfStep && !isWarning;

/** Works out whether a node is faulty, after its children. The parent keeps count, so a keystroke looks at no others. */
export function updateFaults(node: Node, hasWrongType: boolean): void {
  const { parent, checks } = node;
  const isFaulty = !node.isRemoved && (checks.faultyChildren > 0 || checks.found.some(isBlocking));
  const isMistyped = !node.isRemoved && (checks.mistypedChildren > 0 || hasWrongType);
  if (parent) {
    parent.checks.faultyChildren += Number(isFaulty) - Number(checks.isFaulty);
    parent.checks.mistypedChildren += Number(isMistyped) - Number(checks.isMistyped);
  }
  checks.isFaulty = isFaulty;
  checks.isMistyped = isMistyped;
}
