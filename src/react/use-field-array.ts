'use client';

import { useMemo } from 'react';
import { rowActionsOf, type FieldController } from '../binding/controller/index.js';
import type { Draft, Field, FieldRef } from '../binding/index.js';
import { useCommitEffect } from './commit-effect.js';
import { formatOf } from './control.js';
import { listOf } from './list-field.js';
import { viewOf } from './page.js';
import { useStore } from './use-store.js';

/** One row of a list. Both members stay the same as the row moves. */
export interface Row<T> {
  readonly key: string;
  readonly field: FieldRef<T>;
}

/** What `useFieldArray` returns. A row that is added without a value is empty. */
export interface FieldArray<T> {
  readonly rows: readonly Row<T>[];
  readonly append: (value?: Draft<T>) => void;
  readonly insert: (index: number, value?: Draft<T>) => void;
  /** Takes a position, or a row's `field`, so that a row in `memo` needs no index. */
  readonly remove: (row: number | Field<T>) => void;
  readonly move: (from: number, to: number) => void;
}

const rowOf = (row: FieldController): object => (viewOf(row).row ??= { key: `${row.steadyKey}`, field: row.ref });

/** The rows of a list or set. The component renders again only when rows are added, removed or moved. */
export function useFieldArray<T>(field: Field<readonly T[] | ReadonlySet<T>>): FieldArray<NonNullable<T>> {
  const list = listOf(field, 'useFieldArray');
  const arrangement = useStore(list.store, (state) => state.arrangement);
  useCommitEffect(() => {
    // With no rows it submits what a multiple select does with no choice.
    const detach = list.attach({ options: {}, blank: formatOf(list, 'select').blank, isLayout: true });
    list.update();
    return detach;
  }, [list]);
  const actions = useMemo(() => rowActionsOf(list), [list]);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the arrangement says when the children have changed
  return useMemo(() => ({ rows: list.children().map(rowOf), ...actions }), [arrangement, actions]) as never;
}
