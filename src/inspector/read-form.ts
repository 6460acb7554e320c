// The only file of this folder that knows a form from the inside.
import { liveValue } from '../binding/commit.js';
import { textOf } from '../binding/text.js';
import { draftOf } from '../binding/draft.js';
import { nodeOf, type Field } from '../binding/field-ref.js';
import { storeOf } from '../binding/field-state.js';
import { conversionsOf, ownerOf } from '../binding/inspect.js';
import { isContainer, type Node } from '../binding/node.js';
import type { Constraint } from '../model/constraint.js';
import type { Key } from '../model/objects.js';
import { checksOf } from '../validation/compile.js';
import { describeCheck, type ConstraintDescription } from '../validation/describe-constraints.js';
import { checksInForce } from '../validation/group-order.js';
import { Run } from '../validation/run.js';

/** What a field holds now. Nothing in it is masked. */
export interface Reading {
  readonly path: string;
  /** Whether it is an object or a collection, whose parts are fields of their own. */
  readonly hasParts: boolean;
  readonly text: string | undefined;
  readonly draft: unknown;
  readonly domain: unknown;
  readonly flags: readonly string[];
  readonly constraints: readonly ConstraintDescription[];
  /** The errors that show. */
  readonly violations: readonly { readonly constraint: string }[];
}

/** A field of a form, or the form's own object. */
export interface Place {
  /** Stays with a row as it moves. */
  readonly id: number;
  /** The names that lead here. `null` stands for any row of a list. */
  readonly keys: readonly (Key | null)[];
  readonly inputs: readonly Element[];
  read(): Reading;
}

/** Runs the application's code, which may trip over an unfinished or mistyped value. */
function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function inForce(constraints: readonly Constraint[], owner: Node, path: string): ConstraintDescription[] {
  const { options, groups, model: root } = owner.form;
  const model = owner.model ?? root;
  const run = new Run({ ...options, groups });
  return checksInForce(checksOf(constraints, options.registry), run, conversionsOf(owner), model)
    .filter((check) => !check.when || attempt(() => check.when!(draftOf(owner) as never)))
    .map((check) => describeCheck(check, { path, model, root }, run));
}

function read(node: Node): Reading {
  const { parent } = node;
  const state = storeOf(node).getState();
  const { path, dirty, touched, validating, readOnly, violations } = state;
  const hasParts = isContainer(node);
  const draft = draftOf(node);
  const own = parent && node.active ? [node.property.constraints, ...node.extras] : [];
  const flags = Object.entries({ dirty, touched, validating, 'read-only': readOnly, 'not checked': !node.active });
  return {
    path,
    hasParts,
    text: state.typed?.text ?? (hasParts ? undefined : attempt(() => textOf(node, draft, node.controls[0]))),
    draft,
    domain: liveValue(node),
    flags: flags.filter(([, isSet]) => isSet).map(([name]) => name),
    constraints: [
      ...own.flatMap((constraints) => inForce(constraints, ownerOf(parent!), path)),
      ...(node.open && node.model ? inForce(node.model.constraints, node, path) : []),
    ],
    violations,
  };
}

/** The form's object and then all its fields, each before its parts. */
export function placesOf(fields: Field<unknown>): Place[] {
  const places: Place[] = [];
  const visit = (node: Node, keys: Place['keys']): void => {
    const inputs = node.controls.flatMap(({ element }) => (element ? [element] : []));
    places.push({ id: node.serial, keys, inputs, read: () => read(node) });
    for (const child of node.children) visit(child, [...keys, typeof child.key === 'number' ? null : child.key]);
  };
  visit(nodeOf(fields), []);
  return places;
}

/** Calls a listener after every change to a form, until the returned function is called. */
export function watchForm(fields: Field<unknown>, listener: () => void): () => void {
  const { form } = nodeOf(fields);
  let isStopped = false;
  const wake = (): void => {
    if (isStopped) return;
    form.calls.push(wake);
    listener();
  };
  wake();
  return () => {
    isStopped = true;
  };
}
