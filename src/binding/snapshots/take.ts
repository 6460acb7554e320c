import { selectModel } from '../../model/inheritance.js';
import { isObject } from '../../model/objects.js';
import { attempt } from '../log.js';
import type { Node } from '../state.js';
import { closest, hasRows, isContainer } from '../tree/nodes.js';
import { pathOf } from '../tree/paths.js';
import { currentOf, isPutAway, modelOf } from '../values/current.js';
import { draftOf } from '../values/draft.js';
import { childOf } from '../values/read-domain.js';
import type { Entry, StoredText } from './format.js';
import { encode, isSecret, markOf, toJson } from './values.js';

/** How much of a field to take. */
interface Reach {
  /** Set inside something new, where there is no start to compare with. */
  readonly isWhole?: boolean;
  /** Set for edits that never leave the memory, and so keep their passwords and files. */
  readonly isPrivate?: boolean;
}

function textOf({ values: { typed, edit } }: Node): { typed: StoredText } | undefined {
  if (!typed || !edit || typed.isJunk) return undefined;
  const { text, inputType, context } = typed;
  return { typed: { text, locale: context.locale, timeZone: context.timeZone, ...(inputType && { inputType }) } };
}

function takeValue(node: Node, { isPrivate }: Reach): Entry | undefined {
  const value = currentOf(node);
  const stored = isPrivate
    ? { value: value ?? null }
    : attempt(node.form, `The converter of "${pathOf(node)}"`, () => encode(node, value));
  return stored && { ...stored, ...textOf(node) };
}

function takeRows(list: Node, reach: Reach): Entry {
  const isOfObjects = !!(list.property.element!.target ?? list.property.element!.element);
  const start = reach.isWhole || !isOfObjects ? [] : list.values.startRows!;
  const positions = new Map(start.map((row, index) => [row, index]));
  const rows = list.children.map((row): Entry => {
    const from = positions.get(row);
    if (from !== undefined) return { from, ...take(row, reach) };
    return { ...(isOfObjects && { mark: markOf(row, 'base') }), ...take(row, { ...reach, isWhole: true }) };
  });
  return start.length ? { rows, start: start.map((row) => markOf(row, 'start')) } : { rows };
}

/** Whether the user chose the variant that declares a node, which then has no start to compare with. */
function isOfNewVariant({ parent, key, property }: Node): boolean {
  const declared = parent!.property.target?.();
  const tag = parent!.named!.get(declared?.discriminator ?? '');
  return !!tag?.values.isDirty && selectModel(declared!, tag.values.start).properties[key] !== property;
}

function takeFields(node: Node, reach: Reach): Entry {
  const model = modelOf(node);
  const hasLostEntry = !model && node.children.some((child) => draftOf(child) === undefined && child.values.isDirty);
  const isWhole = !!node.parent && (reach.isWhole || !!node.values.isReplaced || hasLostEntry);
  if (isWhole) for (const key in model?.properties) childOf(node, key);
  const fields = node.children
    .filter((child) => !isWhole || model || draftOf(child) !== undefined || child.values.edit?.failure)
    .map(
      (child) =>
        [
          child.key,
          take(child, { ...reach, isWhole: (isWhole || isOfNewVariant(child)) && !isPutAway(child) }),
        ] as const,
    )
    .filter(([, entry]) => entry);
  const entry = { fields: Object.fromEntries(fields) as Record<string, Entry> };
  if (!isWhole) return entry;
  const others = model ? Object.entries(draftOf(node) ?? {}).filter(([key]) => !node.named?.has(key)) : [];
  return { ...entry, whole: toJson(Object.fromEntries(others)) as Record<string, unknown> };
}

/** Whether a node differs from the start, or keeps something for a variant that is put away. */
const hasEdits = (node: Node): boolean =>
  node.values.isDirty || (isPutAway(node) && (!!node.values.edit || node.values.dirtyChildren > 0));

/** The edits of a node, or nothing if it has none that may be stored. */
export function take(node: Node, reach: Reach): Entry | undefined {
  const { property, values } = node;
  const value = currentOf(node);
  const isFile = (property.element ?? property).kind === 'file';
  if (values.isReadOnly || !(reach.isWhole || hasEdits(node))) return undefined;
  if (!reach.isPrivate && (isFile || isSecret(node))) return undefined;
  if (values.edit?.failure) return textOf(node);
  if (!isContainer(node)) return takeValue(node, reach);
  if (isObject(value) && closest(node.parent, (above) => currentOf(above) === value)) return undefined;
  const isGone = draftOf(node) == null && !values.dirtyChildren;
  if (isGone || (draftOf(node) == null && value == null && values.start != null)) return { value: null };
  return hasRows(node) ? takeRows(node, reach) : takeFields(node, reach);
}
