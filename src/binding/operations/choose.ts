// What a user does with options, radios and checkboxes. Each stands for a value by its text.
import type { Format } from '../input.js';
import type { Node } from '../state.js';
import { hasRows } from '../tree/nodes.js';
import { pathOf } from '../tree/paths.js';
import { listOf } from '../values/containers.js';
import { currentOf } from '../values/current.js';
import { contextOf, editFromText, parse, textOf } from '../values/text.js';
import { enterEdit, setValue } from './edit.js';

/** One choice on screen. */
export interface Choice {
  readonly text: string;
  readonly isChosen: boolean;
}

/** The items of a list's value, or any other value alone. */
export const itemsOf = (node: Node, value: unknown): unknown[] =>
  hasRows(node) ? node.property.collection!.entries(value).map(([, item]) => item) : [value];

/** The value of a choice, or `undefined` when the converter throws on it. */
function readChoice(node: Node, format: Format, text: string): { value: unknown } | undefined {
  const result = parse(node, format, text, contextOf(node.form, 'choice'));
  if (!result || result.ok) return result;
  throw new TypeError(
    process.env.NODE_ENV === 'production'
      ? text
      : `"${text}" is no value of "${pathOf(node)}". Correct the value of that option or input.`,
  );
}

const refuseChoice = (node: Node, format: Format, text: string): void =>
  enterEdit(node, editFromText(node, format, text, contextOf(node.form, 'choice')));

export function chooseOne(node: Node, format: Format, text: string): void {
  const choice = readChoice(node, format, text);
  if (choice) setValue(node, choice.value);
  else refuseChoice(node, format, text);
}

export const chooseItems = (list: Node, items: readonly unknown[]): void => setValue(list, listOf(list, items));

/** Takes the choices on screen. A list keeps the items that have no choice there, and the order that it had. */
export function chooseMany(list: Node, format: Format, choices: readonly Choice[]): void {
  const byText = (value: unknown): Map<string, unknown> =>
    new Map(itemsOf(list, value).map((item) => [textOf(list, item, format), item]));
  const chosen = byText(currentOf(list));
  for (const { text, isChosen } of choices) {
    const known = chosen.get(text);
    chosen.delete(text);
    if (!isChosen || !text) continue;
    const choice = known == null ? readChoice(list, format, text) : { value: known };
    if (!choice) return refuseChoice(list, format, text);
    chosen.set(text, choice.value);
  }
  const start = byText(list.values.start);
  const isBack = start.size === chosen.size && [...start.keys()].every((text) => chosen.has(text));
  chooseItems(list, [...(isBack ? start : chosen).values()]);
}
