'use client';

import { nodeOf, type Field } from '../binding/field-ref.js';
import { storeOf } from '../binding/field-state.js';
import { useStore } from './use-store.js';

/** The draft value of a field. It follows each keystroke that parses, valid or not. */
export function useValue<T>(field: Field<T>): T | null {
  return useStore(storeOf(nodeOf(field), true), (state) => state.value as T | null);
}
