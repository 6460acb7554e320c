import { usesFiles } from '../model/features.js';
import { chosenTexts, isChecked } from './choices.js';
import { shownText } from './control.js';
import { restoreEarlyText } from './early-text.js';
import type { Kind } from './element-control.js';
import type { Native } from './elements.js';

/** The content of a native input that holds text which it cannot read. Its `value` is then empty. */
const JUNK = 0;

const textKind: Kind = {
  defaults: (control, state) => ({ defaultValue: (control.text = shownText(control.node, control, state)) }),
  content: (element, { inputType }) => (inputType && element.validity.badInput ? JUNK : element.value),
  wasEdited: ({ type, value, defaultValue }) => !/range|color/.test(type) && value !== defaultValue.replace(/\r/g, ''),
  paint(element, control, state) {
    const text = shownText(control.node, control, state);
    const isJunkGone = control.known === JUNK && !state.typed;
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

/** Checkboxes and radios. */
export const checkKind: Kind = {
  defaults: (control, state) => ({ defaultChecked: isChecked(control, state) }),
  content: (element) => element.checked,
  wasEdited: (element) => element.checked !== element.defaultChecked,
  paint(element, control, state) {
    element.checked = isChecked(control, state);
  },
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
  },
  watch(element, paint) {
    // Options may come later, from a component of their own.
    const observer = new MutationObserver(paint);
    observer.observe(element, { childList: true, subtree: true });
    return () => observer.disconnect();
  },
};

/** The kind of an `<input>`. */
export const kindOf = (type: string | undefined): Kind =>
  type === 'checkbox' || type === 'radio' ? checkKind : usesFiles && type === 'file' ? fileKind : textKind;
