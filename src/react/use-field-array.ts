'use client';

import { useMemo } from 'react';
import type { Draft } from '../binding/bound-form.js';
import { addControl, updateControls } from '../binding/controls.js';
import { nodeOf, refOf, type Field, type FieldRef } from '../binding/field-ref.js';
import { storeOf } from '../binding/field-state.js';
import { hasRows, NONE, pathOf, type Node } from '../binding/node.js';
import { insertRow, moveRow, removeRow } from '../binding/rows.js';
import { useCommitEffect } from './commit-effect.js';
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
  readonly remove: (index: number) => void;
  readonly move: (from: number, to: number) => void;
}

const known = /* @__PURE__ */ new WeakMap<Node, Row<never>>();

const rowOf = (node: Node): Row<never> =>
  known.get(node) ?? known.set(node, { key: `${node.rowKey}`, field: refOf(node) }).get(node)!;

function listOf(field: Field<unknown>): Node {
  const node = nodeOf(field);
  if (hasRows(node)) return node;
  throw new TypeError(`useFieldArray needs a list or a set, but "${pathOf(node)}" is a ${node.property.kind}.`);
}

/** The rows of a list or set. The component renders again only when rows are added, removed or moved. */
export function useFieldArray<T>(field: Field<readonly T[] | ReadonlySet<T>>): FieldArray<NonNullable<T>> {
  const list = listOf(field);
  const nodes = useStore(storeOf(list), (state) => state.rows);
  useCommitEffect(() => {
    const remove = addControl(list, { options: {}, blank: NONE });
    updateControls(list);
    return remove;
  }, [list]);
  const actions = useMemo(
    () => ({
      append: (value?: unknown) => insertRow(list, list.children.length, value),
      insert: (index: number, value?: unknown) => insertRow(list, index, value),
      remove: (index: number) => removeRow(list, index),
      move: (from: number, to: number) => moveRow(list, from, to),
    }),
    [list],
  );
  return useMemo(() => ({ rows: nodes.map(rowOf), ...actions }), [nodes, actions]) as never;
}
