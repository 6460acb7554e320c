import { NotNull } from '../constraints/presence.js';
import type { SureToPass } from '../model/constraint.js';
import { Default } from '../model/group.js';
import type { Model } from '../model/model.js';
import { parsePath, rootProperty } from '../model/path.js';
import type { Property } from '../model/property.js';
import type { Registry } from '../registry/registry.js';
import { cacheOf, checksOf, type Check } from './compile.js';
import { isIn } from './group-order.js';

/** A property with its checks looked up. All plans have one shape, which keeps the walk over them fast. */
export interface PropertyPlan {
  readonly name: string;
  /** Whether every object inherits something by this name, such as `constructor`. */
  readonly inherited: boolean;
  readonly property: Property;
  readonly accepts: (value: unknown) => boolean;
  readonly checks: readonly Check[];
  /** For the common case, if the property fits it: all that a value other than `null` must pass in `Default`. */
  readonly quick: readonly Check[] | undefined;
  readonly isString: boolean;
  /** A string whose length, or a number that itself, lies strictly between these has only `rest` left to pass. */
  readonly above: number;
  readonly below: number;
  readonly rest: readonly Check[];
  readonly element: PropertyPlan | undefined;
  readonly key: PropertyPlan | undefined;
  readonly cascades: boolean;
  /** The plan of the nested model, once it has been needed. */
  target: ModelPlan | undefined;
}

export interface ModelPlan {
  readonly model: Model;
  readonly properties: readonly PropertyPlan[];
  readonly checks: readonly Check[];
}

const runnable = (checks: readonly Check[]): Check[] => checks.filter((check) => check.test && !check.isWarning);

export function propertyPlan(property: Property, registry: Registry | undefined, name = ''): PropertyPlan {
  const checks = runnable(checksOf(property.constraints, registry));
  const inDefault = checks.filter((check) => isIn(check, Default, undefined) && check.descriptor !== NotNull);
  const isString = property.kind === 'string';
  const boundsOf = ({ test }: Check): SureToPass['numbers'] => (test as SureToPass)[isString ? 'lengths' : 'numbers'];
  const bounds = inDefault.map(boundsOf).filter((each) => !!each);
  return {
    name,
    inherited: name in Object.prototype,
    property,
    accepts: property.accepts,
    checks,
    quick: inDefault.some((check) => check.when ?? check.async) ? undefined : inDefault,
    isString,
    above: Math.max(...bounds.map(([above]) => above)),
    below: Math.min(...bounds.map(([, below]) => below)),
    rest: inDefault.filter((check) => !boundsOf(check)),
    element: property.element && propertyPlan(property.element, registry),
    key: property.key && propertyPlan(property.key, registry),
    cascades: !!property.target && property.cascade !== false,
    target: undefined,
  };
}

/** Throws if a constraint on a model reports on a property that the model lacks. */
export function assertPlaces(model: Model): void {
  for (const { name, path = [], reads } of model.constraints) {
    // A Java getter is no property of its model.
    if (reads) continue;
    const unknown = [path].flat().find((each) => !parsePath(rootProperty(model), each));
    if (!unknown) continue;
    const known = Object.keys(model.properties).join(', ');
    throw new RangeError(`${name} reports on "${unknown}", but ${model.name ?? 'its model'} has only: ${known}.`);
  }
}

export function modelPlan(model: Model, registry: Registry | undefined): ModelPlan {
  const cache = cacheOf(registry);
  let plan = cache.get(model) as ModelPlan | undefined;
  if (!plan) {
    rootProperty(model);
    assertPlaces(model);
    const properties = Object.entries(model.properties).map(([name, each]) => propertyPlan(each, registry, name));
    const checks = runnable(checksOf(model.constraints, registry));
    cache.set(model, (plan = { model, properties, checks }));
  }
  return plan;
}
