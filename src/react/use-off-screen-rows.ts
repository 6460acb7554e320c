'use client';

import { controllerOf } from '../binding/controller/index.js';
import type { Field } from '../binding/index.js';
import { useCommitEffect } from './commit-effect.js';
import { offerRows } from './off-screen-rows.js';

/**
 * For a virtual or paged list. `showRow` must put the row at an index on the page. A refused submit, and a link in the
 * error summary, call it and then focus the row's invalid input.
 */
export function useOffScreenRows<T>(
  field: Field<readonly T[] | ReadonlySet<T>>,
  showRow: (index: number) => void,
): void {
  const list = controllerOf(field);
  if (!list.hasRows) {
    throw new TypeError(`useOffScreenRows needs a list or a set, but "${list.path}" is a ${list.property.kind}.`);
  }
  useCommitEffect(() => offerRows(list, showRow), [list, showRow]);
}
