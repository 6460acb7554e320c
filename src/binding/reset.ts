import type { KnownDomain } from '../domain/domain.js';
import { ownCopy } from '../domain/own-copy.js';
import {
  usesCollections,
  usesDepth,
  usesFromObject,
  usesGroups,
  usesNesting,
  usesOwnChecks,
} from '../model/features.js';
import { isPlain, read, type Data } from '../model/objects.js';
import { arrange, arrangeAs } from './arrange.js';
import { batch, converge } from './batch.js';
import { liveValue, write } from './commit.js';
import { listen, stopListening } from './connection.js';
import { put } from './connector.js';
import { updateControls } from './controls.js';
import type { Core } from './core.js';
import { filled, listOf } from './draft.js';
import { equal } from './equal.js';
import { currentOf, invalidate, visitAll, type Node } from './node.js';
import { forget, sync, syncChildren } from './sync.js';

/** Makes a node's value the one that `dirty` and `reset` go by. */
export function markStart(node: Node, value = node.seen, rows = node.children): void {
  node.start = value;
  if (usesCollections && node.startRows) node.startRows = rows;
  if (usesNesting && node.property.target) node.replaced = false;
  invalidate(node);
}

/** Puts the start back in the domain: the very objects that were there, each with its own start. */
function restore(node: Node): void {
  let { start } = node;
  const rows = usesCollections ? node.startRows : undefined;
  if (rows && rows !== node.children) {
    start &&= listOf(
      node,
      rows.map((row) => row.start),
    );
    for (const row of rows) if (row.removed) visitAll(row, forget);
    arrange(node, rows);
  }
  const live = liveValue(node);
  const isBack = live === start || (live && start && !(usesNesting && node.property.target) && equal(live, start));
  if (!isBack && !node.readOnly) write(node, start);
  if (usesDepth) {
    node.seen = start;
    if (start) node.children.forEach(restore);
  }
}

/** Assigns what `value` has to the domain. An instance there keeps its class when plain data is given for it. */
function load(parent: Node, value: unknown): void {
  for (const node of parent.children) {
    const [live, item] = [liveValue(node), read(value, node.key)];
    const isInstance = usesFromObject
      ? usesNesting && node.form.domain.watch && node.model && live && !isPlain(live)
      : undefined;
    if (isInstance && isPlain(item)) load(node, item);
    else if (node.key in (value as Data) && live !== item && !node.readOnly) write(node, item);
  }
}

/** Notes what the user has changed in a node, and returns the function that does it again. */
function keep(node: Node): () => void {
  const { edit, typed, typing, touched, shown, children } = node;
  const value = currentOf(node);
  const values = usesCollections ? node.startRows && children.map((row) => row.seen) : undefined;
  return () => {
    if (usesCollections && node.removed) return;
    if (values) arrangeAs(node, children, values);
    else put(node, { ...edit, value: edit?.failure ? node.seen : value });
    if (usesDepth) syncChildren(node, true);
    if (usesOwnChecks && edit && !typing) node.due = 0;
    Object.assign(node, { typed, typing, touched, shown });
  };
}

/** Starts afresh from what the domain holds once `change` has run. */
export function restart(form: Core, change: () => void, keepEdits?: boolean): void {
  const { root } = form;
  batch(form, () => {
    const kept: (() => void)[] = [];
    visitAll(root, (node) => {
      if (keepEdits && node.edited && node.dirty) kept.push(keep(node));
      forget(node);
      if (usesOwnChecks) node.asks = undefined;
      node.deep = true;
      updateControls(node);
    });
    change();
    sync(root, form.domain.get(), true);
    converge(form);
    if (usesNesting) visitAll(root, (node) => node.created && (node.created = node.start === node.seen));
    visitAll(root, markStart);
    for (const redo of kept) redo();
    if (usesOwnChecks) form.epoch++;
    if (usesGroups) form.step = undefined;
    form.submitCount = 0;
    form.submitError = undefined;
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
  const change = (): void => {
    // `onClick={form.reset}` passes an event.
    if (!value || read(value, 'nativeEvent')) form.root.children.forEach(restore);
    else if (form.domain.release) form.domain = ownCopy(filled(form.model, value));
    else load(form.root, value);
  };
  restart(form, change, keepEdits);
}
