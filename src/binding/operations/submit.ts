import type { SubmitOptions } from '../bound-form.js';
import { leaveSubmitGroups, enterSubmitGroups } from '../checks/groups.js';
import { clearAllServerErrors } from '../checks/server-errors.js';
import { setTouched, show, showSummary } from '../display/visibility.js';
import type { Form, Node } from '../state.js';
import { converge, transact } from '../transaction/transaction.js';
import { closest, visitAll } from '../tree/nodes.js';
import { assignEdits } from '../values/assign.js';
import { foreignKeysOf, isPutAway } from '../values/current.js';
import { draftOf } from '../values/draft.js';
import { beginSending, endSending } from '../values/start.js';
import { awaitTurn, beginSubmission, send } from './submission.js';
import { validateNodes } from './validate.js';

/** The domain's value, for a caller who may keep it. */
export const valueOf = ({ values: { domain } }: Form): unknown => (domain.release ? domain.release() : domain.get());

const hasVariants = (node: Node): boolean =>
  !!node.checks.isOpen && !!node.property.target?.().discriminator && foreignKeysOf(node).length > 0;

/** Assigns every edit that is left, and says whether all is still valid: a setter may throw, or change a value. */
function assignAll(form: Form, isQuiet: boolean): boolean {
  const { root } = form;
  transact(form, () => {
    const edited: Node[] = [];
    const objects: Node[] = [];
    visitAll(root, (node) => {
      if (node.values.edit && !closest(node, isPutAway)) edited.push(node);
      if (hasVariants(node)) objects.push(node);
    });
    assignEdits(form, edited, objects);
    converge(form);
    if (isQuiet) return;
    form.tree.changed.forEach(show);
    if (root.checks.isFaulty) showSummary(form);
  });
  return !root.checks.isFaulty;
}

/** How a submit ended. It is `'overtaken'` when a reset, or for an autosave an edit, came while it waited for a check. */
export type SubmitResult = 'saved' | 'invalid' | 'rejected' | 'threw' | 'overtaken';

/** What only the library asks of a submit. */
export interface SubmitRequest extends SubmitOptions {
  /** Set for an autosave: it shows no error, counts as no submit, and leaves alone what is being typed. */
  readonly isQuiet?: boolean;
  /** Called when all is valid. That is before `submit` returns when nothing had to be waited for. */
  readonly onValid?: (() => void) | undefined;
  /** Called before anyone else hears that it has ended. */
  readonly onEnd?: (isSaved: boolean) => void;
}

/** Checks everything, assigns it, and calls `onSubmit`. No other submission may be running. */
export async function runSubmit(form: Form, request: SubmitRequest): Promise<SubmitResult> {
  const { root, operations } = form;
  const { epoch } = operations;
  const { isQuiet = false } = request;
  const { onFailure } = beginSubmission(form, isQuiet);
  let result: SubmitResult = 'invalid';
  try {
    if (!isQuiet) {
      operations.submitCount++;
      clearAllServerErrors(form);
      enterSubmitGroups(form, request);
    }
    const verdict = validateNodes(form, [root], { isQuiet });
    if ((verdict instanceof Promise ? await verdict : verdict) && assignAll(form, isQuiet)) {
      if (isQuiet) transact(form, () => clearAllServerErrors(form));
      beginSending(form);
      const isSaved = await send(form, 'onSubmit', valueOf(form), request, request.onValid);
      result = isSaved ? 'saved' : operations.isRejected ? 'rejected' : 'threw';
    } else if (operations.epoch !== epoch) result = 'overtaken';
  } finally {
    transact(form, () => {
      operations.submission = undefined;
      operations.hasSaved ||= result === 'saved';
      request.onEnd?.(result === 'saved');
      endSending(form, result === 'saved');
      leaveSubmitGroups(form, result === 'invalid');
      if (result !== 'saved') for (const redo of onFailure) redo();
      else if (!isQuiet) visitAll(root, (node) => setTouched(node, node.values.isEdited));
    });
  }
  return result;
}

/** A submit that the user asked for. */
export async function submit(form: Form, request: SubmitRequest): Promise<boolean> {
  const turn = awaitTurn(form);
  if (!(turn instanceof Promise ? await turn : turn)) return false;
  const result = await runSubmit(form, request);
  if (result === 'invalid' || result === 'rejected') form.events.submitRefused?.();
  return result === 'saved';
}

/** Hands the draft to `onSaveDraft`, valid or not. The start stays, since text that does not parse is not in it. */
export async function saveDraft(form: Form, request: SubmitOptions): Promise<boolean> {
  const turn = awaitTurn(form);
  if (!(turn instanceof Promise ? await turn : turn)) return false;
  beginSubmission(form, false);
  try {
    transact(form, () => visitAll(form.root, ({ inputs }) => inputs.attached.forEach((input) => input.pull?.())));
    return await send(form, 'onSaveDraft', draftOf(form.root), request);
  } finally {
    transact(form, () => (form.operations.submission = undefined));
  }
}
