import type { FieldController, FieldState } from '../binding/controller/index.js';
import { shownText, type Control } from './control.js';
import type { Native } from './dom.js';
import { restoreEarlyText } from './early-text.js';
import { followChoices, watchOptions } from './lost-choices.js';

/** What a kind knows of the control that it serves. */
export interface Painter extends Control {
  readonly field: FieldController;
  readonly options: Control['options'] & { readonly value?: unknown; readonly multiple?: boolean | undefined };
  /** The element's content when it was last read or written. */
  readonly known: unknown;
  /** The text that was last read or written. The element may hold less, such as no line breaks. */
  text: string | undefined;
}

/** What differs between a text input, a checkbox, a select and a file input. */
export interface Kind {
  /** The props that put the value into the first markup. */
  defaults(control: Painter, state: FieldState): object;
  /** What the element holds, in a form that `===` can compare. */
  content(element: Native, control: Control): unknown;
  /** Whether the user changed the element before React took it over. */
  wasEdited(element: Native): boolean;
  paint(element: Native, control: Painter, state: FieldState): void;
  /** Starts anything else that the element needs, and returns the function that stops it. */
  watch?(element: Native, control: Painter, paint: () => void): () => void;
}

/** The content of a native input that holds text which it cannot read. Its `value` is then empty. */
const JUNK = 0;

/** Empties such an input. WebKit keeps the parts of a half-typed date or time unless the value changes. */
export function clearJunk(element: Native): void {
  if (element.validity.badInput) element.valueAsNumber = 0;
  element.value = '';
}

const textKind: Kind = {
  defaults: (control, state) => ({ defaultValue: (control.text = shownText(control.field, control, state)) }),
  content: (element, { inputType }) => (inputType && element.validity.badInput ? JUNK : element.value),
  wasEdited: ({ type, value, defaultValue }) => !/range|color/.test(type) && value !== defaultValue.replace(/\r/g, ''),
  paint(element, control, state) {
    const text = shownText(control.field, control, state);
    const isJunkGone = control.known === JUNK && !state.typed;
    if (isJunkGone) clearJunk(element);
    if (isJunkGone || (text !== control.text && text !== element.value)) element.value = text;
    control.text = text;
  },
};

export const textareaKind: Kind = {
  defaults: (control, state) => textKind.defaults(control, state),
  content: (element) => element.value,
  wasEdited(element) {
    restoreEarlyText(element);
    return textKind.wasEdited(element);
  },
  paint: (element, control, state) => textKind.paint(element, control, state),
};

/** The values of the options, radios or checkboxes that a field has chosen. */
const chosenTexts = (control: Painter, { value }: FieldState): string[] => control.field.formatChoices(value, control);

/** A checkbox needs no `value` on a boolean. */
const isChecked = (control: Painter, state: FieldState): boolean =>
  control.blank === false
    ? state.value === true
    : chosenTexts(control, state).includes(`${(control.options.value as string | undefined) ?? 'on'}`);

/** Checkboxes and radios. */
export const checkKind: Kind = {
  defaults: (control, state) => ({ defaultChecked: isChecked(control, state) }),
  content: (element) => element.checked,
  wasEdited: (element) => element.checked !== element.defaultChecked,
  paint(element, control, state) {
    element.checked = isChecked(control, state);
    if (element.type === 'radio') followChoices(control.field);
  },
  watch:
    (element, { field }) =>
    () =>
      element.type === 'radio' && followChoices(field),
};

/** Empties a file input unless the value has its file. No script can put a file into one. */
export function clearFile(element: Native, value: unknown): void {
  const [first] = element.files ?? [];
  if (first && ![value].flat().includes(first)) element.value = '';
}

const fileKind: Kind = {
  defaults: () => ({}),
  // A browser may hand out the same list for another choice, but never the same file.
  content: ({ files }) => files?.[files.length - 1],
  wasEdited: ({ files }) => !!files?.length,
  paint: (element, _, { value }) => clearFile(element, value),
};

export const selectKind: Kind = {
  defaults(control, state) {
    const chosen = chosenTexts(control, state);
    return { defaultValue: control.options.multiple ? chosen : chosen[0] };
  },
  content: ({ options }) => JSON.stringify([...options].filter(({ selected }) => selected).map(({ value }) => value)),
  wasEdited({ options, multiple }) {
    // Where no option is marked, a browser picks the first by itself.
    const picksFirst = !multiple && ![...options].some((option) => option.defaultSelected);
    return [...options].some((option, index) => option.selected !== (option.defaultSelected || (picksFirst && !index)));
  },
  paint(element, control, state) {
    const chosen = chosenTexts(control, state);
    if (element.multiple) for (const option of element.options) option.selected = chosen.includes(option.value);
    else element.value = chosen[0] ?? '';
    followChoices(control.field);
  },
  // Options may come later, from a component of their own.
  watch: (element, { field }, paint) => watchOptions(field, element, paint),
};

/** The kind of an `<input>`. */
export const kindOf = (type: string | undefined): Kind =>
  type === 'checkbox' || type === 'radio' ? checkKind : type === 'file' ? fileKind : textKind;
