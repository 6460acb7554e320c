import { createStore, type StoreApi } from 'zustand/vanilla';
import { usesOwnChecks } from '../model/features.js';
import type { FormState } from './bound-form.js';
import type { Core } from './core.js';
import { shallowEqual } from './equal.js';
import type { Node } from './node.js';

/** The nodes that show an error, in the order of the model. */
export const showingNodes = (form: Core): Node[] => [...form.showing].sort((a, b) => a.serial - b.serial);

function stateOf(form: Core, before?: FormState): FormState {
  const listed = before && !form.listChanged ? before.violations : showingNodes(form).flatMap((n) => n.violations);
  form.listChanged = false;
  return {
    dirty: form.root.dirty,
    valid: !form.root.faulty,
    validating: usesOwnChecks ? form.asking.size > 0 : false,
    submitting: !!form.submission,
    submitCount: form.submitCount,
    submitError: form.submitError,
    violations: before && shallowEqual(listed, before.violations) ? before.violations : listed,
  };
}

/** The store of the whole form. Until someone asks for it, no list of errors is kept. */
export const formStore = (form: Core): StoreApi<FormState> => (form.store ??= createStore(() => stateOf(form)));

export function publishForm(form: Core): void {
  const before = form.store?.getState();
  const state = before && stateOf(form, before);
  if (!form.showing.size && !form.deferred) form.summarised = false;
  if (!shallowEqual(state, before)) form.store!.setState(state!, true);
}
