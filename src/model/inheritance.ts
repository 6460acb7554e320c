import type { Constraint } from './constraint.js';
import type { Model, Property } from './definition.js';

/** A property that a submodel declares again keeps the inherited constraints, as in Java, and the options. */
function merge(base: Property | undefined, own: Property): Property {
  if (!base) return own;
  return {
    ...base,
    ...own,
    converter: own.chosen ?? base.chosen ?? own.converter,
    empty: (own.empty === null ? base : own).empty,
    constraints: [...new Set([...base.constraints, ...own.constraints])],
    element: own.element && merge(base.element, own.element),
    key: own.key && merge(base.key, own.key),
    // A base that cannot cascade, such as an opaque one, has no say.
    cascade: own.cascade !== false || (base.cascade !== false && !!(base.target ?? base.element)),
  };
}

function declares(owner: Model | Property | undefined, constraint: Constraint): boolean {
  if (!owner) return false;
  const inner = 'kind' in owner ? [owner.element, owner.key] : Object.values(owner.properties);
  return owner.constraints.includes(constraint) || inner.some((each) => declares(each, constraint));
}

/** Adds to a new model what it inherits, and makes it known to its ancestors. */
export function inherit(model: { -readonly [K in keyof Model]: Model[K] }): void {
  const base = model.extends!;
  if (process.env.NODE_ENV !== 'production' && !base?.properties)
    throw new TypeError(`${model.name ?? 'A model'} extends no model. Define its base first.`);
  if (process.env.NODE_ENV !== 'production' && base.isUnion)
    throw new TypeError(`${model.name ?? 'A model'} cannot extend a union. Extend each variant, and make a new union.`);
  const properties = Object.assign(Object.create(null) as Record<string, Property>, base.properties);
  for (const key in model.properties) properties[key] = merge(properties[key], model.properties[key]!);
  model.properties = properties;
  model.constraints = [...base.constraints, ...model.constraints];
  model.discriminator ??= base.discriminator;
  model.interpolator ??= base.interpolator;
  model.defaults = base.defaults && { governs: (constraint) => declares(base, constraint), ...base.defaults };
  for (let ancestor: Model | undefined = base; ancestor && model.name; ancestor = ancestor.extends) {
    ancestor.descendants[model.name] = model;
  }
}

/** The submodels of a model that has a discriminator, by its value. */
export function submodelsOf(model: Model): Readonly<Record<string, Model>> {
  return (model.discriminator && (model.submodels?.() ?? model.descendants)) || {};
}

/** The submodel that a discriminator value names, or else the model itself. */
export function selectModel(model: Model, value: unknown): Model {
  const submodels = submodelsOf(model);
  return typeof value !== 'object' && Object.hasOwn(submodels, value as string) ? submodels[value as string]! : model;
}

/** A property of a model, or else of one of its submodels. */
export function findProperty(model: Model, key: string | number): Property | undefined {
  return model.properties[key] ?? Object.values(submodelsOf(model)).find((sub) => sub.properties[key])?.properties[key];
}
