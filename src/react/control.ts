import { batch } from '../binding/batch.js';
import { setText, settle } from '../binding/connector.js';
import type { Control } from '../binding/controls.js';
import type { FieldState } from '../binding/field-state.js';
import { hasRows, NONE, type Node } from '../binding/node.js';
import { textOf, type Format } from '../binding/text.js';
import { usesBlanks, usesCollections } from '../model/features.js';
import { readChoice } from './choices.js';
import type { Kind } from './element-control.js';
import { errorIdOf, steadyName, type Native } from './elements.js';

/** What an input's `type` means for its text. `'select'` stands for that element. */
export function formatOf(node: Node, type = ''): Pick<Control, 'inputType' | 'blank'> {
  const isChoice = /^(checkbox|radio|select|file)/.test(type);
  const inputType = isChoice ? 'choice' : /^(number|range|date|month|time)/.test(type) ? type : undefined;
  if (usesBlanks && type === 'checkbox' && node.property.kind === 'boolean') return { inputType, blank: false };
  return usesCollections && isChoice && hasRows(node) ? { inputType, blank: NONE } : { inputType };
}

/** The text that an input shows: what was typed while that stands, and else the value. */
export const shownText = (node: Node, control: Format, { typed, value }: FieldState): string =>
  typed && typed.inputType === control.inputType ? typed.text : textOf(node, value, control);

/** The ARIA attributes that an input gets. */
export interface Aria {
  readonly 'aria-invalid'?: string | boolean | undefined;
  readonly 'aria-required'?: string | boolean | undefined;
  readonly 'aria-describedby'?: string | undefined;
}

/** Joins them with the caller's own. */
export function ariaOf(node: Node, state: FieldState, type: string | undefined, own: Aria): Aria {
  const isInvalid = state.violations.length > 0;
  const hints = own['aria-describedby'];
  // ARIA has no required radio, slider or file button, and no single box of a group is required.
  const isExempt =
    /^(radio|range|file)/.test(type!) || (usesCollections ? type === 'checkbox' && hasRows(node) : false);
  return {
    'aria-invalid': own['aria-invalid'] ?? (isInvalid || undefined),
    'aria-required': own['aria-required'] ?? ((state.required && !isExempt) || undefined),
    'aria-describedby': isInvalid ? (hints ? `${hints} ` : '') + errorIdOf(node) : hints,
  };
}

/** Takes what a native element holds. A change to one that lacks the focus is autofill, and is settled at once. */
export function readElement(node: Node, control: Control, element: Native, isComposing?: boolean): void {
  if (control.inputType === 'choice') return readChoice(node, control, element);
  if (element.nodeType && !node.typing) steadyName(element);
  batch(node.form, () => {
    setText(node, control, element.value, isComposing, element.validity?.badInput);
    const active = (element.getRootNode?.() as Document | undefined)?.activeElement;
    if (!control.isFocused && active !== element) settle(node);
  });
}

const seen = /* @__PURE__ */ new WeakSet<Element>();

/** Whether the user changed a server's markup before React took it over. It says so once for each element. */
export const isEditedEarly = (node: Node, element: Native, kind: Kind): boolean =>
  !!node.form.hydrated && !seen.has(element) && !!seen.add(element) && kind.wasEdited(element);
