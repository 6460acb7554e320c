import { useState, useSyncExternalStore } from 'react';
import type { FieldController } from '../../binding/controller/index.js';

/** State that goes back to its start when the form is reset. */
export function useUntilReset<S>({ form }: FieldController, start: S): [S, (state: S) => void] {
  const read = (): number => form.resetCount;
  const resetCount = useSyncExternalStore(form.observe, read, read);
  const [held, hold] = useState({ state: start, resetCount });
  return [held.resetCount === resetCount ? held.state : start, (state) => hold({ state, resetCount: read() })];
}
