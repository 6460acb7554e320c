import type { Converter } from '../conversion/converter.js';
import type { Group } from './group.js';
import type { Empty, PropertyOption } from './property.js';

/** Names the property in messages (`{label}`) and in the error summary. A `{key}` is looked up in the bundles. */
export function label(text: string): PropertyOption {
  return { configure: () => ({ label: text }) };
}

/** Replaces the property's converter. */
export function convertWith<T>(converter: Converter<T>): PropertyOption<T> {
  return { configure: () => ({ converter, chosen: converter }) };
}

/** Validates nested objects in group `to` where their owner is validated in `from`, like `@ConvertGroup`. */
export function convertGroup(from: Group, to: Group): PropertyOption {
  if (from.sequence)
    throw new TypeError(`convertGroup cannot start from the sequence ${from.name}. Convert its groups.`);
  return { configure: (property) => ({ conversions: new Map(property.conversions).set(from, to) }) };
}

/** Assigns this in place of `null` when the input is empty. */
export function emptyAs<E extends Empty>(empty: E): PropertyOption<never, E> {
  return { configure: () => ({ empty }) };
}

/** Anything but `null` and `undefined`. Naming arrays keeps a literal one from becoming `readonly`. */
export type Value = unknown[] | NonNullable<unknown>;

/** A form starts with this value where its `initial` object lacks the property. */
export function initially<const T extends Value>(initial: T): PropertyOption<T> {
  return { configure: () => ({ initial }) };
}

/** Makes the object or collection when a form has to create it, so that it gets its class. */
export function createWith<T>(
  create: () => T,
): PropertyOption<T extends ReadonlySet<unknown> | ReadonlyMap<unknown, unknown> ? never : T> {
  return { configure: () => ({ create }) };
}

/** A form sets this optional object to `null` when the user empties all its fields, even one that was loaded. */
export function nullWhenEmpty(isOn = true): PropertyOption {
  return { configure: () => ({ nullWhenEmpty: isOn }) };
}

/** Keeps validation out of a nested object, like a Java property without `@Valid`. */
export function withoutCascade(): PropertyOption {
  return { configure: () => ({ cascade: false }) };
}
