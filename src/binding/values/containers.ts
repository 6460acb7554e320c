// Makes new objects and collections. Nothing here changes a value that exists.
import type { Entry } from '../../model/collection.js';
import { selectModel } from '../../model/inheritance.js';
import type { Model } from '../../model/model.js';
import { assign, copy, define, isPlain, read, type Data } from '../../model/objects.js';
import type { Property } from '../../model/property.js';
import type { Node } from '../state.js';
import { currentOf } from './current.js';

/** What a property holds in a new object. */
export const initialOf = ({ initial, empty }: Property): unknown => initial ?? empty;

/** A copy of an object in which each property that it lacks has its initial value. */
export function filled(model: Model, object?: unknown): Data {
  const result = copy(object);
  const { properties } = selectModel(model, read(object, model.discriminator ?? ''));
  for (const key in properties) {
    if (read(result, key) === undefined && (key in Object.prototype || !(key in result))) {
      define(result, key, initialOf(properties[key]!));
    }
  }
  return result;
}

/** A new, empty object or collection of no class. */
export const createPlain = ({ target, collection }: Property): unknown =>
  target ? filled(target()) : collection!.build([], null);

/** A new, empty object or collection, as the property makes it. */
export const createValue = (property: Property): unknown => property.create?.() ?? createPlain(property);

/** What a new row holds, given what the caller has for it. */
export function createItem(element: Property, given: unknown): unknown {
  if (given === undefined) return element.target || element.element ? createValue(element) : element.empty;
  if (!element.target || !isPlain(given)) return given;
  return element.create ? Object.assign(element.create() as object, given) : filled(element.target(), given);
}

/** A list's value with other items, as the same sort of collection. */
export const listOf = (list: Node, items: readonly unknown[]): unknown =>
  list.property.collection!.build([...items.entries()], currentOf(list) ?? createValue(list.property));

/** A copy of a container's value with some children changed. */
export function copyWith({ property }: Node, value: unknown, changes: readonly Entry[]): unknown {
  const { collection } = property;
  if (!collection || (Array.isArray(value) && !property.key)) {
    const result = collection ? [...(value as unknown[])] : copy(value);
    for (const [key, item] of changes) define(result, key, item);
    return result;
  }
  const entries = new Map(collection.entries(value));
  for (const [key, item] of changes) {
    if (property.key && item === undefined) entries.delete(key);
    else entries.set(key, item);
  }
  return collection.build([...entries], value);
}

/** The same, for the domain. A missing object is made, and its setters run. */
export function rebuildWith(node: Node, value: unknown, changes: readonly Entry[]): unknown {
  if (value != null) return copyWith(node, value, changes);
  const made = createValue(node.property);
  if (node.property.collection) return copyWith(node, made, changes);
  for (const [key, item] of changes) assign(made as object, key, item);
  return made;
}
