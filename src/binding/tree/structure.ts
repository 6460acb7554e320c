import type { Key } from '../../model/objects.js';
import type { Property } from '../../model/property.js';
import { NONE, type Node } from '../state.js';
import { markStale } from './marks.js';
import { createNode, visitAll } from './nodes.js';

/** Gives an object or a map another child. */
export function addChild(parent: Node, key: Key, property: Property): Node {
  const child = createNode(parent.form, parent, key, property);
  if (!parent.named) parent.children = [];
  (parent.named ??= new Map()).set(key, child);
  parent.children.push(child);
  return child;
}

/** A node for a new row. `setRows` gives it its place. */
export function createRowNode(list: Node): Node {
  const row = createNode(list.form, list, -1, list.property.element!);
  row.rowKey = list.rowCount = (list.rowCount ?? -1) + 1;
  return row;
}

function remove(top: Node): void {
  visitAll(top, (node) => (node.isRemoved = true));
  top.form.tree.removed.push(top);
}

function revive(row: Node): void {
  visitAll(row, (node) => {
    node.isRemoved = false;
    node.isAllStale = true;
  });
  markStale(row);
}

/** Makes these the rows of a list. A row that was removed earlier may come back. */
export function setRows(list: Node, rows: Node[]): void {
  const kept = new Set(rows);
  for (const row of list.children) if (!kept.has(row)) remove(row);
  rows.forEach((row, index) => {
    if (row.isRemoved) revive(row);
    if (row.key !== index) list.form.tree.moved.push(row);
    row.key = index;
  });
  list.children = rows;
}

/** Gives a node the property that another variant has by its name. */
export function setProperty(node: Node, property: Property): void {
  node.property = property;
}

/** Removes all children of a node, and gives it those that it had earlier, or none. */
export function replaceChildren(node: Node, earlier?: Pick<Node, 'children' | 'named'>): void {
  node.children.forEach(remove);
  node.children = earlier?.children ?? NONE;
  node.named = earlier?.named;
  node.children.forEach(revive);
}
