import type { KnownDomain } from '../../domain/domain.js';
import { ownCopy } from '../../domain/own-copy.js';
import { equal } from '../../model/equal.js';
import { delayAsks, forgetAnswers } from '../checks/async-checks.js';
import { setStepGroups } from '../checks/groups.js';
import { clearOutdatedServerErrors } from '../checks/server-errors.js';
import { hide, keepLook } from '../display/visibility.js';
import { collectAdditions } from '../inputs/attachments.js';
import type { Form } from '../state.js';
import { forget } from '../transaction/forget.js';
import { converge, transact } from '../transaction/transaction.js';
import { markAllStale } from '../tree/marks.js';
import { visitAll } from '../tree/nodes.js';
import { filled } from '../values/containers.js';
import { discardEdit } from '../values/edits.js';
import { keepEdits, redoAsSent, type KeptEdit } from '../values/kept-edits.js';
import { takeValue } from '../values/read-domain.js';
import { startFromDomain, writeData, writeStartOfChildren } from '../values/start.js';
import { replaceDomain } from '../values/watching.js';

/** Lets `change` work on the domain, and makes the result the start. No edit may be left when it is called. */
function restart(form: Form, change: () => void): void {
  visitAll(form.root, markAllStale);
  change();
  takeValue(form.root, form.values.domain.get(), 'form');
  converge(form);
  startFromDomain(form);
}

function redo(edit: KeptEdit): void {
  const { node } = edit;
  edit.redo();
  if (node.values.edit && !node.values.isTyping) delayAsks(node, 0);
}

/** An edit that a running save has sent counts as saved, unless that save fails. */
function redoUnlessSaved(edit: KeptEdit): void {
  const { form, values } = edit.node;
  if (edit.isSent) form.operations.submission?.onFailure.push(() => values.isEdited || redo(edit));
  else redo(edit);
}

/** Starts afresh, as a new form would. */
function startOver(form: Form, change: () => void, keepsEdits?: boolean): void {
  const { root, operations } = form;
  transact(form, () => {
    const kept = keepsEdits ? keepEdits(form) : [];
    const looks = kept.map(({ node }) => keepLook(node));
    visitAll(root, (node) => {
      forget(node);
      forgetAnswers(node);
      collectAdditions(node);
    });
    restart(form, change);
    // A row that comes back may have been left with its errors showing.
    visitAll(root, hide);
    if (!keepsEdits) operations.submission?.onFailure.splice(0);
    kept.forEach(redoUnlessSaved);
    for (const restoreLook of looks) restoreLook();
    setStepGroups(form, undefined);
    operations.hasSaved = false;
    operations.epoch++;
    operations.submitCount = 0;
    operations.submitError = undefined;
  });
}

function load(form: Form, data: unknown): void {
  if (form.values.domain.release) replaceDomain(form, ownCopy(filled(form.model, data)));
  else writeData(form.root, data);
}

/** Goes back to the start, or makes `data` the start. */
export function reset(form: Form, data: unknown, keepsEdits?: boolean): void {
  startOver(form, () => (data ? load(form, data) : writeStartOfChildren(form.root)), keepsEdits);
}

/** Binds to another domain, and starts fresh. */
export const bind = (form: Form, domain: KnownDomain): void => startOver(form, () => replaceDomain(form, domain));

/**
 * Makes newer data the start: `data`, or else what the domain holds now. The user does not notice, beyond the fields
 * that they have left alone: edits, errors and a running submit all stay.
 */
export function rebase(form: Form, data?: unknown): void {
  transact(form, () => {
    const kept = keepEdits(form);
    visitAll(form.root, discardEdit);
    restart(form, () => data && load(form, data));
    for (const edit of kept) {
      // Data that was fetched before a running save arrived says nothing of what that has sent.
      if (edit.isSent && equal(edit.node.values.base, edit.start)) redoAsSent(edit);
      else redoUnlessSaved(edit);
    }
    clearOutdatedServerErrors(form);
  });
}
