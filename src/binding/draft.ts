import type { Entry } from '../model/collection.js';
import type { Model } from '../model/model.js';
import { assign, copy, define, isObject, read, type Data } from '../model/objects.js';
import type { Property } from '../model/property.js';
import { isEmpty } from './equal.js';
import { currentOf, hasRows, isContainer, STALE, type Node } from './node.js';

/** A copy of an object in which each property that it lacks has its empty value. */
export function filled(model: Model, object?: unknown): Data {
  const result = copy(object);
  for (const key in model.properties) {
    if (read(result, key) === undefined && (key in Object.prototype || !(key in result))) {
      define(result, key, model.properties[key]!.empty);
    }
  }
  return result;
}

/** A new, empty object or collection. */
export const createValue = ({ create, target, collection }: Property): unknown =>
  create?.() ?? (target ? filled(target()) : collection!.build([], null));

/** A container's value with some children changed. The value itself is left alone. */
export function withChanges(node: Node, value: unknown, changes: readonly Entry[], isDraft?: boolean): unknown {
  const { collection, key: isMap } = node.property;
  const base = (value ?? createValue(node.property)) as Data;
  if (collection) {
    const entries = new Map(collection.entries(base));
    for (const [key, item] of changes) {
      if (isMap && item === undefined) entries.delete(key);
      else entries.set(key, item);
    }
    return collection.build([...entries], base);
  }
  const { overlay } = node.form.domain;
  if (isDraft && overlay) return overlay(base, changes);
  // A new object is meant for the domain, so its setters run.
  const isNew = value == null && !isDraft;
  const result = isNew ? base : copy(base);
  for (const [key, item] of changes) (isNew ? assign : define)(result, key, item);
  return result;
}

/** Whether a value looks like an untouched input. */
export const isBlank = (node: Node, value: unknown): boolean => isEmpty(value) || value === node.blank;

function isVacant(node: Node): boolean {
  if (node.edit?.failure || node.readOnly) return node.readOnly;
  if (node.property.target) return isAbsent(node);
  return node.property.key ? node.children.every(isVacant) : isBlank(node, currentOf(node));
}

/** Whether a nested object is `null`, or was made by the form, and has nothing in any field. */
export const isAbsent = (node: Node): boolean =>
  !!node.parent &&
  !!node.property.target &&
  (currentOf(node) == null || (node.created && !node.edit)) &&
  node.children.every(isVacant);

function build(node: Node): unknown {
  const value = currentOf(node);
  if (isAbsent(node)) return value && node.property.empty;
  const changes: Entry[] = [];
  for (const child of node.children) {
    if (!child.readOnly && !Object.is(draftOf(child), child.seen)) changes.push([child.key, draftOf(child)]);
  }
  // React and its compiler tell a change by identity, and the form's own copy changes in place.
  const needsCopy = isObject(value) ? node.mutated || !node.parent : value == null && node.property.target;
  return changes.length || needsCopy ? withChanges(node, value, changes, true) : value;
}

/** The value with every parsed edit laid over it. */
export function draftOf(node: Node): unknown {
  if (!isContainer(node)) return currentOf(node);
  return node.draft === STALE ? (node.draft = build(node)) : node.draft;
}

/** An edit's value for the domain: a collection takes along the edits that made its elements pass. */
export function settledValue(node: Node): unknown {
  const value = currentOf(node);
  const edited = hasRows(node) || node.property.key ? node.children.filter((child) => child.edit) : [];
  if (!edited.length || node.edit?.forced) return value;
  return withChanges(
    node,
    value,
    edited.map((child) => [child.key, settledValue(child)]),
  );
}
