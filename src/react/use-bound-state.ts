'use client';

import { useState } from 'react';
import { controllerOf } from '../binding/controller/index.js';
import type { Field, FormState } from '../binding/index.js';
import { shallowEqual } from '../model/equal.js';
import { isPlain } from '../model/objects.js';
import { useStore } from './use-store.js';

/** Any form, whatever its type. */
export interface AnyForm {
  readonly fields: Field<unknown>;
}

type Selector = (state: FormState) => unknown;

/** Remembers the last selection, so that a selector may build a new object or array. */
function createMemory(): (state: FormState, selector: Selector) => unknown {
  let last: [state?: FormState, selector?: Selector, result?: unknown] = [];
  return (state, selector) => {
    if (last[0] === state && last[1] === selector) return last[2];
    const result = selector(state);
    const isSame = (isPlain(result) || Array.isArray(result)) && shallowEqual(result, last[2]);
    return (last = [state, selector, isSame ? last[2] : result])[2];
  };
}

/** A part of the form's state. The component renders again only when that part changes, compared shallowly. */
export function useBoundState<R = FormState>(form: AnyForm, selector?: (state: FormState) => R): R {
  const [remember] = useState(createMemory);
  const { store } = controllerOf(form.fields).form;
  return useStore(store, (state) => (selector ? remember(state, selector) : state)) as R;
}
