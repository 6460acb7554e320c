import { usesBlanks, usesCollections, usesGroups, usesNesting, usesOwnChecks } from '../model/features.js';
import type { Group } from '../model/group.js';
import { countRegistrations } from '../registry/registry.js';
import { hurryChecks } from './async-checks.js';
import { batch, converge } from './batch.js';
import { refresh, renew } from './configure.js';
import { put } from './connector.js';
import type { Core } from './core.js';
import { createValue, isAbsent } from './draft.js';
import { errorsOf } from './findings.js';
import { currentOf, enqueue, someUp, visitAll, type Node } from './node.js';

function prepare(node: Node, isRetry: boolean | undefined): void {
  const { blank } = node;
  for (const control of node.controls) control.pull?.();
  if (usesBlanks && blank !== undefined && currentOf(node) == null && !node.readOnly) {
    const isWanted = !(usesNesting && someUp(node.parent, (above) => isAbsent(above) && !above.open));
    if (isWanted) put(node, { value: usesCollections ? blank && createValue(node.property) : blank });
  }
  if (usesOwnChecks) {
    if (!isRetry) hurryChecks(node);
    node.due = 0;
  }
  if (node.edit) node.edit.thrown = undefined;
  node.typing = false;
  node.form.changed.add(node);
  if (node.volatile || node.edit) enqueue(node);
}

async function awaitAnswers(form: Core, scope: readonly Node[]): Promise<void> {
  do await new Promise<void>((resolve) => form.calls.push(resolve));
  while ([...form.asking].some((node) => someUp(node, (at) => scope.includes(at))));
}

/**
 * Settles all text in some nodes and shows their errors. The verdict is a promise only when async checks decide it.
 * The user may type on while they run, so everything is settled again after each wait.
 */
export function checkScope(
  form: Core,
  scope: readonly Node[],
  groups?: readonly Group[],
  isRetry?: boolean,
): boolean | Promise<boolean> {
  const visit = (each: (node: Node) => void): void => scope.forEach((top) => visitAll(top, each));
  const isStep = usesGroups ? groups : undefined;
  let isValid = true;
  let isPending = false;
  batch(form, () => {
    // A domain that changes in place may have done so unseen, and what is sent must be what was checked.
    if (!form.domain.immutable) {
      refresh(form);
      converge(form);
    }
    if (usesGroups && (groups || form.step)) enqueue(form.root, true);
    if (usesGroups) form.step = groups;
    if (usesOwnChecks && form.registrations !== countRegistrations()) renew(form);
    visit((node) => prepare(node, isRetry));
    converge(form);
    visit((node) => {
      const isBroken = isStep ? errorsOf(node).some((finding) => finding.step) : errorsOf(node).length;
      const isAsking = usesOwnChecks ? form.asking.has(node) : undefined;
      if (!isStep || isBroken || isAsking) node.shown = node.touched = true;
      if (isBroken) isValid = false;
      if (isAsking) isPending = true;
    });
    form.summarised ||= !isValid;
  });
  if (!usesOwnChecks || !isValid || !isPending) return isValid;
  const { epoch } = form;
  return awaitAnswers(form, scope).then(() => form.epoch === epoch && checkScope(form, scope, groups, true));
}
