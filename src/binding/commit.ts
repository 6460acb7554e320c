import { usesCollections, usesDepth, usesFromObject, usesNesting } from '../model/features.js';
import type { Key } from '../model/objects.js';
import { childValue } from './children.js';
import type { Core } from './core.js';
import { isAbsent, settledValue, withChanges } from './draft.js';
import { currentOf, enqueue, someUp, type Node } from './node.js';
import { see, syncChildren } from './sync.js';

const keysOf = ({ parent, key }: Node): Key[] => (parent ? [...keysOf(parent), key] : []);

/** What the domain holds at a node right now. */
export const liveValue = ({ form, parent, key }: Node): unknown =>
  parent ? childValue(parent, liveValue(parent), key) : form.domain.get();

/** Whether a child can be set only by setting a new value for this container. */
function isRebuilt(node: Node): boolean {
  const { watch, release } = node.form.domain;
  if (!node.parent) return false;
  if (release || liveValue(node) == null || node.property.key) return true;
  // An element that is assigned in place could not be seen by another form.
  return watch ? !!node.property.element : someUp(node, (at) => at.property.element && !Array.isArray(liveValue(at)));
}

/** Sets a value in the domain, and creates what is missing above it. It returns the function that undoes this. */
export function write(node: Node, value: unknown): () => void {
  const parent = node.parent!;
  if (usesDepth && isRebuilt(parent)) return write(parent, withChanges(parent, liveValue(parent), [[node.key, value]]));
  const before = liveValue(node);
  const set = (next: unknown): void => node.form.domain.set(usesDepth ? keysOf(node) : [node.key], next);
  set(value);
  return () => set(before);
}

function writeEdit(node: Node): (() => void) | undefined {
  if (usesNesting) {
    // An optional object with nothing in it is null, not an object of nulls.
    let absent: Node | undefined;
    someUp(node.parent, (above) => void (isAbsent(above) && (absent = above)));
    if (absent) return liveValue(absent) == null ? undefined : write(absent, absent.property.empty);
  }
  return write(node, usesCollections ? settledValue(node) : currentOf(node));
}

/** Reads back from the root down to a node, since a setter may have changed what it was given. */
function readBack(node: Node, isAbove?: boolean): void {
  if (node.parent) readBack(node.parent, true);
  const { seen } = node;
  const value = liveValue(node);
  if (!isAbove || seen !== value) see(node, value);
  if (usesDepth && (!isAbove || seen == null || value == null)) {
    if (isAbove && seen == null) node.created = true;
    syncChildren(node, true);
    // Edits further down had to wait for this one.
    for (const child of node.children) if (child.dirty) enqueue(child, true);
  }
}

/** Assigns the edits of these nodes, parents first. If a setter throws, none of them stays assigned. */
export function commit(form: Core, nodes: readonly Node[]): void {
  const undos: ((() => void) | undefined)[] = [];
  for (const node of nodes) {
    try {
      undos.unshift(writeEdit(node));
    } catch (error) {
      node.edit!.thrown = (error as Error | undefined)?.message ?? '';
      node.shown = !node.typing;
      for (const undo of undos) undo?.();
      return enqueue(node);
    }
  }
  for (const node of nodes) node.edit = undefined;
  for (const node of nodes) readBack(node);
  if (!form.domain.release && !(usesFromObject && form.domain.watch)) form.heard.add(form.root);
}
