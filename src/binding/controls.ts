import type { Converter } from '../conversion/converter.js';
import type { Constraint } from '../model/constraint.js';
import { usesBlanks, usesNesting, usesOwnChecks } from '../model/features.js';
import { abortChecks } from './async-checks.js';
import { change } from './connector.js';
import { shallowEqual } from './equal.js';
import { enqueue, NONE, type Node } from './node.js';
import { forget } from './sync.js';
import type { Format } from './text.js';

/** What one input adds to its property. */
export interface FieldOptions<T> {
  /** Replaces the property's converter for this input. On a list, it converts the elements. */
  readonly converter?: Converter<T extends readonly (infer E)[] ? NonNullable<E> : T> | undefined;
  /** Checked beside the model's, while this input is there. */
  readonly constraints?: readonly Constraint<T>[] | undefined;
  /** Names the field in messages and in the error summary. */
  readonly label?: string | undefined;
  /** Drops text that was not assigned, and its errors, when the input goes. */
  readonly resetOnUnmount?: boolean | undefined;
  /** The id of the input, which its label follows. */
  readonly id?: string | undefined;
}

/** An input on a node. */
export interface Control extends Format {
  options: FieldOptions<never>;
  /** What it stands for while the value is `null`. */
  readonly blank?: unknown;
  element?: HTMLElement | null | undefined;
  /** Set between its focus and its blur. Firefox moves the focus about inside a date input. */
  isFocused?: boolean;
  /** Takes in a change that came with no event. */
  pull?(): void;
}

/** Takes in what a node's inputs add to it. Most add nothing, and then nothing is checked again. */
export function updateControls(node: Node): void {
  const extras: (readonly Constraint[])[] = [];
  let isNew: unknown = usesNesting ? node.property.target : undefined;
  let inputId: string | undefined;
  let label: string | undefined;
  for (const { options, blank } of node.controls) {
    if (options.constraints) extras.push(options.constraints);
    inputId ??= options.id;
    label ??= options.label;
    if (usesBlanks && blank !== undefined && blank !== node.blank) [isNew, node.blank] = [true, blank];
  }
  if (!isNew && inputId === node.inputId && label === node.label && shallowEqual(extras, node.extras)) return;
  Object.assign(node, { extras, inputId, label });
  change(node, () => enqueue(node));
}

function leave(node: Node, { options }: Control): void {
  if (!node.controls.length) {
    if (options.resetOnUnmount) forget(node);
    if (usesOwnChecks) abortChecks(node);
    node.typing = false;
    enqueue(node);
  }
  // The input's own constraints go on holding back the text that they refused.
  if (!node.edit || node.controls.length) updateControls(node);
}

/** Adds an input to a node, and returns the function that takes it away. */
export function addControl(node: Node, control: Control): () => void {
  node.controls = node.controls.concat(control);
  return () => {
    node.controls = node.controls.filter((each) => each !== control);
    if (node.edited || node.shown || node.extras !== NONE) {
      // StrictMode and a changed ref take an input away and put one back at once.
      queueMicrotask(() => change(node, () => leave(node, control)));
    }
  };
}
