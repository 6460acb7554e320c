import type { KnownDomain } from '../domain/domain.js';
import { ownCopy } from '../domain/own-copy.js';
import { isPlain, read, type Data } from '../model/objects.js';
import { batch, converge } from './batch.js';
import { liveValue, write } from './commit.js';
import { listen, stopListening } from './connection.js';
import { put, updateControls } from './connector.js';
import type { Core } from './core.js';
import { createValue, filled } from './draft.js';
import { equal } from './equal.js';
import { currentOf, invalidate, isContainer, visitAll, type Node } from './node.js';
import { arrange, forget, sync } from './sync.js';

/** Makes a node's value the one that `dirty` and `reset` go by. */
export function markStart(node: Node, value = node.seen, rows = node.children): void {
  node.start = value;
  node.startRows &&= rows;
  node.created = node.replaced = false;
  invalidate(node);
}

const listOf = (list: Node, values: readonly unknown[]): unknown =>
  list.property.collection!.build([...values.entries()], currentOf(list) ?? createValue(list.property));

/** Gives a list these rows with these values, as an edit that nothing holds back. */
export function arrangeAs(list: Node, rows: Node[], values: readonly unknown[]): void {
  put(list, { value: listOf(list, values), forced: true });
  arrange(list, rows);
  rows.forEach((row, index) => sync(row, values[index], true));
}

/** Puts the start back in the domain: the very objects that were there, each with its own start. */
function restore(node: Node): void {
  const { startRows } = node;
  let { start } = node;
  if (node.readOnly && !isContainer(node)) return;
  if (startRows && startRows !== node.children) {
    start &&= listOf(
      node,
      startRows.map((row) => row.start),
    );
    arrange(node, startRows);
  }
  if (node.parent && !node.readOnly) {
    const live = liveValue(node);
    if (live !== start && (node.property.target || !live || !start || !equal(live, start))) write(node, start);
  }
  node.seen = start;
  if (start) node.children.forEach(restore);
}

/** Assigns what `value` has to the domain. An instance there keeps its class when plain data is given for it. */
function load(node: Node, value: unknown): void {
  const live = liveValue(node);
  if (!node.parent || (node.form.domain.watch && node.property.target && live && !isPlain(live) && isPlain(value))) {
    for (const child of node.children) if (child.key in (value as Data)) load(child, read(value, child.key));
  } else if (live !== value && !node.readOnly) write(node, value);
}

/** Notes what the user has changed, and returns the function that does it again. */
function keep(node: Node): (() => void) | undefined {
  const { edit, typed, typing, touched, shown, children } = node;
  const value = currentOf(node);
  const values = children.map((row) => row.seen);
  if (!node.edited || !node.dirty) return undefined;
  return () => {
    if (node.removed) return;
    if (node.startRows) arrangeAs(node, children, values);
    else put(node, { ...edit, value: edit?.failure ? node.seen : value });
    if (!node.startRows) sync(node, Object.assign(node, { deep: true }).seen, true);
    Object.assign(node, { typed, typing, touched, shown, due: edit && !typing ? 0 : undefined });
  };
}

/** Starts afresh from what the domain holds once `change` has run. */
export function restart(form: Core, change: () => void, keepEdits?: boolean): void {
  const { root } = form;
  batch(form, () => {
    const kept: ReturnType<typeof keep>[] = [];
    if (keepEdits) visitAll(root, (node) => kept.push(keep(node)));
    visitAll(root, (node) => {
      forget(node);
      node.asks = undefined;
      node.deep = true;
      updateControls(node);
    });
    change();
    sync(root, form.domain.get(), true);
    converge(form);
    visitAll(root, markStart);
    for (const redo of kept) redo?.();
    form.epoch++;
    form.submitCount = 0;
    form.step = form.submitError = undefined;
    form.sent?.clear();
  });
}

/** Swaps the domain, with no look at what it holds. */
export function replaceDomain(form: Core, domain: KnownDomain): void {
  const wasListening = form.unsubscribe;
  stopListening(form);
  form.domain = domain;
  if (wasListening) listen(form);
}

export function reset(form: Core, value: unknown, keepEdits: boolean | undefined): void {
  // `onClick={form.reset}` passes an event.
  const fresh = read(value, 'nativeEvent') ? undefined : value;
  const change = (): void => {
    if (!fresh) restore(form.root);
    else if (form.domain.release) form.domain = ownCopy(filled(form.model, fresh));
    else load(form.root, fresh);
  };
  restart(form, change, keepEdits);
}
