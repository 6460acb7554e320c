import type { Entry } from '../model/collection.js';
import { abortChecks } from './async-checks.js';
import { begin, release } from './children.js';
import { put } from './connector.js';
import { listOf } from './draft.js';
import { setFindings } from './findings.js';
import { enqueue, invalidate, Node, NONE, pathOf, someUp, visitAll } from './node.js';
import { movesStart, sync } from './sync.js';
import { tally } from './tally.js';

/** A node for a new row of a list. */
export function createRow(list: Node, value: unknown): Node {
  const row = new Node(list.form, list, -1, list.property.element!);
  row.rowKey = list.rowCount = (list.rowCount ?? -1) + 1;
  return begin(row, value, value);
}

function remove(node: Node): void {
  node.removed = true;
  node.server = NONE;
  release(node);
  abortChecks(node);
  setFindings(node, NONE);
  someUp(node.parent, (above) => void above.dependants?.delete(node));
  node.violations = NONE;
  node.form.listChanged ||= node.form.showing.has(node);
  node.form.showing.delete(node);
}

function rename(node: Node, path: string): void {
  const state = node.store?.getState();
  if (state && state.path !== path) node.store!.setState({ ...state, path }, true);
  for (const child of node.children) rename(child, node.property.target ? `${path}.${child.key}` : pathOf(child));
}

/** Makes these the rows of a list. A row that was removed earlier may come back. */
export function arrange(list: Node, rows: Node[]): void {
  const { form } = list;
  const kept = new Set(rows);
  const moved: Node[] = [];
  for (const row of list.children) {
    if (kept.has(row)) continue;
    visitAll(row, remove);
    tally(row, false, false);
  }
  rows.forEach((row, index) => {
    if (row.removed) {
      visitAll(row, (node) => (node.removed = !(node.deep = true)));
      enqueue(row);
    }
    if (row.key !== index) moved.push(row);
    row.key = index;
  });
  // A row that moves changes its paths, and so its messages, but no verdict.
  for (const node of moved.length ? form.showing : NONE) form.changed.add(node);
  form.calls.unshift(() => moved.forEach((row) => row.removed || rename(row, pathOf(row))));
  list.children = rows;
  list.mutated = !list.edit && !form.domain.immutable;
  invalidate(list);
}

/** Gives a list these rows with these values, as an edit that nothing holds back. */
export function arrangeAs(list: Node, rows: Node[], values: readonly unknown[]): void {
  put(list, { value: listOf(list, values), forced: true });
  arrange(list, rows);
  rows.forEach((row, index) => sync(row, values[index], true));
}

/** Brings a list's rows in line with its items. Each row follows the item that it had. */
export function syncRows(list: Node, entries: readonly Entry[], own: boolean | undefined): void {
  const before = list.children;
  const isSame = before.length === entries.length && before.every((row, index) => row.seen === entries[index]![1]);
  if (!isSame) {
    const matches = list.property.collection!.match!(
      before.map((row) => [row.key, row.seen]),
      entries,
    );
    const rows = entries.map(([, item], index) => before[matches[index]!] ?? createRow(list, item));
    if (rows.length !== before.length || rows.some((row, index) => row !== before[index])) {
      arrange(list, rows);
      if (!own && movesStart(list)) list.startRows = rows;
    }
  }
  list.children.forEach((row, index) => sync(row, entries[index]![1], own));
}
