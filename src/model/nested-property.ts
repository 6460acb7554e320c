import type { Model } from './model.js';
import { isObject } from './objects.js';
import { createProperty, type Declaration, type Empty, type Property, type ValueOf } from './property.js';

/** Whether a value can be a model's object. Arrays, dates and the like cannot. */
export function isModelObject(value: unknown): boolean {
  return isObject(value) && !(Symbol.iterator in value) && !(value instanceof Date);
}

/** An object with its own model. Validation cascades into it, like `@Valid`. Pass a function for a recursive model. */
export function nested<T, N = false, E extends Empty = never>(
  model: Model<T> | (() => Model<T>),
  ...declarations: Declaration<NoInfer<T>, 'nested', N, E>[]
): Property<ValueOf<T, NoInfer<N>, NoInfer<E>>> {
  let resolved: Model | undefined;
  const target = (): Model => {
    resolved ??= typeof model === 'function' ? model() : model;
    if (!resolved?.properties)
      throw new TypeError('nested() needs a model. For one defined later, write nested(() => Later).');
    return resolved;
  };
  if (typeof model !== 'function') target();
  return createProperty({ kind: 'nested', accepts: isModelObject, target }, declarations);
}
