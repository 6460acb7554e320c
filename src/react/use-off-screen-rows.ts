'use client';

import type { Field } from '../binding/index.js';
import { useCommitEffect } from './commit-effect.js';
import { listOf } from './list-field.js';
import { offerRows } from './off-screen-rows.js';

/**
 * For a virtual or paged list. `showRow` must put the row at an index on the page. A refused submit, and a link in the
 * error summary, call it and then focus the row's invalid input.
 */
export function useOffScreenRows<T>(
  field: Field<readonly T[] | ReadonlySet<T>>,
  showRow: (index: number) => void,
): void {
  const list = listOf(field, 'useOffScreenRows');
  useCommitEffect(() => offerRows(list, showRow), [list, showRow]);
}
