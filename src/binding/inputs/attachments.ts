import type { Constraint } from '../../model/constraint.js';
import { shallowEqual } from '../../model/equal.js';
import type { Input } from '../input.js';
import type { Node } from '../state.js';

export function addInput({ inputs }: Node, input: Input): void {
  inputs.attached = inputs.attached.concat(input);
}

export function removeInput({ inputs }: Node, input: Input): void {
  inputs.attached = inputs.attached.filter((each) => each !== input);
}

/** Whether a node has an input that can show an error and take the focus. */
export const hasInput = ({ inputs }: Node): boolean => inputs.attached.some((input) => !input.isLayout);

/** Notes what a node's inputs add to it, and says whether that has changed. Most add nothing. */
export function collectAdditions({ inputs }: Node): boolean {
  const constraints: (readonly Constraint[])[] = [];
  let id: string | undefined;
  let label: string | undefined;
  // It outlasts the input, so that a checkbox in an earlier step of a wizard still submits `false`.
  let { blank } = inputs;
  for (const input of inputs.attached) {
    const { options } = input;
    if (options.constraints) constraints.push(options.constraints);
    id ??= options.id;
    label ??= options.label;
    blank = input.blank ?? blank;
  }
  const isSame =
    id === inputs.id &&
    label === inputs.label &&
    blank === inputs.blank &&
    shallowEqual(constraints, inputs.constraints);
  if (!isSame) Object.assign(inputs, { constraints, id, label, blank });
  return !isSame;
}

/** Whether a node has, or has had, a password input. A button may since have switched that to plain text. */
export function noteSecret({ inputs }: Node): boolean {
  if (inputs.attached.some((input) => input.isSecret?.())) inputs.wasSecret = true;
  return !!inputs.wasSecret;
}
