import { NONE, type Node } from '../state.js';
import { objectAt } from '../tree/nodes.js';
import { currentOf } from '../values/current.js';
import { draftOf } from '../values/draft.js';
import { updateAsks } from './async-checks.js';
import { Examination } from './examination.js';
import { setFindings, updateFaults } from './findings.js';
import { obstacleOf } from './obstacles.js';
import { ruleSetsOf } from './rule-sets.js';

function examine(node: Node, isSkipped: boolean): Examination {
  const examination = new Examination(node, isSkipped);
  for (const rules of ruleSetsOf(node)) examination.check(rules);
  return examination;
}

/** Whether a rule in force refuses an empty value here. It runs no checker. */
export const findIsRequired = (node: Node): boolean => examine(node, true).isRequired;

/** Runs a node's own rules on the draft, after those of its children. Text in a variant that is put away is no error. */
export function checkNode(node: Node, isPutAway: boolean): void {
  const { form, parent, property, checks } = node;
  const obstacle = isPutAway ? undefined : obstacleOf(node);
  const examination = examine(node, !!obstacle || checks.mistypedChildren > 0);
  const { found, run } = examination;
  checks.isRequired = examination.isRequired;
  checks.isVolatile = examination.isVolatile || !!run.time;
  if (obstacle) {
    const finding = { ...obstacle, target: node, model: parent && objectAt(parent).checks.model, holdsBack: true };
    found.push(finding);
    // Text in a later step must not keep the user from getting there to mend it.
    const isInStep = form.checks.stepGroups && (examination.isInStep || node.inputs.attached.length);
    if (isInStep) found.push({ ...finding, holdsBack: false, isOfStep: true });
  }
  // A required object that is missing shows its errors on its fields.
  const isExplained = checks.faultyChildren && property.target && currentOf(node) == null && !draftOf(node);
  setFindings(node, isExplained ? NONE : found);
  updateFaults(node, !!obstacle?.isWrongType);
  // A server is not asked about a value that is already refused.
  updateAsks(node, checks.faultyChildren || found.some(({ isWarning }) => !isWarning) ? NONE : examination.unanswered);
}
