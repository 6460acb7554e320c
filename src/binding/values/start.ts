// The start is what `dirty` and `reset` go by.
import { equal } from '../../model/equal.js';
import { isPlain, read, type Data } from '../../model/objects.js';
import type { Form, Node } from '../state.js';
import { visitAll } from '../tree/nodes.js';
import { listOf } from './containers.js';
import { foreignKeysOf, invalidate, liveValue } from './current.js';
import { discardEdit } from './edits.js';
import { arrange, childOf } from './read-domain.js';
import { erase, write } from './write-domain.js';

function setStart(node: Node, value: unknown, rows: Node[]): void {
  const { values } = node;
  values.start = value;
  if (values.startRows) values.startRows = rows;
  if (values.isReplaced) values.isReplaced = false;
  invalidate(node);
}

/** Makes what the domain holds the start. */
export function startFromDomain({ root, values: { sent } }: Form): void {
  visitAll(root, (node) => {
    const { values } = node;
    if (values.goesWhenEmpty) values.goesWhenEmpty = values.start === values.base;
    setStart(node, values.base, node.children);
  });
  sent?.clear();
}

/** From now on, notes what each node held before it is edited. */
export function beginSending({ values }: Form): void {
  values.sent = new Map();
}

/** Ends that. After a save, what was sent is the start. */
export function endSending({ root, values }: Form, isSaved: boolean): void {
  const { sent } = values;
  values.sent = undefined;
  if (!sent || !isSaved) return;
  visitAll(root, (node) => {
    const then = sent.get(node);
    setStart(node, then ? then.value : node.values.base, then?.rows ?? node.children);
    node.values.isEdited = !!then;
  });
}

/** Puts the start back in the domain: the very objects that were there, each with its own start. */
function writeStart(node: Node): void {
  const { values, property } = node;
  const rows = values.startRows;
  let { start } = values;
  const isRearranged = rows && rows !== node.children && (start == null || property.accepts(start));
  if (isRearranged) {
    start &&= listOf(
      node,
      rows.map((row) => row.values.start),
    );
    for (const row of rows) if (row.isRemoved) visitAll(row, discardEdit);
    arrange(node, rows);
  }
  const live = liveValue(node);
  const isBack = live === start || (live && start && !property.target && !isRearranged && equal(live, start));
  if (!isBack && !values.isReadOnly) write(node, start);
  values.base = liveValue(node);
  if (values.isReplaced) values.isReplaced = false;
  if (start && property.accepts(start)) writeStartOfChildren(node);
}

export function writeStartOfChildren(node: Node): void {
  node.children.forEach(writeStart);
  for (const key of foreignKeysOf(node)) {
    const child = node.named?.get(key);
    if (child && child.values.start === undefined) erase(child, []);
  }
}

/** Assigns what `value` has to the domain. An instance there keeps its class when plain data is given for it. */
export function writeData(parent: Node, value: unknown): void {
  for (const key of Object.keys(value as Data)) childOf(parent, key);
  for (const node of parent.children) {
    const [live, item] = [liveValue(node), read(value, node.key)];
    const isInstance = node.form.values.domain.overlay && node.property.target && live && !isPlain(live);
    if (isInstance && isPlain(item)) writeData(node, item);
    else if (node.key in (value as Data) && live !== item && !node.values.isReadOnly) write(node, item);
  }
}
