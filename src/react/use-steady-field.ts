'use client';

import { useState } from 'react';
import { controllerOf } from '../binding/controller/index.js';
import type { Field } from '../binding/index.js';
import { useCommitEffect } from './commit-effect.js';
import { Renamer } from './renaming.js';
import { useBinding, type FieldBinding, type UseFieldOptions } from './use-field.js';
import { useStore } from './use-store.js';

/**
 * `useField` for a control that hands its `name` to elements, and shows no path. When its row moves, those elements are
 * renamed in place and the component does not render. That needs a `<form>` around an element with the field's `id`.
 * A group of radios renders all the same.
 */
export function useSteadyField<T>(reference: Field<T>, options?: UseFieldOptions<NoInfer<T>>): FieldBinding<T> {
  const field = controllerOf(reference);
  const [renamer] = useState(() => new Renamer());
  useStore(field.valueStore, (state) => renamer.versionOf(state));
  const state = field.valueStore.getState();
  const binding = useBinding<T>(field, state, options);
  const { id, name } = binding.inputProps;
  useCommitEffect(() => renamer.follow({ field, id, path: state.path, name }));
  return binding;
}
