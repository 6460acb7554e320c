// Brings the tree in line with what the domain holds, and grows it as needed.
import type { Entry } from '../../model/collection.js';
import { equal } from '../../model/equal.js';
import { read, type Key } from '../../model/objects.js';
import { childProperty } from '../../model/path.js';
import { NONE, type Form, type Node } from '../state.js';
import { markAllStale, markStale } from '../tree/marks.js';
import { closest, hasRows, isContainer, visitAll, visitUp } from '../tree/nodes.js';
import { addChild, createRowNode, setRows } from '../tree/structure.js';
import { childValue, currentOf, invalidate, modelOf } from './current.js';
import { draftOf } from './draft.js';
import { discardEdit } from './edits.js';
import { inspectHolder } from './watching.js';

/** Who changed a value: the form itself, or other code. */
export type Source = 'form' | 'outside';

/** Gives a new node its value and its start. */
export function initialise(node: Node, value: unknown, start: unknown): Node {
  const { values } = node;
  values.base = value;
  values.start = start;
  if (node.property.element) {
    readChildren(node, 'form');
    if (hasRows(node)) values.startRows = start === value ? node.children : NONE;
  }
  markStale(node);
  return node;
}

export const createRow = (list: Node, item: unknown): Node => initialise(createRowNode(list), item, item);

/** The child of a node, made if need be. A key that the model lacks, or a row that is not there, has none. */
export function childOf(parent: Node, key: Key): Node | undefined {
  if (hasRows(parent)) return read(parent.children, Number(key)) as Node | undefined;
  const known = parent.named?.get(key);
  const property = known ? undefined : (modelOf(parent)?.properties[key] ?? childProperty(parent.property, key));
  if (!property) return known;
  const child = addChild(parent, key, property);
  const holder = currentOf(parent);
  const value = childValue(parent, holder, key);
  inspectHolder(child, holder);
  const hasOlderStart = parent.parent && parent.values.start !== holder;
  return initialise(child, value, hasOlderStart ? childValue(parent, parent.values.start, key) : value);
}

/** Makes these the rows of a list. */
export function arrange(list: Node, rows: Node[]): void {
  setRows(list, rows);
  list.values.isMutated = !list.values.edit && !list.form.values.domain.immutable;
  invalidate(list);
}

/** A buffered form has changed nothing when its domain changes, so the start moves along. */
const startFollowsDomain = (node: Node): boolean =>
  node.form.operations.options.commitOn === 'submit' && !closest(node, ({ values }) => values.edit);

/** Each row follows the item that it had. */
function readRows(list: Node, entries: readonly Entry[], source: Source): void {
  const before = list.children;
  if (before.length !== entries.length || before.some((row, index) => row.values.base !== entries[index]![1])) {
    const known = before.map((row): Entry => [row.key, row.values.base]);
    const matches = list.property.collection!.match!(known, entries);
    const rows = entries.map(([, item], index) => before[matches[index]!] ?? createRow(list, item));
    if (rows.length !== before.length || rows.some((row, index) => row !== before[index])) {
      arrange(list, rows);
      if (source === 'outside') list.form.values.revision++;
      if (source === 'outside' && startFollowsDomain(list)) list.values.startRows = rows;
    }
  }
  list.children.forEach((row, index) => takeValue(row, entries[index]![1], source));
}

/** Brings a container's children in line with its value. */
export function readChildren(node: Node, source: Source): void {
  const value = currentOf(node);
  const entries = node.property.collection?.entries(value);
  if (!entries) {
    for (const child of node.children) {
      inspectHolder(child, value);
      takeValue(child, childValue(node, value, child.key), source);
    }
  } else if (hasRows(node)) readRows(node, entries, source);
  else {
    const items = new Map(entries);
    for (const child of node.children) takeValue(child, items.get(child.key), source);
    for (const [key] of entries) childOf(node, key);
  }
}

/** Notes a new value in the domain, without a look at what it holds. */
export function setBase(node: Node, value: unknown): void {
  const { values } = node;
  values.base = value;
  if (values.isMutated) values.isMutated = false;
  if (!node.form.values.domain.immutable) visitUp(node.parent, (above) => (above.values.isMutated = true));
  invalidate(node);
}

/** Brings a node in line with the value that the domain holds. A change from outside wins over the node's edit. */
export function takeValue(node: Node, value: unknown, source: Source): void {
  const { form, values } = node;
  const { base, edit, typed } = values;
  if (!Object.is(base, value)) {
    setBase(node, value);
    if (edit && !edit.failure && Object.is(edit.value, value)) values.edit = undefined;
    if (source === 'outside' && !values.isReadOnly) {
      if (values.goesWhenEmpty) values.goesWhenEmpty = false;
      const echoesText = typed && (typed.isComposing || (!edit?.failure && equal(typed.value, value)));
      if ((edit || !isContainer(node)) && !echoesText && !equal(base, value)) {
        discardEdit(node);
        form.values.overridden.push(node);
        form.values.revision++;
      }
      if (startFollowsDomain(node)) values.start = value;
    }
  } else if (form.values.domain.immutable && !node.staleChildren && !node.isAllStale) return;
  readChildren(node, source);
}

/** Reads the getters of an object again. One that has no setter is computed on the draft. */
export function readComputed(node: Node): void {
  for (const child of node.values.computed ?? NONE) {
    takeValue(child, childValue(node, child.values.isReadOnly ? draftOf(node) : currentOf(node), child.key), 'outside');
    markStale(child);
  }
}

export function markUnread(node: Node): void {
  node.form.values.unread.add(node);
}

/** Has everything read and checked again, for a domain that may have changed in place. */
export function markAllUnread({ root }: Form): void {
  visitAll(root, (node) => {
    if (isContainer(node)) node.values.isMutated = true;
    invalidate(node);
  });
  markAllStale(root);
  markUnread(root);
}

/** Reads the nodes that the domain has reported. */
export function readUnread({ values }: Form): void {
  for (const node of values.unread) {
    const { parent } = node;
    values.unread.delete(node);
    if (node.isRemoved) continue;
    takeValue(node, parent ? childValue(parent, currentOf(parent), node.key) : values.domain.get(), 'outside');
  }
}
