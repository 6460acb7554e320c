import type { Property } from '../../model/property.js';
import { NONE, type Node } from '../state.js';
import { hasRows, isContainer } from '../tree/nodes.js';
import { setProperty } from '../tree/structure.js';
import { initialOf } from './containers.js';
import { currentOf, invalidate, modelOf } from './current.js';
import { draftOf } from './draft.js';
import { noteSent } from './edits.js';
import { readChildren } from './read-domain.js';

/** Whether a node's value picks the variant of its object. */
export const isDiscriminator = ({ parent, key }: Node): boolean => parent?.property.target?.().discriminator === key;

/** Gives a node the property that its object's variant declares. */
export function retype(node: Node, property: Property): void {
  const isOtherKind = property.kind !== node.property.kind;
  setProperty(node, property);
  if (!isOtherKind) return;
  node.values.startRows = hasRows(node) ? NONE : undefined;
  invalidate(node);
  readChildren(node, 'form');
}

const isSameType = (a: Property | undefined, b: Property | undefined): boolean =>
  a?.kind === b?.kind && (!a || isSameType(a.element, b!.element));

/** Two variants may use one name for different things. Each then keeps what was entered for it. */
function swap(node: Node, property: Property): void {
  const { values } = node;
  const shelf = (values.shelf ??= new Map());
  const edit = isContainer(node) || !values.edit ? { value: draftOf(node) } : values.edit;
  shelf.set(node.property, { edit, typed: values.typed });
  noteSent(node);
  Object.assign(
    values,
    shelf.get(property) ?? { edit: { value: initialOf(property), isForced: true }, typed: undefined },
  );
  values.isEdited = true;
  retype(node, property);
  invalidate(node);
  readChildren(node, 'form');
}

/** Follows an edit of an object's discriminator. A value that fits the new variant's property stays. */
export function switchVariant(object: Node): void {
  const { properties } = modelOf(object)!;
  for (const child of object.children) {
    const property = properties[child.key];
    if (!property || property === child.property || isDiscriminator(child)) continue;
    const value = currentOf(child);
    const isUsed = value != null || child.values.edit || child.values.shelf;
    const fits = isSameType(property, child.property) && (value == null || property.accepts(value));
    if (isUsed && !fits) swap(child, property);
  }
}
