import type { Entry } from '../../model/collection.js';
import { isObject } from '../../model/objects.js';
import { attempt, logThrown } from '../log.js';
import type { Form, Node } from '../state.js';
import { markAllStale, markStale } from '../tree/marks.js';
import { isContainer, visitUp } from '../tree/nodes.js';
import { pathOf } from '../tree/paths.js';
import { initialOf, rebuildWith } from './containers.js';
import { currentOf, foreignKeysOf, liveValue, modelOf } from './current.js';
import { isAbsent } from './draft.js';
import { childOf, markUnread, readChildren, setBase } from './read-domain.js';
import { isDiscriminator } from './variants.js';
import { erase, write, type Undo } from './write-domain.js';

/** An edit's value for the domain: a collection takes along the edits that made its elements pass. */
function settledValue(node: Node): unknown {
  const takesElements = node.property.element && !node.values.edit?.isForced;
  const edited = takesElements ? node.children.filter(({ values }) => values.edit) : [];
  const changes = edited.map((child): Entry => [child.key, settledValue(child)]);
  return changes.length ? rebuildWith(node, currentOf(node), changes) : currentOf(node);
}

function writeEdit(node: Node, undo: Undo): void {
  // An optional object with nothing in it is null, not an object of nulls.
  let absent: Node | undefined;
  visitUp(node.parent, (above) => (absent = isAbsent(above) ? above : absent));
  if (!absent) write(node, settledValue(node), undo);
  else if (liveValue(absent) != null) write(absent, absent.property.empty, undo);
}

/** Takes other variants' properties out of the domain. Each keeps its value as an edit, for when its variant is back. */
function dropForeignKeys(object: Node, undo: Undo): void {
  for (const key of foreignKeysOf(object)) {
    const child = childOf(object, key);
    if (!child || child.values.isReadOnly) continue;
    const { values } = child;
    if (values.base != null) values.edit ??= { value: values.base, isForced: isContainer(child) };
    erase(child, undo);
  }
}

/** Gives an object the properties of the variant that was chosen for it, and no others. */
function writeVariant(object: Node, undo: Undo): void {
  dropForeignKeys(object, undo);
  for (const [key, property] of Object.entries(modelOf(object)!.properties)) {
    const holder = liveValue(object);
    const child = childOf(object, key)!;
    if (isObject(holder) && liveValue(child) === undefined && !child.values.isReadOnly) {
      if (initialOf(property) !== undefined) write(child, initialOf(property), undo);
    }
  }
}

/** Reads back from the root down to a node, since a setter may have changed what it was given. */
function readBack(node: Node, isAbove?: boolean): void {
  if (node.parent) readBack(node.parent, true);
  const { base } = node.values;
  const value = liveValue(node);
  if (!isAbove || base !== value) setBase(node, value);
  if (isAbove && base != null && value != null) return;
  if (isAbove && base == null) node.values.goesWhenEmpty = true;
  readChildren(node, 'form');
  // Edits further down had to wait for this one.
  for (const child of node.children) if (child.values.isDirty || child.values.edit) markAllStale(child);
}

/**
 * Assigns the edits of some nodes, parents first, and clears other variants' properties out of some objects.
 * If a setter throws, nothing stays assigned, and the node that it threw for is returned.
 */
export function assignEdits(form: Form, nodes: readonly Node[], objects: readonly Node[] = []): Node | undefined {
  const undo: Undo = [];
  const switched = nodes.filter(isDiscriminator).map((node) => node.parent!);
  let at: Node | undefined;
  try {
    for (at of nodes) writeEdit(at, undo);
    for (at of nodes) if (isDiscriminator(at)) writeVariant(at.parent!, undo);
    for (const object of objects) {
      at = childOf(object, object.property.target!().discriminator!) ?? object;
      dropForeignKeys(object, undo);
    }
  } catch (error) {
    const { values } = at!;
    if (process.env.NODE_ENV !== 'production') logThrown(form, `Assigning "${pathOf(at!)}"`, error);
    (values.edit ??= { value: values.base }).thrown = (error as Error | undefined)?.message ?? '';
    for (const step of undo) attempt(form, 'Undoing an assignment', step);
    markStale(at!);
    return at;
  }
  for (const node of nodes) node.values.edit = undefined;
  for (const node of [...nodes, ...switched, ...objects]) readBack(node);
  // A store may have changed other values in answer.
  if (!form.values.domain.release && !form.values.domain.watch) markUnread(form.root);
  return undefined;
}
