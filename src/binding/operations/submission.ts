// What a submit, an autosave and the save of a draft share. Only one of them runs at a time.
import type { SubmitContext, SubmitOptions } from '../bound-form.js';
import { logThrown } from '../log.js';
import type { Form, Submission } from '../state.js';
import { nextTransaction, transact } from '../transaction/transaction.js';
import { setErrors } from './set-errors.js';

/** Whether what the user asks for may start: now, never, or once an autosave that they cannot know of has ended. */
export function awaitTurn(form: Form): boolean | Promise<boolean> {
  const { operations } = form;
  const { submission } = operations;
  if (operations.isSubmitQueued || submission?.isQuiet === false) return false;
  if (!submission) return true;
  transact(form, () => (operations.isSubmitQueued = true));
  return (async () => {
    while (operations.submission) await nextTransaction(form);
    if (!submission.abort.signal.aborted) return true;
    transact(form, () => (operations.isSubmitQueued = false));
    return false;
  })();
}

export function beginSubmission({ operations }: Form, isQuiet: boolean): Submission {
  operations.isSubmitQueued = operations.isRejected = false;
  operations.submitError = undefined;
  return (operations.submission = { abort: new AbortController(), isQuiet, onFailure: [] });
}

/** Hands a value to the application, and says whether that neither threw nor set errors. */
export async function send(
  form: Form,
  name: 'onSubmit' | 'onSaveDraft',
  value: unknown,
  { submitter = null }: SubmitOptions,
  onValid?: () => void,
): Promise<boolean> {
  const { operations } = form;
  const { signal } = operations.submission!.abort;
  const context: SubmitContext<unknown> = { form: form.api, signal, submitter };
  try {
    const made = name === 'onSubmit' && form.model.outputOf?.(value, operations.context.settings);
    const output = made instanceof Promise ? await made : made;
    if (output && output.violations.length) {
      setErrors(form, output.violations);
      return false;
    }
    onValid?.();
    await operations.options[name]?.((output ? output.value : value) as object, context);
    return !operations.isRejected;
  } catch (error) {
    if (process.env.NODE_ENV !== 'production' && !signal.aborted) logThrown(form, `${name} (${String(error)})`, error);
    operations.submitError = error;
    return false;
  }
}
