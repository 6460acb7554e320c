import type { Property } from '../../model/property.js';
import { NONE, type Node } from '../state.js';
import { hasRows } from '../tree/nodes.js';
import { replaceChildren, setProperty } from '../tree/structure.js';
import { initialOf } from './containers.js';
import { currentOf, invalidate, modelOf } from './current.js';
import { noteSent } from './edits.js';
import { readChildren } from './read-domain.js';

/** Whether a node's value picks the variant of its object. */
export const isDiscriminator = ({ parent, key }: Node): boolean => parent?.property.target?.().discriminator === key;

const isSameType = (a: Property | undefined, b: Property | undefined): boolean =>
  a === b || (!!a && a.kind === b?.kind && a.target?.() === b.target?.() && isSameType(a.element, b.element));

/** Two variants may use one name for different things. A node then keeps what it held for each. */
function swap(node: Node, property: Property): void {
  const { values, children, named } = node;
  const { edit = { value: values.base, isForced: true }, typed, startRows } = values;
  const earlier = values.shelf?.get(property);
  (values.shelf ??= new Map()).set(node.property, { edit, typed, startRows, children, named });
  setProperty(node, property);
  replaceChildren(node, earlier);
  noteSent(node);
  values.edit = earlier?.edit ?? { value: initialOf(property), isForced: true };
  values.typed = earlier?.typed;
  values.startRows = earlier?.startRows ?? (hasRows(node) ? NONE : undefined);
  values.isEdited = true;
  invalidate(node);
  readChildren(node, 'form');
}

/** Gives a node the property that its object's variant declares, when the domain has changed that variant. */
export function retype(node: Node, property: Property): void {
  const keepsChildren = isSameType(node.property, property);
  setProperty(node, property);
  if (keepsChildren) return;
  replaceChildren(node);
  node.values.startRows = hasRows(node) ? NONE : undefined;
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
    const fits = isSameType(property, child.property) && (value == null || property.accepts(value));
    if (fits) setProperty(child, property);
    else swap(child, property);
  }
}
