import { usesOwnChecks } from '../model/features.js';
import { batch, converge } from './batch.js';
import { checkScope } from './check-scope.js';
import { commit } from './commit.js';
import type { Core } from './core.js';
import { visitAll, type Node } from './node.js';
import { markStart } from './reset.js';
import { setErrors } from './server-errors.js';

/** Moves the focus to the errors. */
export const pointOut = (form: Core): void => (form.focusSummary ?? form.focus)?.();

/** The domain's value, for a caller who may keep it. */
export const valueOf = ({ domain }: Core): unknown => (domain.release ? domain.release() : domain.get());

/** Assigns what a buffered form holds. A setter may throw, or make a valid value invalid. */
function commitAll(form: Core): boolean {
  const { root } = form;
  batch(form, () => {
    const edited: Node[] = [];
    visitAll(root, (node) => node.edit && edited.push(node));
    commit(form, edited);
    converge(form);
    for (const node of form.changed) node.shown = true;
    form.summarised ||= root.faulty;
  });
  return !root.faulty;
}

/** Runs a submit. `onValid` is called before it returns when nothing had to be waited for. */
export async function submit(form: Core, onValid?: () => void): Promise<boolean> {
  if (form.submission) return false;
  const { root, epoch } = form;
  const { signal } = (form.submission = new AbortController());
  const sent: NonNullable<Core['sent']> = new Map();
  let isSaved = false;
  let isRefused = true;
  form.submitCount++;
  form.submitError = undefined;
  try {
    setErrors(form, []);
    const verdict = checkScope(form, [root]);
    if ((usesOwnChecks && verdict instanceof Promise ? await verdict : verdict) && commitAll(form)) {
      form.sent = sent;
      onValid?.();
      try {
        await form.options.onSubmit?.(valueOf(form), { form: form.api, signal });
        isSaved = !form.rejected;
      } catch (error) {
        form.submitError = error;
      }
      isRefused = form.rejected!;
    } else if (usesOwnChecks) isRefused = form.epoch === epoch;
  } finally {
    batch(form, () => {
      form.submission = form.sent = undefined;
      if (!isSaved) return;
      visitAll(root, (node) => {
        markStart(node, ...(sent.get(node) ?? []));
        node.touched = node.edited = sent.has(node);
      });
    });
  }
  if (isRefused) pointOut(form);
  return isSaved;
}
