import type { Getter } from '../domain/domain.js';
import { usesCollections, usesDepth, usesFromObject } from '../model/features.js';
import { findDescriptor, isObject, read, type Key } from '../model/objects.js';
import { childProperty } from '../model/path.js';
import { currentOf, enqueue, hasRows, Node, NONE } from './node.js';
import { hear, syncChildren } from './sync.js';

/** The value under a key of a container's value. A getter that trips over an unfinished object gives nothing. */
export function childValue(parent: Node, holder: unknown, key: Key): unknown {
  if (usesCollections && (holder instanceof Set || holder instanceof Map)) {
    return parent.property.collection?.entries(holder).find((entry) => entry[0] === key)?.[1];
  }
  try {
    return read(holder, key);
  } catch {
    return undefined;
  }
}

/** Stops watching the object that a property is read from. */
export function release(node: Node): void {
  node.unwatch?.();
  node.holder = node.unwatch = undefined;
}

/** Looks at how an object holds a property: whether a getter computes it, and whether it can be watched. */
export function attach(node: Node, holder: unknown): void {
  const { form, parent, key } = node;
  if (usesCollections && !parent!.property.target) return;
  if (usesFromObject && form.domain.watch) {
    if (node.holder === holder) return;
    release(node);
    node.holder = holder;
  }
  const { get, set } = findDescriptor(holder, key) ?? {};
  node.computed = get && !(usesFromObject && (get as Getter).stored);
  node.readOnly = !!get && !set;
  if (node.computed) (parent!.dependants ??= new Set()).add(node);
  if (usesFromObject && form.unsubscribe && isObject(holder)) {
    node.unwatch = form.domain.watch?.(holder, key, () => hear(node));
  }
}

/** Gives a new node its value and its start. */
export function begin(node: Node, value: unknown, start: unknown): Node {
  node.seen = value;
  node.start = start;
  if (usesCollections && node.property.element) {
    syncChildren(node, true);
    if (hasRows(node)) node.startRows = start === value ? node.children : NONE;
  }
  enqueue(node);
  return node;
}

/** The child of a node, made if need be. A key that the model lacks, or a row that is not there, has none. */
export function childOf(parent: Node, key: Key): Node | undefined {
  if (usesCollections && hasRows(parent)) return read(parent.children, +key) as Node | undefined;
  let child = parent.named?.get(key);
  const property = !child && childProperty(parent.property, key);
  if (property) {
    const holder = currentOf(parent);
    const value = childValue(parent, holder, key);
    child = new Node(parent.form, parent, key, property);
    if (!parent.named) parent.children = [];
    (parent.named ??= new Map()).set(key, child);
    parent.children.push(child);
    attach(child, holder);
    const isNewer = usesDepth ? parent.parent && parent.start !== holder : undefined;
    begin(child, value, isNewer ? childValue(parent, parent.start, key) : value);
  }
  return child;
}
