import { list } from '../model/collection-properties.js';
import type { Constraint } from '../model/constraint.js';
import { model, type Model } from '../model/model.js';
import { createProperty, type Property, type PropertyOption } from '../model/property.js';
import { declarationsOf, type Class, type MemberDeclarations } from './declarations.js';
import { untypedProperty } from './untyped-property.js';

const models = /* @__PURE__ */ new WeakMap<Class, Model>();

function propertyOf(place: string, { type, items }: MemberDeclarations, inherited: Property | undefined): Property {
  const constraints = items.filter((item): item is Constraint => 'attributes' in item);
  const base = type ?? inherited ?? untypedProperty(place, constraints);
  const property = createProperty(base, [...(type?.constraints ?? []), ...items]);
  if (!property.element) return property;
  // `list` hands the options about cascading down to the objects inside, whatever collection holds them.
  const options = items.filter((item): item is PropertyOption => 'configure' in item);
  return { ...property, element: list(property.element, ...options).element };
}

function build(type: unknown): Model | undefined {
  if (typeof type !== 'function') return undefined;
  const known = models.get(type as Class);
  if (known) return known;
  const base = build(Object.getPrototypeOf(type));
  const own = declarationsOf(type as Class);
  if (!own && !base) return undefined;
  const properties = Array.from(own?.members ?? [], ([name, member]): [string, Property] => [
    name,
    propertyOf(`${type.name}.${name}`, member, base?.properties[name]),
  ]);
  const made = model(Object.fromEntries(properties), {
    name: type.name,
    ...own?.options,
    ...(base && { extends: base }),
    constraints: own?.constraints as Constraint<unknown>[] | undefined,
  });
  models.set(type as Class, made);
  return made;
}

/** The model that the decorators of a class and its ancestors state. A class always gives the same model. */
export function modelOf<T>(type: Class<T>): Model<T> {
  if (typeof type !== 'function') throw new TypeError('modelOf() takes a class, not an instance.');
  const made = build(type);
  if (!made) throw new TypeError(`${type.name || 'The class'} has no bound-form decorators, or they have not run yet.`);
  return made as Model<T>;
}
