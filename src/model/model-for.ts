import { model, type Model, type ModelOptions, type Properties } from './model.js';
import type { Property } from './property.js';

type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/** A form never writes a read-only property, so its `null` does no harm. */
type NullIfReadOnly<T, K extends keyof T> = Same<Pick<T, K>, Readonly<Pick<T, K>>> extends true ? null : never;

/** Elements stay nullable in a model unless they say otherwise, and a `Set` or `Map` is declared as JSON has it. */
type Declared<V> =
  V extends ReadonlyMap<unknown, infer E>
    ? Record<string, Declared<E> | null>
    : V extends readonly (infer E)[] | ReadonlySet<infer E>
      ? readonly (Declared<E> | null)[]
      : V extends Record<string, infer E>
        ? string extends keyof V
          ? Record<string, Declared<E> | null>
          : V
        : V;

/** The properties that a model of `T` may declare. */
export type PropertiesFor<T> = { readonly [K in keyof T]?: Property<Declared<T[K]> | NullIfReadOnly<T, K>> };

/** Like `model`, but checks the properties against an existing interface or class: `modelFor<User>()({ ... })`. */
export function modelFor<T>(): (properties: PropertiesFor<T>, options?: ModelOptions<T>) => Model<T> {
  return (properties, options) => model(properties as Properties, options as ModelOptions<unknown>) as Model<T>;
}
