import { contextOf, parse, setValue, textOf, type Control } from '../binding/connector.js';
import { createValue } from '../binding/draft.js';
import type { FieldState } from '../binding/field-state.js';
import { currentOf, hasRows, pathOf, type Node } from '../binding/node.js';
import { inPageOrder, type Native } from './elements.js';

const itemsOf = (node: Node, value: unknown): unknown[] =>
  hasRows(node) ? [...((value as Iterable<unknown> | null) ?? [])] : [value];

/** The values of the options, radios or checkboxes that a field has chosen. */
export const chosenTexts = (node: Node, control: Control, { value }: FieldState): string[] =>
  itemsOf(node, value).map((item) => textOf(node, item, control));

/** Whether a radio or checkbox is checked. A checkbox needs no `value` on a boolean. */
export const isChecked = (node: Node, control: Control, state: FieldState, text: unknown): boolean =>
  text === undefined || control.blank === false
    ? state.value === true
    : chosenTexts(node, control, state).includes(`${text as string}`);

function valueOf(node: Node, control: Control, text: string): unknown {
  const result = parse(node, control, text, contextOf(node.form, 'choice'));
  if (result.ok) return result.value;
  throw new TypeError(`"${text}" is no value of "${pathOf(node)}". Correct the value of that option or input.`);
}

/** Takes the choices on screen. A list keeps the items that it has no choice for, and the order that it had. */
function chooseMany(node: Node, control: Control, offered: (readonly [text: string, isOn: boolean])[]): void {
  const byText = (value: unknown): Map<string, unknown> =>
    new Map(itemsOf(node, value).map((item) => [textOf(node, item, control), item]));
  const chosen = byText(currentOf(node));
  for (const [text, isOn] of offered) {
    const item = chosen.get(text);
    chosen.delete(text);
    if (isOn && text) chosen.set(text, item ?? valueOf(node, control, text));
  }
  const start = byText(node.start);
  const isBack = start.size === chosen.size && [...start.keys()].every((text) => chosen.has(text));
  setItems(node, [...(isBack ? start : chosen).values()]);
}

function setItems(node: Node, items: readonly unknown[]): void {
  setValue(node, node.property.collection!.build([...items.entries()], currentOf(node) ?? createValue(node.property)));
}

/** Takes the value of a checkbox, radio, select or file input. */
export function readChoice(node: Node, control: Control, element: Native): void {
  const { type, checked, value, files } = element;
  if (type === 'file') {
    if (hasRows(node)) setItems(node, [...files!]);
    else setValue(node, files![0]);
  } else if (hasRows(node)) {
    const boxes = node.controls.map((each) => each.element as HTMLInputElement | undefined);
    const offered = element.options
      ? [...element.options].map((option) => [option.value, option.selected] as const)
      : inPageOrder(boxes)
          .filter((box) => box.type === type)
          .map((box) => [box.value, box.checked] as const);
    chooseMany(node, control, offered);
  } else if (control.blank === false) setValue(node, checked);
  else if (checked !== false) setValue(node, valueOf(node, control, value));
  else if (type === 'checkbox') setValue(node, null);
}
