import type { Group } from '../model/group.js';
import type { Model } from '../model/model.js';
import type { Key } from '../model/objects.js';
import { joinPath } from '../model/path.js';

/** An object or collection that a walk has entered. Paths are made from these only when something fails. */
export interface Place {
  readonly parent: Place | undefined;
  /** Its key in the parent. At the top it is a whole path. */
  readonly key: Key;
  readonly kind: string;
  readonly depth: number;
  /** The nearest object's model. */
  readonly model: Model;
  readonly value: unknown;
  readonly group: Group;
}

/** Adds a key to the path of an object or collection of some kind. */
export function pathInto(path: string, kind: string, key: Key): string {
  return kind === 'nested' ? joinPath(path, key as string) : `${path}[${kind === 'set' || key === -1 ? '' : key}]`;
}

/** The path of a key inside a place. */
export function pathOf(place: Place | undefined, key: Key): string {
  let tail = '';
  // A loop, because the walk may have used most of the stack by now.
  for (; place; key = place.key, place = place.parent) {
    if (place.kind !== 'nested') tail = pathInto('', place.kind, key) + tail;
    else if (place.parent || place.key) tail = `.${key}${tail}`;
    else break;
  }
  return key + tail;
}

/** The keys from the top down. Unlike a path, they tell a set's elements apart. */
export function keysOf(place: Place | undefined, key: Key): Key[] {
  const keys: Key[] = [];
  for (; place; key = place.key, place = place.parent) keys.push(key);
  return keys.reverse();
}
