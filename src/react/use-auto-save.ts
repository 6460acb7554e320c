'use client';

import { useEffect, useMemo, useSyncExternalStore } from 'react';
import { controllerOf, createAutoSaver, type AutoSaveStatus } from '../binding/controller/index.js';
import { useBoundState, type AnyForm } from './use-bound-state.js';

/** What `useAutoSave` returns. */
export interface AutoSave {
  readonly status: AutoSaveStatus;
  /** What `onSubmit` threw, while the status is `'failed'`. */
  readonly error: unknown;
  /** Saves now, as for a Retry button. It resolves `true` when the changes are saved, or there were none. */
  readonly save: () => Promise<boolean>;
}

/** The second argument of `useAutoSave`. */
export interface AutoSaveOptions {
  /** The pause in milliseconds. Default: 1,000. */
  readonly delay?: number | undefined;
  /** `false` stops saving by itself. */
  readonly enabled?: boolean | undefined;
}

/** Calls `onSubmit` after each pause in which the form is valid and dirty. The user can go on typing undisturbed. */
export function useAutoSave(form: AnyForm, { delay = 1000, enabled = true }: AutoSaveOptions = {}): AutoSave {
  const controller = controllerOf(form.fields).form;
  const saver = useMemo(() => createAutoSaver(controller), [controller]);
  useEffect(() => (enabled ? saver.start(delay) : undefined), [saver, delay, enabled]);
  const status = useSyncExternalStore(controller.observe, saver.status, saver.status);
  const error = useBoundState(form, ({ submitError }) => submitError);
  return useMemo(
    () => ({ status, error: status === 'failed' ? error : undefined, save: saver.save }),
    [status, error, saver],
  );
}
