import { isEmpty } from '../../model/equal.js';
import { selectModel, submodelsOf } from '../../model/inheritance.js';
import type { Model } from '../../model/model.js';
import { read, type Key } from '../../model/objects.js';
import { logThrown } from '../log.js';
import { NONE, type Node } from '../state.js';
import { markStale } from '../tree/marks.js';

/** A node's value, leaving aside edits further down. */
export const currentOf = ({ values }: Node): unknown => (values.edit ? values.edit.value : values.base);

/** Whether a value looks like an untouched input. */
export const isBlank = (node: Node, value: unknown): boolean => isEmpty(value) || value === node.inputs.blank;

/** The value under a key of a container's value. A getter that trips over an unfinished object gives nothing. */
export function childValue(parent: Node, holder: unknown, key: Key): unknown {
  if (holder instanceof Set || holder instanceof Map) {
    return parent.property.collection?.entries(holder).find((entry) => entry[0] === key)?.[1];
  }
  try {
    return read(holder, key);
  } catch (error) {
    if (process.env.NODE_ENV !== 'production') logThrown(parent.form, `The getter of "${key}"`, error);
    return undefined;
  }
}

/** What the domain holds at a node right now. */
export const liveValue = ({ form, parent, key }: Node): unknown =>
  parent ? childValue(parent, liveValue(parent), key) : form.values.domain.get();

/** An object's model, as its discriminator picks it. */
export function modelOf(node: Node): Model | undefined {
  const declared = node.property.target?.();
  const key = declared?.discriminator;
  if (!key) return declared;
  const child = node.named?.get(key);
  return selectModel(declared, child ? currentOf(child) : childValue(node, currentOf(node), key));
}

/** Whether a node is a property that only another variant has. It keeps its edit, and counts for nothing. */
export const isPutAway = ({ parent, key }: Node): boolean =>
  !!parent?.property.target && !modelOf(parent)!.properties[key];

/** The names that other variants of an object declare, and its present one does not. */
export function foreignKeysOf(node: Node): string[] {
  const declared = node.property.target?.();
  if (!declared) return NONE;
  const names = declared.discriminator
    ? Object.values(submodelsOf(declared)).flatMap(({ properties }) => Object.keys(properties))
    : NONE;
  const { properties } = modelOf(node)!;
  return [...names, ...(node.parent ? (node.named?.keys() ?? NONE) : NONE)].filter(
    (name) => !properties[name],
  ) as string[];
}

/** Says that a node's value has changed: the drafts above it are out of date, and it needs a review. */
export function invalidate(node: Node): void {
  for (let at: Node | undefined = node; at; at = at.parent) {
    if (at.values.draft) at.values.draft = undefined;
    at.parent?.values.touchedRows?.rows.add(at);
  }
  markStale(node);
}
