import { createStore, type StoreApi } from 'zustand/vanilla';
import { shallowEqual } from '../../model/equal.js';
import type { Violation } from '../../validation/violation.js';
import type { FieldState } from '../input.js';
import { hasInput } from '../inputs/attachments.js';
import type { Node } from '../state.js';
import { closest, isContainer } from '../tree/nodes.js';
import { pathOf } from '../tree/paths.js';
import { draftOf } from '../values/draft.js';
import { areSame } from './visibility.js';

/** The node whose input shows a node's messages: itself, or the nearest one above it that has an input. */
export const hostOf = (node: Node): Node | undefined => closest(node, hasInput);

type Messages = 'violations' | 'warnings';

const gather = (node: Node, which: Messages): Violation[] =>
  node.display[which].concat(...node.children.map((child) => (hasInput(child) ? [] : gather(child, which))));

/** An input for a whole list or object, such as one for tags, also shows the messages of parts that have no input. */
function messagesOf(node: Node, which: Messages, before: FieldState | undefined): readonly Violation[] {
  if (!node.children.length || !node.parent || !hasInput(node)) return node.display[which];
  const all = gather(node, which);
  return before && areSame(all, before[which]) ? before[which] : all;
}

const stateOf = (node: Node, before?: FieldState): FieldState => ({
  path: pathOf(node),
  value: node.display.isDraftRead || !isContainer(node) ? (draftOf(node) ?? null) : null,
  typed: node.values.typed,
  context: node.form.operations.context,
  violations: messagesOf(node, 'violations', before),
  warnings: messagesOf(node, 'warnings', before),
  touched: node.display.isTouched,
  dirty: node.values.isDirty,
  validating: node.form.checks.asking.has(node),
  required: node.checks.isRequired,
  readOnly: node.values.isReadOnly,
  arrangement: node.children,
  inputId: node.inputs.id,
});

/** A node's own store. zustand calls every listener of a store, so no two fields share one. */
export function storeOf(node: Node): StoreApi<FieldState> {
  return (node.display.store ??= createStore(() => stateOf(node)));
}

/** The same store, for a reader of the value. A container's draft is not built until there is one. */
export function valueStoreOf(node: Node): StoreApi<FieldState> {
  if (isContainer(node) && !node.display.isDraftRead) {
    node.display.isDraftRead = true;
    // This may run during a render, where no listener may be called. None of them reads the value yet.
    Object.assign(storeOf(node).getState(), { value: draftOf(node) ?? null });
  }
  return storeOf(node);
}

/** Tells a node's inputs of its state, if that has changed. */
export function publishField(node: Node): void {
  const { store } = node.display;
  if (!store) return;
  const state = stateOf(node, store.getState());
  if (!shallowEqual(state, store.getState())) store.setState(state, true);
}

/** Tells the inputs in a row that has moved of their new paths, and of nothing else. */
export function publishPaths(node: Node, path = pathOf(node)): void {
  const { store } = node.display;
  if (store && store.getState().path !== path) store.setState({ ...store.getState(), path }, true);
  for (const child of node.children) publishPaths(child, node.property.target ? `${path}.${child.key}` : undefined);
}
