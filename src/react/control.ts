// What the uncontrolled components and `useField` share.
import type { FieldController, FieldState, Format, Input } from '../binding/controller/index.js';
import { errorIdOf, warningIdOf } from './page.js';

/** Anything that can take the focus. A UI kit may give a ref such an object in place of an element. */
export interface Focusable {
  focus(): void;
}

/** An input on the page. */
export interface Control extends Input {
  readonly element?: HTMLElement | null | undefined;
  readonly handle?: Focusable | null | undefined;
  /** The id by which its element is found where it has no ref to one. */
  readonly id?: string | undefined;
  /** Set between its focus and its blur. Firefox moves the focus about inside a date input. */
  readonly isFocused?: boolean;
}

/** Every input in React is a `Control`. */
export const controlsOf = (field: FieldController): readonly Control[] => field.inputs;

export const elementOf = ({ element, id }: Control): HTMLElement | null =>
  element ?? (id ? document.getElementById(id) : null);

/** Whether an input's `type` and `autocomplete` say that what is typed there must be neither shown nor stored. */
export const takesSecret = (type: unknown, autocomplete: unknown): boolean =>
  type === 'password' || (!!autocomplete && /password|one-time-code|cc-(csc|number)/i.test(autocomplete as string));

const NO_ITEMS: never[] = [];

/** What an input's `type` means for its text. `'select'` stands for that element. */
export function formatOf(field: FieldController, type: string | undefined): Pick<Control, 'inputType' | 'blank'> {
  if (!type) return { inputType: undefined };
  const isChoice = /^(checkbox|radio|select|file)/.test(type);
  const inputType = isChoice ? 'choice' : /^(number|range|date|month|time)/.test(type) ? type : undefined;
  if (type === 'checkbox' && field.property.kind === 'boolean') return { inputType, blank: false };
  return isChoice && field.hasRows ? { inputType, blank: NO_ITEMS } : { inputType };
}

/** The text that an input shows: what was typed while that stands, and else the value. */
export const shownText = (field: FieldController, format: Format, { typed, value }: FieldState): string =>
  typed && typed.inputType === format.inputType ? typed.text : field.format(value, format);

/** The ARIA attributes that an input gets. */
export interface Aria {
  readonly 'aria-invalid'?: string | boolean | undefined;
  readonly 'aria-required'?: string | boolean | undefined;
  readonly 'aria-describedby'?: string | undefined;
}

const join = (ids: string | undefined, id: string): string => (ids ? `${ids} ${id}` : id);

/** Joins them with the caller's own. */
export function ariaOf(field: FieldController, state: FieldState, type: string | undefined, own: Aria): Aria {
  const isInvalid = state.violations.length > 0;
  let describedBy = own['aria-describedby'];
  if (isInvalid) describedBy = join(describedBy, errorIdOf(field));
  if (state.warnings.length) describedBy = join(describedBy, warningIdOf(field));
  // ARIA has no required radio, slider or file button, and no single box of a group is required.
  const isExempt = !!type && (/^(radio|range|file)/.test(type) || (type === 'checkbox' && field.hasRows));
  return {
    'aria-invalid': own['aria-invalid'] ?? (isInvalid || undefined),
    'aria-required': own['aria-required'] ?? ((state.required && !isExempt) || undefined),
    'aria-describedby': describedBy,
  };
}
