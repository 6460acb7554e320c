'use client';

import { nodeOf, type Field } from '../binding/field-ref.js';
import { valueStoreOf } from '../binding/field-state.js';
import { useStore } from './use-store.js';

/** The draft value of a field. It follows each keystroke that parses, valid or not. */
export function useValue<T>(field: Field<T>): T | null {
  return useStore(valueStoreOf(nodeOf(field)), (state) => state.value as T | null);
}
