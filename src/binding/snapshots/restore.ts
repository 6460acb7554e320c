import type { Entry as Item } from '../../model/collection.js';
import { matchRows } from '../../model/match-rows.js';
import { enterEdit, setValue } from '../operations/edit.js';
import { rearrange } from '../operations/rows.js';
import type { Node } from '../state.js';
import { hasRows, isContainer } from '../tree/nodes.js';
import { pathOf } from '../tree/paths.js';
import { createItem, listOf } from '../values/containers.js';
import { currentOf } from '../values/current.js';
import { childOf, createRow } from '../values/read-domain.js';
import { converterOf, editFromText } from '../values/text.js';
import type { Entry, RowMark } from './format.js';
import { decode, markOf } from './values.js';

const hasContent = (entry: Entry): boolean => Object.keys(entry).some((key) => key !== 'from' && key !== 'mark');

/** Enters a value, or else its text. It says whether either fitted. */
function restoreValue(node: Node, entry: Entry): boolean {
  const stored = decode(node, entry);
  if (!entry.typed) {
    if (stored) setValue(node, stored.value);
    return !!stored;
  }
  const { text, inputType, locale, timeZone } = entry.typed;
  const context = { locale, timeZone, inputType };
  const format = { inputType, converter: node.inputs.attached[0]?.converter };
  if (!stored && !converterOf(node, format)) return false;
  const edit = stored ? { value: stored.value ?? node.property.empty } : editFromText(node, format, text, context);
  // A value that was read in another locale shows in today's.
  const showsText = edit.failure || locale === node.form.operations.context.locale;
  enterEdit(node, edit, showsText ? { text, value: edit.value, inputType, context } : undefined);
  return true;
}

/** A list of plain values is entered as a whole, so that its elements are checked before it is assigned. */
function restoreItems(list: Node, rows: readonly Entry[], skipped: string[]): void {
  const element = list.property.element!;
  const items = rows.map((row) => decode(list, row, element));
  const fitting = rows.filter((row, index) => items[index] || row.typed || !hasContent(row));
  rows.forEach(
    (row, index) => items[index] || row.typed || !hasContent(row) || skipped.push(`${pathOf(list)}[${index}]`),
  );
  setValue(
    list,
    listOf(
      list,
      fitting.map((row) => decode(list, row, element)?.value ?? element.empty),
    ),
  );
  fitting.forEach((row, index) => row.typed && list.children[index] && restore(list.children[index], row, skipped));
}

const asItems = (marks: readonly RowMark[]): Item[] => marks.map((mark, index) => [index, mark]);

const nameOf = ({ id, hash }: RowMark): string => (id === undefined ? `hash ${hash}` : `id ${id}`);

/** The start may have changed since. Rows are found as when code replaces a list, and those that are new in it stay. */
function restoreRows(list: Node, { rows = [], start = [] }: Entry, skipped: string[]): void {
  const present = list.values.start === undefined || !start.length ? list.children : list.values.startRows!;
  const marks = present.map((row) => markOf(row, 'start'));
  // A domain that keeps its own data already has the rows that were added.
  const byName = new Map(present.map((row, index) => [nameOf(marks[index]!), row]));
  for (const mark of start) byName.delete(nameOf(mark));
  const claim = ({ mark }: Entry): Node | undefined => {
    const row = mark && byName.get(nameOf(mark));
    if (mark) byName.delete(nameOf(mark));
    return row;
  };
  const added = rows.map(claim);
  const claimed = new Set(added);
  const rest = present.flatMap((row, index) => (claimed.has(row) ? [] : [{ row, mark: marks[index]! }]));
  const matches = matchRows(asItems(start), asItems(rest.map(({ mark }) => mark)));
  const byStart = new Map(rest.map(({ row }, index) => [matches[index], row]));
  const unknown = rest.filter((_, index) => matches[index] === undefined).map(({ row }) => row);
  const nodes = rows.map(({ from }, index) =>
    from === undefined
      ? (added[index] ?? createRow(list, createItem(list.property.element!, undefined)))
      : byStart.get(from),
  );
  const order = [...nodes.filter((node) => !!node), ...unknown.filter((row) => list.values.startRows!.includes(row))];
  if (order.length !== list.children.length || order.some((row, index) => row !== list.children[index])) {
    rearrange(list, () => order);
  }
  rows.forEach((row, index) => {
    if (!hasContent(row)) return;
    if (nodes[index]) restore(nodes[index], row, skipped);
    else skipped.push(`${pathOf(list)}[${index}]`);
  });
}

function restoreFields(node: Node, { fields = {}, whole, mark }: Entry, skipped: string[]): void {
  const { property } = node;
  const isNewRow = mark && currentOf(node) != null;
  if (whole && node.parent && (!isNewRow || Object.keys(whole).length)) {
    setValue(node, createItem(property, property.target ? whole : undefined));
  }
  // The variant decides what the other keys mean.
  const discriminator = property.target?.().discriminator;
  const keys = Object.keys(fields).sort((a, b) => Number(b === discriminator) - Number(a === discriminator));
  for (const key of keys) {
    const child = childOf(node, key);
    if (child) restore(child, fields[key]!, skipped);
    else skipped.push(node.parent ? `${pathOf(node)}.${key}` : key);
  }
}

/** Enters the edits of a node, and adds to `skipped` the paths of those that no longer fit. */
export function restore(node: Node, entry: Entry, skipped: string[]): void {
  const { element } = node.property;
  const isWritable = !node.values.isReadOnly;
  if (!hasContent(entry)) return;
  if (isWritable && entry.rows && hasRows(node)) {
    if (element!.target ?? element!.element) restoreRows(node, entry, skipped);
    else restoreItems(node, entry.rows, skipped);
  } else if (isWritable && entry.fields && isContainer(node) && !hasRows(node)) restoreFields(node, entry, skipped);
  else if (!isWritable || !node.parent || !restoreValue(node, entry)) skipped.push(pathOf(node));
}
