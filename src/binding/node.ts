import type { StoreApi } from 'zustand/vanilla';
import type { Constraint } from '../model/constraint.js';
import { usesCollections, usesDepth } from '../model/features.js';
import type { Model } from '../model/model.js';
import type { Key } from '../model/objects.js';
import type { Property } from '../model/property.js';
import type { Cause, Violation } from '../validation/violation.js';
import type { Ask } from './async-checks.js';
import type { Typed } from './connector.js';
import type { Control } from './controls.js';
import type { Core } from './core.js';
import type { FieldState } from './field-state.js';
import type { Finding } from './findings.js';

/** A value that has not reached the domain: it is being typed, refused, awaited or buffered. */
export interface Edit {
  readonly value: unknown;
  /** Set when the text does not parse. `value` is then the domain's. */
  readonly failure?: (() => Cause) | undefined;
  /** Set for a change of rows, which no constraint holds back. */
  readonly forced?: boolean;
  /** The message of a setter that threw. */
  thrown?: string | undefined;
  /** Whether `onViolation` has been told. */
  told?: boolean;
}

/** One shared empty list, never to be changed. */
export const NONE: never[] = [];

/** Marks a draft that has to be built again. */
export const STALE = {};

let serial = 0;

/** A form mirrors its data in a tree: one node for each property, row and map entry. A row keeps its node as it moves.
 * What few nodes need is only declared, so that it takes no memory in the others. */
export class Node {
  declare readonly form: Core;
  declare readonly parent: Node | undefined;
  declare key: Key;
  declare property: Property;
  readonly serial = serial++;
  /** A list's rows in order. A change of rows makes a new array. */
  children: Node[] = NONE;
  /** The children of an object or map by key. */
  declare named?: Map<Key, Node>;
  /** A row's number among all that its list ever had, and that count on the list. */
  declare rowKey?: number;
  declare rowCount?: number;
  declare removed?: boolean;

  /** What the domain holds here, or what an edit further up holds. */
  seen: unknown;
  start: unknown;
  declare startRows?: Node[];
  edit: Edit | undefined;
  typed: Typed | undefined;
  draft: unknown = STALE;
  /** The object that this property is read from, and how to stop watching it. */
  declare holder?: unknown;
  declare unwatch?: (() => void) | undefined;
  /** A getter, which a change of any other property may affect. */
  computed: boolean | undefined;
  readOnly = false;
  /** An object that the form made for a field inside it. It goes again when all its fields are empty. */
  declare created?: boolean;
  /** An object that was set as a whole. */
  declare replaced?: boolean;
  /** A container whose content changed in place. */
  declare mutated?: boolean;
  /** Whether the user changed it, as opposed to the domain. */
  edited = false;

  /** The children that wait for a review, if this node waits for one. */
  queue: Set<Node> | undefined;
  /** Whether that review takes in all descendants. */
  deep = true;
  /** An object's model, as its discriminator picks it. */
  declare model?: Model | undefined;
  /** Whether its own rules apply, and whether those of its children do. */
  active = false;
  declare open?: boolean;
  /** Nodes to review whenever anything in this object changes. */
  declare dependants?: Set<Node>;

  /** What its rules found, what others' rules found about it, and what a server said. */
  found: Finding[] = NONE;
  incoming: Finding[] = NONE;
  server: Finding[] = NONE;
  /** Whether its verdict may change while its value does not: it depends on the clock or on the application's code. */
  volatile = false;
  required = false;
  dirty = false;
  faulty = false;
  /** How many children are dirty, and how many are faulty. */
  dirtyCount = 0;
  faultCount = 0;
  declare asks?: Map<string, Ask> | undefined;
  /** After how many milliseconds async checks may start, if they may. */
  declare due?: number | undefined;
  /** Whether the edit waits for an async answer. */
  declare waiting?: boolean;

  typing = false;
  touched = false;
  shown = false;
  violations: Violation[] = NONE;
  controls: Control[] = NONE;
  /** The first `id` and `label` that its inputs were given. */
  declare inputId?: string | undefined;
  declare label?: string | undefined;
  /** The constraints that inputs add. */
  extras: (readonly Constraint[])[] = NONE;
  /** What an untouched input stands for: `false` for a checkbox, and `[]` for a group of them. */
  declare blank?: unknown;
  /** Whether anyone reads the draft of this container. It is not built otherwise. */
  declare observed?: boolean;
  store: StoreApi<FieldState> | undefined;
  ref: object | undefined;
  /** The default id of its input. */
  id: string | undefined;
  declare errorId?: string;

  constructor(form: Core, parent: Node | undefined, key: Key, property: Property) {
    this.form = form;
    this.parent = parent;
    this.key = key;
    this.property = property;
  }
}

export const isContainer = ({ parent, property }: Node): boolean =>
  usesDepth ? !!(property.target ?? property.element) : !parent;

/** A list or a set. */
export const hasRows = ({ property }: Node): boolean => !!property.element && !property.key;

/** Its value, leaving aside edits further down. */
export const currentOf = (node: Node): unknown => (node.edit ? node.edit.value : node.seen);

/** Whether the node or one above it passes a test. */
export const someUp = (node: Node | undefined, test: (node: Node) => unknown): boolean =>
  !!node && (!!test(node) || someUp(node.parent, test));

/** Visits a node and then its descendants. */
export function visitAll(node: Node, visit: (node: Node) => void): void {
  visit(node);
  for (const child of node.children) visitAll(child, visit);
}

/** The path as an input's name has it. For a violation, a set's elements have no index. */
export function pathOf({ parent, key }: Node, forViolation?: boolean): string {
  if (!usesDepth || !parent?.parent) return key as string;
  const { kind, element } = parent.property;
  const step = usesCollections && element ? `[${forViolation && kind === 'set' ? '' : key}]` : `.${key}`;
  return pathOf(parent, forViolation) + step;
}

/** Asks for a review of a node, and so of all above it. A deep one takes in all that it holds. */
export function enqueue(node: Node, deep = false): void {
  node.deep ||= deep;
  const { parent } = node;
  const queue = ((parent ?? node).queue ??= new Set());
  if (!parent) return;
  queue.add(node);
  enqueue(parent);
}

/** The same, after its value has changed. */
export function invalidate(node: Node, deep?: boolean): void {
  for (let at: Node | undefined = node; at; at = at.parent) at.draft = STALE;
  enqueue(node, deep);
}
