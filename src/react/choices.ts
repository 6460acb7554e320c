import { setValue } from '../binding/connector.js';
import type { Control } from '../binding/controls.js';
import { listOf } from '../binding/draft.js';
import type { FieldState } from '../binding/field-state.js';
import { currentOf, hasRows, pathOf, type Node } from '../binding/node.js';
import { contextOf, parse, textOf } from '../binding/text.js';
import { usesBlanks, usesCollections, usesFiles } from '../model/features.js';
import type { ElementControl } from './element-control.js';
import type { Native } from './elements.js';

const itemsOf = (node: Node, value: unknown): unknown[] =>
  usesCollections && hasRows(node) ? [...((value as Iterable<unknown> | null) ?? [])] : [value];

/** The values of the options, radios or checkboxes that a field has chosen. */
export const chosenTexts = (control: ElementControl, { value }: FieldState): string[] =>
  itemsOf(control.node, value).map((item) => textOf(control.node, item, control));

/** Whether a radio or checkbox is checked. A checkbox needs no `value` on a boolean. */
export const isChecked = (control: ElementControl, state: FieldState): boolean =>
  usesBlanks && control.blank === false
    ? state.value === true
    : chosenTexts(control, state).includes(`${(control.options.value as string | undefined) ?? 'on'}`);

function valueOf(node: Node, control: Control, text: string): unknown {
  const result = parse(node, control, text, contextOf(node.form, 'choice'));
  if (result.ok) return result.value;
  throw new TypeError(
    process.env.NODE_ENV === 'production'
      ? text
      : `"${text}" is no value of "${pathOf(node)}". Correct the value of that option or input.`,
  );
}

/** The radios or checkboxes of one group, in page order. During hydration, not all of them are bound yet. */
const groupOf = (element: Native): HTMLInputElement[] =>
  [...(element.getRootNode() as ParentNode).querySelectorAll('input')].filter((other) =>
    (['name', 'type', 'form'] as const).every((key) => other[key] === element[key]),
  );

/** The items that are chosen on screen. A list keeps those that it has no choice for, and the order that it had. */
function chosenItems(node: Node, control: Control, element: Native): unknown[] {
  const offered = element.options
    ? [...element.options].map(({ value, selected }) => ({ value, checked: selected }))
    : groupOf(element);
  const byText = (value: unknown): Map<string, unknown> =>
    new Map(itemsOf(node, value).map((item) => [textOf(node, item, control), item]));
  const chosen = byText(currentOf(node));
  for (const { value, checked } of offered) {
    const item = chosen.get(value);
    chosen.delete(value);
    if (checked && value) chosen.set(value, item ?? valueOf(node, control, value));
  }
  const start = byText(node.start);
  const isBack = start.size === chosen.size && [...start.keys()].every((text) => chosen.has(text));
  return [...(isBack ? start : chosen).values()];
}

/** Takes the value of a checkbox, radio, select or file input. */
export function readChoice(node: Node, control: Control, element: Native): void {
  const { type, checked, value } = (element.type === 'radio' && groupOf(element).find((one) => one.checked)) || element;
  const files = usesFiles ? type === 'file' && element.files : undefined;
  if (usesCollections && hasRows(node)) {
    setValue(node, listOf(node, files ? [...files] : chosenItems(node, control, element)));
  } else if (files) setValue(node, files[0]);
  else if (usesBlanks && control.blank === false) setValue(node, checked);
  else if (checked !== false) setValue(node, valueOf(node, control, value));
  else if (type === 'checkbox') setValue(node, null);
}
