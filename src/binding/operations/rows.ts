import type { Node } from '../state.js';
import { transactOn } from '../transaction/transaction.js';
import { pathOf } from '../tree/paths.js';
import { createItem } from '../values/containers.js';
import { createRow } from '../values/read-domain.js';
import { editRows } from '../values/rows.js';
import { beginChange, settle } from './edit.js';

function assertIndex(list: Node, index: number, limit: number): void {
  if (Number.isInteger(index) && index >= 0 && index < limit) return;
  throw new RangeError(`"${pathOf(list)}" has ${list.children.length} rows, so ${String(index)} is no position in it.`);
}

const withRow = (rows: readonly Node[], index: number, row: Node): Node[] => [
  ...rows.slice(0, index),
  row,
  ...rows.slice(index),
];

const withoutRow = (rows: readonly Node[], index: number): Node[] => rows.filter((_, at) => at !== index);

/** Gives a list the rows that `order` makes of its present ones. */
export function rearrange(list: Node, order: (rows: readonly Node[]) => Node[]): void {
  transactOn(list, () => {
    beginChange(list);
    editRows(list, order(list.children));
    settle(list);
  });
}

/** Adds a row. Without a value it is empty. */
export function insertRow(list: Node, index: number, value?: unknown): void {
  assertIndex(list, index, list.children.length + 1);
  const item = createItem(list.property.element!, value);
  rearrange(list, (rows) => withRow(rows, index, createRow(list, item)));
}

export function removeRow(list: Node, index: number): void {
  assertIndex(list, index, list.children.length);
  rearrange(list, (rows) => withoutRow(rows, index));
}

/** A second click may come before the row has left the page. */
export function removeOwnRow(list: Node, row: Node): void {
  if (row.parent !== list) throw new RangeError(`"${pathOf(row)}" is no row of "${pathOf(list)}".`);
  if (!row.isRemoved) removeRow(list, row.key as number);
}

export function moveRow(list: Node, from: number, to: number): void {
  for (const index of [from, to]) assertIndex(list, index, list.children.length);
  if (from !== to) rearrange(list, (rows) => withRow(withoutRow(rows, from), to, rows[from]!));
}
