import type { Key } from '../../model/objects.js';
import type { Property } from '../../model/property.js';
import { NONE, type Form, type Node } from '../state.js';

/** A node that is in no list of children yet, and has no value. */
export const createNode = (form: Form, parent: Node | undefined, key: Key, property: Property): Node => ({
  form,
  parent,
  serial: form.tree.nodeCount++,
  key,
  property,
  children: NONE,
  isRemoved: false,
  staleChildren: undefined,
  isAllStale: true,
  inputs: { attached: NONE, constraints: NONE },
  values: {
    base: undefined,
    start: undefined,
    edit: undefined,
    typed: undefined,
    isTyping: false,
    isEdited: false,
    isDirty: false,
    dirtyChildren: 0,
    isReadOnly: false,
  },
  checks: {
    isActive: !parent,
    found: NONE,
    incoming: NONE,
    server: NONE,
    isVolatile: false,
    isRequired: false,
    isFaulty: false,
    faultyChildren: 0,
    isMistyped: false,
    mistypedChildren: 0,
    delay: undefined,
  },
  display: {
    isTouched: false,
    showsErrors: false,
    showsWarnings: false,
    violations: NONE,
    warnings: NONE,
    store: undefined,
  },
  controller: undefined,
});

/** An object or a collection. */
export const isContainer = ({ property }: Node): boolean => !!(property.target ?? property.element);

/** A list or a set. */
export const hasRows = ({ property }: Node): boolean => !!property.element && !property.key;

/** The nearest object at or above a node. */
export const objectAt = (node: Node): Node => (node.property.target ? node : objectAt(node.parent!));

/** The nearest node at or above this one that passes a test. */
export function closest(node: Node | undefined, test: (node: Node) => unknown): Node | undefined {
  while (node && !test(node)) node = node.parent;
  return node;
}

/** Visits a node and then those above it. */
export function visitUp(node: Node | undefined, visit: (node: Node) => void): void {
  for (; node; node = node.parent) visit(node);
}

/** Visits a node and then its descendants. */
export function visitAll(node: Node, visit: (node: Node) => void): void {
  visit(node);
  for (const child of node.children) visitAll(child, visit);
}
