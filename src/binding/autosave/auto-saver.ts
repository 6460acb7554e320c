import type { FormController } from '../controller/controller.js';
import { nodeOf } from '../controller/field-controller.js';
import { logOnce } from '../log.js';
import { runSubmit } from '../operations/submit.js';
import { nextTransaction, observe } from '../transaction/transaction.js';

/** `'pending'` and `'invalid'` both mean unsaved changes: the first are about to be saved, and the second cannot be. */
export type AutoSaveStatus = 'idle' | 'pending' | 'invalid' | 'saving' | 'saved' | 'failed';

/** Submits a form quietly after each pause in its changes. */
export interface AutoSaver {
  /** Starts to follow the form, and returns the function that stops that. */
  readonly start: (delay: number) => () => void;
  /** It may change whenever the form does. */
  readonly status: () => AutoSaveStatus;
  /** Saves now, or as soon as a running save has ended. It resolves `true` when no change is left unsaved. */
  readonly save: () => Promise<boolean>;
}

export function createAutoSaver(controller: FormController): AutoSaver {
  const { form } = nodeOf(controller.root.ref);
  const { root, operations, values } = form;
  /** The revision that was last sent, and what became of it. */
  let sent: { readonly revision: number; isSaved?: boolean } | undefined;
  const lastAttempt = (): typeof sent => (sent?.revision === values.revision ? sent : undefined);

  function status(): AutoSaveStatus {
    if (operations.submission?.isQuiet) return 'saving';
    if (!root.values.isDirty) return operations.hasSaved ? 'saved' : 'idle';
    // A server may have tidied a text that is still being typed. That is no reason to send it again.
    if (lastAttempt()) return lastAttempt()!.isSaved === false ? 'failed' : 'saved';
    return root.checks.isFaulty ? 'invalid' : 'pending';
  }

  async function save(): Promise<boolean> {
    while (operations.submission || operations.isSubmitQueued) await nextTransaction(form);
    if (!root.values.isDirty) return true;
    const onValid = (): void => void (sent = { revision: values.revision });
    const onEnd = (isSaved: boolean): void => void (sent && (sent.isSaved ??= isSaved));
    return (await runSubmit(form, { isQuiet: true, onValid, onEnd })) === 'saved';
  }

  function start(delay: number): () => void {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let { revision } = values;
    const schedule = (): void => {
      const isDue = status() === 'pending' && !operations.submission;
      if (!isDue || revision !== values.revision) {
        clearTimeout(timer);
        timer = undefined;
      }
      ({ revision } = values);
      if (isDue) timer ??= setTimeout(() => void save(), delay);
    };
    if (process.env.NODE_ENV !== 'production' && !operations.options.onSubmit) {
      logOnce(form, 'useAutoSave calls onSubmit, and this form has none. Give one to useBoundForm.');
    }
    const stop = observe(form, schedule);
    schedule();
    return () => {
      stop();
      clearTimeout(timer);
    };
  }

  return { start, status, save };
}
