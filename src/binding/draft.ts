import type { Entry } from '../model/collection.js';
import { usesCollections, usesDepth, usesFromObject, usesNesting } from '../model/features.js';
import type { Model } from '../model/model.js';
import { assign, copy, define, isObject, read, type Data } from '../model/objects.js';
import type { Property } from '../model/property.js';
import { isEmpty } from './equal.js';
import { currentOf, isContainer, STALE, type Node } from './node.js';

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

/** A list's value with other items, as the same sort of collection. */
export const listOf = (list: Node, items: readonly unknown[]): unknown =>
  list.property.collection!.build([...items.entries()], currentOf(list) ?? createValue(list.property));

/** A container's value with some children changed. The value itself is left alone. */
export function withChanges(node: Node, value: unknown, changes: readonly Entry[], isDraft?: boolean): unknown {
  const base = (usesDepth && node.parent ? (value ?? createValue(node.property)) : value) as Data;
  const collection = usesCollections ? node.property.collection : undefined;
  if (collection) {
    const entries = new Map(collection.entries(base));
    for (const [key, item] of changes) {
      if (node.property.key && item === undefined) entries.delete(key);
      else entries.set(key, item);
    }
    return collection.build([...entries], base);
  }
  if (usesFromObject && isDraft && node.form.domain.overlay) return node.form.domain.overlay(base, changes);
  // A new object is meant for the domain, so its setters run.
  const isNew = usesNesting ? value == null && !isDraft : undefined;
  const result = isNew ? base : copy(base);
  for (const [key, item] of changes) (isNew ? assign : define)(result, key, item);
  return result;
}

/** Whether a value looks like an untouched input. */
export const isBlank = (node: Node, value: unknown): boolean => isEmpty(value) || value === node.blank;

function isVacant(node: Node): boolean {
  const { edit, property } = node;
  if (node.readOnly || edit?.failure) return node.readOnly;
  if (!property.target && !property.key) return isBlank(node, currentOf(node));
  return (!property.target || currentOf(node) == null || (!!node.created && !edit)) && node.children.every(isVacant);
}

/** Whether a nested object is `null`, or was made by the form, and has nothing in any field. */
export const isAbsent = (node: Node): boolean =>
  !!node.parent && !!node.property.target && (node.readOnly ? node.seen == null : isVacant(node));

function build(node: Node): unknown {
  const value = currentOf(node);
  if (usesNesting && isAbsent(node)) return value && node.property.empty;
  const changes = node.children
    .filter((child) => !child.readOnly && !Object.is(draftOf(child), child.seen))
    .map((child): Entry => [child.key, draftOf(child)]);
  // React and its compiler tell a change by identity, so what changes in place is copied.
  const isShared = usesDepth
    ? node.parent && (isObject(value) ? !node.mutated : value || !node.property.target)
    : undefined;
  return isShared && !changes.length ? value : withChanges(node, value, changes, true);
}

/** The value with every parsed edit laid over it. */
export function draftOf(node: Node): unknown {
  if (!isContainer(node)) return currentOf(node);
  return node.draft === STALE ? (node.draft = build(node)) : node.draft;
}

/** An edit's value for the domain: a collection takes along the edits that made its elements pass. */
export function settledValue(node: Node): unknown {
  const edited = node.property.element && !node.edit?.forced ? node.children.filter((child) => child.edit) : [];
  const changes = edited.map((child): Entry => [child.key, settledValue(child)]);
  return changes.length ? withChanges(node, currentOf(node), changes) : currentOf(node);
}
