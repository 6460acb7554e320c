import { batch } from '../binding/batch.js';
import { setText, settle, textOf, type Control } from '../binding/connector.js';
import type { FieldState } from '../binding/field-state.js';
import { hasRows, NONE, type Node } from '../binding/node.js';
import { readChoice } from './choices.js';
import { errorIdOf, type Native } from './elements.js';

/** What an input's `type` means for its text. `'select'` stands for that element. */
export function formatOf(node: Node, type = ''): Pick<Control, 'inputType' | 'blank'> {
  const isChoice = /^(checkbox|radio|select|file)/.test(type);
  const isTick = type === 'checkbox' && node.property.kind === 'boolean';
  return {
    inputType: isChoice ? 'choice' : /^(number|range|date|month|time)/.test(type) ? type : undefined,
    blank: isTick ? false : isChoice && hasRows(node) ? NONE : undefined,
  };
}

/** The text that an input shows: what was typed while that stands, and else the value. */
export const shownText = (node: Node, control: Control, { typed, value }: FieldState): string =>
  typed && typed.inputType === control.inputType ? typed.text : textOf(node, value, control);

/** The ARIA attributes of an input. */
export interface Aria {
  readonly 'aria-invalid': true | undefined;
  readonly 'aria-required': true | undefined;
  readonly 'aria-describedby': string | undefined;
}

export function ariaOf(node: Node, state: FieldState, type: string | undefined, describedBy?: string): Aria {
  const isInvalid = state.violations.length > 0;
  // ARIA has no required radio, slider or file button, and no single box of a group is required.
  const canRequire = !/^(radio|range|file)/.test(type!) && !(type === 'checkbox' && hasRows(node));
  return {
    'aria-invalid': isInvalid || undefined,
    'aria-required': (state.required && canRequire) || undefined,
    'aria-describedby': isInvalid ? `${describedBy ?? ''} ${errorIdOf(node)}`.trim() : describedBy,
  };
}

/** Takes what a native element holds. A change to one that lacks the focus is autofill, and is settled at once. */
export function readElement(node: Node, control: Control, element: Native, isComposing?: boolean): void {
  if (control.inputType === 'choice') return readChoice(node, control, element);
  batch(node.form, () => {
    setText(node, control, element.value, isComposing, element.validity?.badInput);
    if ((element.getRootNode?.() as Document | undefined)?.activeElement !== element && !isComposing) settle(node);
  });
}
