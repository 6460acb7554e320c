import { useInsertionEffect, useRef } from 'react';
import type { FormController } from '../binding/controller/index.js';
import { useCommitEffect } from './commit-effect.js';
import { watchForReplacedSubmit } from './mistakes.js';
import { holdErrorsUnderPointer } from './pointer-hold.js';

/**
 * Connects a form while its component is on screen, and aborts its work when that unmounts. `<Activity>` and Suspense
 * end layout effects when they only hide a component, but leave insertion effects alone. That tells the two apart.
 */
export function useConnection(form: FormController): void {
  const life = useRef({ isMounted: false, isShown: false });
  useInsertionEffect(() => {
    const state = life.current;
    state.isMounted = true;
    return () => {
      state.isMounted = false;
      // Nothing may render in answer to an insertion effect.
      if (!state.isShown) queueMicrotask(form.abort);
    };
  }, [form]);
  useCommitEffect(() => {
    const state = life.current;
    state.isShown = true;
    form.connect();
    const stopHolding = holdErrorsUnderPointer(form);
    const stopWatching = process.env.NODE_ENV === 'production' ? undefined : watchForReplacedSubmit(form);
    return () => {
      state.isShown = false;
      stopWatching?.();
      stopHolding();
      form.disconnect();
      if (!state.isMounted) form.abort();
    };
  }, [form]);
}
