import type { Getter } from '../domain/domain.js';
import { childProperty } from '../model/path.js';
import { findDescriptor, isObject, read, type Key } from '../model/objects.js';
import { abortChecks } from './async-checks.js';
import { batch } from './batch.js';
import { equal } from './equal.js';
import { setFindings } from './findings.js';
import { currentOf, enqueue, hasRows, invalidate, isContainer, Node, NONE, someUp, visitAll } from './node.js';
import { tally } from './tally.js';

/** The value under a key of a container's value. A getter that trips over an unfinished object gives nothing. */
export function childValue(parent: Node, holder: unknown, key: Key): unknown {
  if (holder instanceof Set || holder instanceof Map) {
    return parent.property.collection?.entries(holder).find((entry) => entry[0] === key)?.[1];
  }
  try {
    return read(holder, key);
  } catch {
    return undefined;
  }
}

/** Has a node read again from the domain. */
export const hear = (node: Node): void => batch(node.form, () => void node.form.heard.add(node));

/** Lets go of the object that a property is read from. */
export function release(node: Node): void {
  node.unwatch?.();
  node.holder = node.unwatch = undefined;
}

function attach(node: Node, holder: unknown): void {
  const { form, parent, key } = node;
  if (node.holder === holder || !parent!.property.target) return;
  release(node);
  node.holder = holder;
  const descriptor = findDescriptor(holder, key);
  node.computed = !!descriptor?.get && !(descriptor.get as Getter).stored;
  node.readOnly = node.computed && !descriptor!.set;
  if (node.computed) (parent!.dependants ??= new Set()).add(node);
  if (form.unsubscribe && isObject(holder)) node.unwatch = form.domain.watch?.(holder, key, () => hear(node));
}

function begin(node: Node, value: unknown, start: unknown): Node {
  node.seen = value;
  node.start = start;
  syncChildren(node, true);
  if (hasRows(node)) node.startRows = start === value ? node.children : NONE;
  enqueue(node);
  return node;
}

/** A node for a new row of a list. */
export function createRow(list: Node, value: unknown): Node {
  const row = new Node(list.form, list, -1, list.property.element!);
  row.rowKey = list.rowCount++;
  return begin(row, value, value);
}

/** The child of a node, made if need be. A key that the model lacks, or a row that is not there, has none. */
export function childOf(parent: Node, key: Key): Node | undefined {
  if (hasRows(parent)) return read(parent.children, +key) as Node | undefined;
  let child = parent.named?.get(key);
  const property = child ? undefined : childProperty(parent.property, key);
  if (property) {
    const holder = currentOf(parent);
    const value = childValue(parent, holder, key);
    child = new Node(parent.form, parent, key, property);
    if (!parent.named) parent.children = [];
    (parent.named ??= new Map()).set(key, child);
    parent.children.push(child);
    attach(child, holder);
    begin(child, value, parent.start === holder ? value : childValue(parent, parent.start, key));
  }
  return child;
}

/** Drops a node's edit, text and shown errors. */
export function forget(node: Node): void {
  node.edit = node.typed = node.due = undefined;
  node.typing = node.touched = node.shown = node.edited = false;
  node.server = NONE;
  abortChecks(node);
  invalidate(node);
}

function remove(node: Node): void {
  node.removed = true;
  node.server = NONE;
  release(node);
  abortChecks(node);
  setFindings(node, NONE);
  someUp(node.parent, (above) => above.dependants?.delete(node));
  node.form.showing.delete(node);
  node.form.listChanged = true;
}

/** Makes these the rows of a list. A row that was removed earlier may come back. */
export function arrange(list: Node, rows: Node[]): void {
  const kept = new Set(rows);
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
    // Its paths change, but no verdict does.
    if (row.key !== index) visitAll(row, (node) => list.form.changed.add(node));
    row.key = index;
  });
  list.children = rows;
  list.mutated = !list.edit && !list.form.domain.immutable;
  invalidate(list);
}

/** A buffered form has changed nothing when its domain changes, so the start moves along. */
const movesStart = (node: Node): boolean => node.form.options.commitOn === 'submit' && !someUp(node, (at) => at.edit);

/** Brings a container's children in line with its value. `own` says that the form itself made the change. */
export function syncChildren(node: Node, own?: boolean): void {
  const { collection } = node.property;
  const value = currentOf(node);
  const entries = collection?.entries(value) ?? NONE;
  if (hasRows(node)) {
    const before = node.children;
    const matches = collection!.match!(
      before.map((row) => [row.key, row.seen]),
      entries,
    );
    const rows = entries.map(([, item], index) => before[matches[index]!] ?? createRow(node, item));
    if (rows.length !== before.length || rows.some((row, index) => row !== before[index])) {
      arrange(node, rows);
      if (!own && movesStart(node)) node.startRows = rows;
    }
    rows.forEach((row, index) => sync(row, entries[index]![1], own));
    return;
  }
  const items = collection && new Map(entries);
  for (const child of node.children) {
    attach(child, value);
    sync(child, items ? items.get(child.key) : childValue(node, value, child.key), own);
  }
  for (const [key] of entries) childOf(node, key);
}

/** Notes a new value in the domain, without a look at what it holds. */
export function see(node: Node, value: unknown): void {
  node.seen = value;
  node.mutated = false;
  if (!node.form.domain.immutable) someUp(node.parent, (above) => void (above.mutated = true));
  invalidate(node);
}

/** Brings a node in line with the value that the domain holds. A change from outside wins over the node's edit. */
export function sync(node: Node, value: unknown, own?: boolean): void {
  const { seen, edit, typed } = node;
  if (!Object.is(seen, value)) {
    see(node, value);
    if (edit && !edit.failure && Object.is(edit.value, value)) node.edit = undefined;
    if (!own && !node.readOnly) {
      node.created = false;
      const echoesText = typed && (typed.composing || (!edit?.failure && equal(typed.value, value)));
      if ((edit || !isContainer(node)) && !echoesText && !equal(seen, value)) forget(node);
      if (movesStart(node)) node.start = value;
    }
  } else if (node.form.domain.immutable && !node.queue && !node.deep) return;
  syncChildren(node, own);
}
