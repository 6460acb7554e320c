import { createStore, type StoreApi } from 'zustand/vanilla';
import { shallowEqual } from '../../model/equal.js';
import type { FormState } from '../bound-form.js';
import type { Form, Node } from '../state.js';

/** The nodes that show an error, in the order of the model. */
export const showingNodes = (form: Form): Node[] => [...form.display.showing].sort((a, b) => a.serial - b.serial);

function stateOf(form: Form, before?: FormState): FormState {
  const { root, display, operations } = form;
  const isListKnown = before && !display.isListStale;
  const listed = isListKnown ? before.violations : showingNodes(form).flatMap((node) => node.display.violations);
  display.isListStale = false;
  return {
    dirty: root.values.isDirty,
    valid: !root.checks.isFaulty,
    validating: form.checks.asking.size > 0,
    submitting: operations.submission?.isQuiet === false || !!operations.isSubmitQueued,
    submitCount: operations.submitCount,
    submitError: operations.submitError,
    violations: before && shallowEqual(listed, before.violations) ? before.violations : listed,
  };
}

/** The store of the whole form. Until someone asks for it, no list of errors is kept. */
export const formStoreOf = (form: Form): StoreApi<FormState> =>
  (form.display.store ??= createStore(() => stateOf(form)));

export function publishForm(form: Form): void {
  const { display } = form;
  const { store } = display;
  if (!display.showing.size && !display.frozen) display.isSummarised = false;
  if (!store) return;
  const state = stateOf(form, store.getState());
  if (!shallowEqual(state, store.getState())) store.setState(state, true);
}
