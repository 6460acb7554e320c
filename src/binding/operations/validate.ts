import type { Group } from '../../model/group.js';
import { delayAsks, hurryAsks } from '../checks/async-checks.js';
import { errorsOn, isBlocking } from '../checks/findings.js';
import { followRegistrations, setStepGroups } from '../checks/groups.js';
import { setTouched, show, showSummary } from '../display/visibility.js';
import { attempt } from '../log.js';
import type { Form, Node } from '../state.js';
import { converge, nextTransaction, transact } from '../transaction/transaction.js';
import { markChanged, markStale } from '../tree/marks.js';
import { closest, visitAll } from '../tree/nodes.js';
import { createValue } from '../values/containers.js';
import { currentOf, isPutAway } from '../values/current.js';
import { isAbsent } from '../values/draft.js';
import { forgetThrown, setEdit, stopTyping } from '../values/edits.js';
import { refresh } from './configure.js';

/** How to check some nodes. */
export interface Validation {
  /** The groups of a step. Default: the form's own. */
  readonly groups?: readonly Group[] | undefined;
  /** Shows nothing, and leaves alone the text that is being typed. */
  readonly isQuiet?: boolean | undefined;
  /** Set after a wait for async checks, so that one which was rejected meanwhile is not asked again. */
  readonly isRetry?: boolean;
}

/** An untouched checkbox stands for `false`, and a group of them for `[]`, unless their optional object is absent. */
function assignBlank(node: Node): void {
  const { blank } = node.inputs;
  if (blank === undefined || currentOf(node) != null || node.values.isReadOnly || node.values.edit?.failure) return;
  if (closest(node, isPutAway) || closest(node.parent, (above) => isAbsent(above) && !above.checks.isOpen)) return;
  const made = blank && attempt(node.form, 'A createWith function', () => createValue(node.property));
  setEdit(node, { value: made ?? [] });
}

function prepare(node: Node, { isQuiet, isRetry }: Validation): void {
  if (!isQuiet) {
    for (const input of node.inputs.attached) input.pull?.();
    stopTyping(node);
  }
  assignBlank(node);
  forgetThrown(node);
  if (isRetry) delayAsks(node, 0);
  else hurryAsks(node);
  markChanged(node);
  if (node.checks.isVolatile || node.values.edit) markStale(node);
}

/** Settles all text in some nodes, and shows their errors. */
function checkNow(form: Form, scope: readonly Node[], how: Validation): boolean | 'pending' {
  const { groups, isQuiet } = how;
  const visit = (each: (node: Node) => void): void => scope.forEach((top) => visitAll(top, each));
  let isValid = true;
  let isPending = false;
  transact(form, () => {
    // A domain that changes in place may have done so unseen, and what is sent must be what was checked.
    if (!form.values.domain.immutable) {
      refresh(form);
      converge(form);
    }
    if (!isQuiet) setStepGroups(form, groups);
    followRegistrations(form);
    visit((node) => prepare(node, how));
    converge(form);
    visit((node) => {
      const isBroken = errorsOn(node).some(groups ? ({ isOfStep }) => isOfStep : isBlocking);
      const isAsking = form.checks.asking.has(node);
      if (isBroken) isValid = false;
      if (isAsking) isPending = true;
      if (isQuiet || (groups && !isBroken && !isAsking)) return;
      show(node);
      setTouched(node, true);
    });
    if (!isValid && !isQuiet) showSummary(form);
  });
  return isValid && isPending ? 'pending' : isValid;
}

async function checkAfterAnswers(form: Form, scope: readonly Node[], how: Validation): Promise<boolean> {
  const { epoch } = form.operations;
  const { revision } = form.values;
  do await nextTransaction(form);
  while ([...form.checks.asking].some((node) => closest(node, (at) => scope.includes(at))));
  const isOvertaken = form.operations.epoch !== epoch || (how.isQuiet && form.values.revision !== revision);
  // The user may have typed on, so everything is settled again.
  return !isOvertaken && validateNodes(form, scope, { ...how, isRetry: true });
}

/** Checks some nodes and all that they hold. The verdict is a promise only when async checks decide it. */
export function validateNodes(form: Form, scope: readonly Node[], how: Validation): boolean | Promise<boolean> {
  const verdict = checkNow(form, scope, how);
  return verdict === 'pending' ? checkAfterAnswers(form, scope, how) : verdict;
}
