'use client';

import { controllerOf } from '../binding/controller/index.js';
import type { Field } from '../binding/index.js';
import { useStore } from './use-store.js';

/** The draft value of a field. It follows each keystroke that parses, valid or not. */
export function useValue<T>(field: Field<T>): T | null {
  return useStore(controllerOf(field).valueStore, (state) => state.value as T | null);
}
