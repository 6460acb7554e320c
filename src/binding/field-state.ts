import { createStore, type StoreApi } from 'zustand/vanilla';
import type { ConversionContext } from '../conversion/converter.js';
import { usesOwnChecks } from '../model/features.js';
import type { Violation } from '../validation/violation.js';
import type { Typed } from './connector.js';
import { draftOf, isBlank } from './draft.js';
import { shallowEqual } from './equal.js';
import { errorsOf, violationsOf } from './findings.js';
import { isContainer, NONE, pathOf, type Node } from './node.js';

/** What the inputs of one node show. */
export interface FieldState {
  readonly path: string;
  readonly value: unknown;
  readonly typed: Typed | undefined;
  readonly context: ConversionContext;
  readonly violations: readonly Violation[];
  readonly touched: boolean;
  readonly dirty: boolean;
  readonly validating: boolean;
  readonly required: boolean;
  readonly readOnly: boolean;
  readonly rows: readonly Node[];
  /** The id of its first input, where the caller chose one. */
  readonly inputId: string | undefined;
}

const stateOf = (node: Node): FieldState => ({
  path: pathOf(node),
  value: node.observed || !isContainer(node) ? (draftOf(node) ?? null) : null,
  typed: node.typed,
  context: node.form.context,
  violations: node.violations,
  touched: node.touched,
  dirty: node.dirty,
  validating: usesOwnChecks ? node.form.asking.has(node) : false,
  required: node.required,
  readOnly: node.readOnly,
  rows: node.children,
  inputId: node.inputId,
});

/** A node's own store. zustand calls every listener of a store, so no two fields share one. */
export function storeOf(node: Node): StoreApi<FieldState> {
  return (node.store ??= createStore(() => stateOf(node)));
}

/** The same store, for a reader of the value. A container's draft is not built until there is one. */
export function valueStoreOf(node: Node): StoreApi<FieldState> {
  if (isContainer(node) && !node.observed) {
    node.observed = true;
    // This may run during a render, where no listener may be called. None of them reads the value yet.
    Object.assign(storeOf(node).getState(), { value: draftOf(node) ?? null });
  }
  return storeOf(node);
}

const isSame = (a: Violation, b: Violation): boolean =>
  a.message === b.message && a.path === b.path && Object.is(a.invalidValue, b.invalidValue);

function updateViolations(node: Node): void {
  const { form, violations: before } = node;
  if (!node.shown && node.server === NONE && before === NONE) return;
  const findings = [...(node.shown ? errorsOf(node) : NONE), ...node.server];
  const violations = findings.length ? violationsOf(findings) : NONE;
  if (violations.length === before.length && violations.every((each, index) => isSame(each, before[index]!))) return;
  if (form.deferred) return void form.deferred.add(node);
  node.violations = violations;
  form.showing[violations.length ? 'add' : 'delete'](node);
  form.listChanged = true;
}

/** Decides which errors a node shows, and tells its inputs. `revealing` says that an edit has just ended. */
export function publish(node: Node, revealing?: boolean): void {
  if (revealing && !node.typing && !node.shown) {
    node.shown = node.touched || node.dirty || (node.readOnly && node.seen !== node.start);
    if (usesOwnChecks && node.incoming.length && !isBlank(node, draftOf(node))) node.shown = true;
  }
  // Once an error is mended, the next one waits for the end of the edit again.
  if (!errorsOf(node).length && !(usesOwnChecks && node.form.asking.has(node))) node.shown = false;
  updateViolations(node);
  const state = node.store && stateOf(node);
  if (state && !shallowEqual(state, node.store!.getState())) node.store!.setState(state, true);
}
