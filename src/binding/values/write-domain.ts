import { copy, isObject, isPlain } from '../../model/objects.js';
import type { Node } from '../state.js';
import { closest } from '../tree/nodes.js';
import { keysOf } from '../tree/paths.js';
import { rebuildWith } from './containers.js';
import { liveValue } from './current.js';

/** The functions that undo some writes, the last write first. */
export type Undo = (() => void)[];

/** Whether a child can be set only by setting a new value for this container. */
function isRebuilt(node: Node): boolean {
  const { watch, release } = node.form.values.domain;
  if (!node.parent) return false;
  if (release || liveValue(node) == null || node.property.key) return true;
  // An element that is assigned in place could not be seen by another form.
  if (watch) return !!node.property.element;
  return !!closest(node, (at) => at.property.element && !Array.isArray(liveValue(at)));
}

/** A store may take a value, and then fail to keep it in its storage. That is no reason to refuse the value. */
function setInDomain(node: Node, value: unknown, edited: Node): void {
  const { values, events } = node.form;
  const report = (error: unknown): void => events.storageFailed(edited, error);
  try {
    const result: unknown = values.domain.set(keysOf(node), value);
    if (result instanceof Promise) result.catch(report);
  } catch (error) {
    if (!values.domain.immutable || liveValue(node) !== value) throw error;
    report(error);
  }
}

/** Sets a value in the domain, and creates what is missing above it. */
export function write(node: Node, value: unknown, undo?: Undo, edited = node): void {
  const parent = node.parent!;
  if (isRebuilt(parent))
    return write(parent, rebuildWith(parent, liveValue(parent), [[node.key, value]]), undo, edited);
  const before = liveValue(node);
  setInDomain(node, value, edited);
  undo?.unshift(() => setInDomain(node, before, edited));
}

/** Takes a property out of its object. An instance of a class keeps its shape, so there it is emptied. */
export function erase(node: Node, undo: Undo): void {
  const parent = node.parent!;
  const { domain } = node.form.values;
  const [holder, before] = [liveValue(parent), liveValue(node)];
  if (!isObject(holder) || !(node.key in holder)) return;
  if (!isPlain(holder)) {
    if (before != null) write(node, node.property.empty, undo);
  } else if (domain.remove && (!parent.parent || !(domain.immutable || isRebuilt(parent)))) {
    domain.remove(keysOf(node));
    undo.unshift(() => write(node, before));
  } else if (parent.parent) {
    const rest = copy(holder);
    delete rest[node.key];
    write(parent, rest, undo);
  } else if (before !== undefined) write(node, undefined, undo);
}
