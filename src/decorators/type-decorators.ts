import { list } from '../model/collection-properties.js';
import type { Model } from '../model/model.js';
import { nested } from '../model/nested-property.js';
import { createWith } from '../model/property-options.js';
import type { Property } from '../model/property.js';
import { memberOf, type Class } from './declarations.js';
import { decorator, type Decorator } from './decorator.js';
import { modelOf } from './model-of.js';

/** A field may hold a `Set` or a `Map` where the property says array or record. */
type Held<T> = T extends object ? object : T;

function typeDecorator(name: string, type: Property): Decorator {
  return decorator((target) => {
    const member = memberOf(target, name);
    if (member.type) throw new TypeError(`${target.name} has two types. Keep one @Type or @Valid.`);
    member.type = type;
  });
}

/** States the type of a field or getter: `@Type(integer)`, or a whole property as in `@Type(list(string()))`. */
export function Type<T>(type: Property<T> | (() => Property<T>)): Decorator<Held<NonNullable<T>>> {
  const property = typeof type === 'function' && !/^class\b/.test(String(type)) ? type() : (type as Property);
  if (!property?.kind || !property.constraints) {
    throw new TypeError('@Type takes a property, such as string or list(date()). For a class, use @Valid.');
  }
  return typeDecorator('@Type', property);
}

/** A decorated class or a model. Wrap one that is defined later in an arrow function. */
export type ValidTarget<T> = Class<T> | Model<T> | (() => Class<T> | Model<T>);

function nestedProperty(target: ValidTarget<unknown>): Property {
  if (typeof target !== 'function' && !target?.properties) {
    throw new TypeError('@Valid needs the class of its objects: @Valid(() => Address), or @Valid([() => Line]).');
  }
  // Of the two kinds of function, only a class has a prototype.
  const resolve = () => (typeof target === 'function' && !target.prototype ? (target as () => unknown)() : target);
  const create = (): unknown => {
    const type = resolve();
    if (typeof type !== 'function') return {};
    return type.length ? Object.create(type.prototype as object) : new (type as new () => unknown)();
  };
  return nested(() => {
    const type = resolve();
    if (Array.isArray(type)) throw new TypeError('For a list, write @Valid([() => Line]), not @Valid(() => [Line]).');
    return typeof type === 'function' ? modelOf(type as Class) : (type as Model);
  }, createWith(create));
}

/** States that a field holds an object, or in brackets a list of objects, and that validation cascades into them. */
export function Valid<T>(target: readonly [ValidTarget<T>]): Decorator<readonly (T | null)[]>;
export function Valid<T>(target: ValidTarget<T>): Decorator<T>;
export function Valid(target: ValidTarget<unknown> | readonly [ValidTarget<unknown>]): Decorator {
  const type = Array.isArray(target) ? list(nestedProperty(target[0])) : nestedProperty(target as ValidTarget<unknown>);
  return typeDecorator('@Valid', type);
}
