import type { FieldController } from '../binding/controller/index.js';
import type { Control } from './control.js';
import { isActive, steadyName, type Native } from './dom.js';

/** The radios or checkboxes of one group, in page order. During hydration, not all of them are bound yet. */
const groupOf = (element: Native): HTMLInputElement[] =>
  [...(element.getRootNode() as ParentNode).querySelectorAll('input')].filter((other) =>
    (['name', 'type', 'form'] as const).every((key) => other[key] === element[key]),
  );

function readMany(field: FieldController, control: Control, element: Native): void {
  const choices = element.options
    ? [...element.options].map(({ value, selected }) => ({ text: value, isChosen: selected }))
    : groupOf(element).map(({ value, checked }) => ({ text: value, isChosen: checked }));
  field.chooseMany(choices, control);
}

/** Takes the value of a checkbox, radio, select or file input. */
function readChoice(field: FieldController, control: Control, element: Native): void {
  const { type, checked, value } = (element.type === 'radio' && groupOf(element).find((one) => one.checked)) || element;
  const files = type === 'file' && element.files;
  if (files && field.hasRows) field.setItems([...files]);
  else if (files) field.setValue(files[0]);
  else if (field.hasRows) readMany(field, control, element);
  else if (control.blank === false) field.setValue(checked);
  else if (checked !== false) field.chooseOne(value, control);
  else if (type === 'checkbox') field.setValue(null);
}

/** Takes what a native element holds. A change to one that lacks the focus is autofill, and is settled at once. */
export function readElement(field: FieldController, control: Control, element: Native, isComposing?: boolean): void {
  if (control.inputType === 'choice') return readChoice(field, control, element);
  if (element.nodeType) steadyName(element);
  const isFinal = !control.isFocused && !isActive(element);
  field.typeText(element.value, control, { isComposing, isJunk: element.validity?.badInput, isFinal });
}
