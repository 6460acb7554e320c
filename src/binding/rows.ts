import { isPlain } from '../model/objects.js';
import { arrangeAs, createRow } from './arrange.js';
import { change, settle } from './connector.js';
import { createValue, filled } from './draft.js';
import { pathOf, type Node } from './node.js';

function assertIndex(list: Node, index: number, limit: number): void {
  if (!Number.isInteger(index) || index < 0 || index >= limit) {
    throw new RangeError(
      `"${pathOf(list)}" has ${list.children.length} rows, so ${String(index)} is no position in it.`,
    );
  }
}

function rearrange(list: Node, splice: (rows: Node[]) => void): void {
  change(list, () => {
    const rows = [...list.children];
    splice(rows);
    arrangeAs(
      list,
      rows,
      rows.map((row) => row.seen),
    );
    settle(list);
  });
}

/** Adds a row. Without a value it is empty. */
export function insertRow(list: Node, index: number, value?: unknown): void {
  const element = list.property.element!;
  assertIndex(list, index, list.children.length + 1);
  // `onClick={append}` passes an event.
  if ((value as { nativeEvent?: unknown } | undefined)?.nativeEvent) value = undefined;
  if (value === undefined) value = element.target || element.element ? createValue(element) : element.empty;
  else if (element.target && isPlain(value)) {
    value = element.create ? Object.assign(element.create() as object, value) : filled(element.target(), value);
  }
  rearrange(list, (rows) => rows.splice(index, 0, createRow(list, value)));
}

export function removeRow(list: Node, index: number): void {
  assertIndex(list, index, list.children.length);
  rearrange(list, (rows) => rows.splice(index, 1));
}

export function moveRow(list: Node, from: number, to: number): void {
  for (const index of [from, to]) assertIndex(list, index, list.children.length);
  if (from !== to) rearrange(list, (rows) => rows.splice(to, 0, ...rows.splice(from, 1)));
}
