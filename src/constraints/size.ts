import type { Constraint, ConstraintOptions, Descriptor, MessageValues, SureToPass } from '../model/constraint.js';
import type { AppliesTo, CollectionKind } from '../model/kind.js';
import { builtIn, demand, jakartaKey, maxInt } from './built-in.js';

/** Text, an array, a `Set`, a `Map`, or a plain object used as a map. */
export type Sized = string | object;

/** The kinds of property that have a size. */
export type SizedKind = 'string' | 'enum' | 'custom' | CollectionKind;

/** Both bounds are inclusive. */
export interface SizeOptions extends ConstraintOptions {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
}

/** The bounds of a size, with their defaults filled in. */
export interface Bounds {
  readonly min: number;
  readonly max: number;
}

/** UTF-16 code units for text, as in Java, and else the number of elements. */
export function sizeOf(value: Sized): number {
  if (typeof value === 'string' || Array.isArray(value)) return value.length;
  return value instanceof Set || value instanceof Map ? value.size : Object.keys(value).length;
}

/** Checks that what `measure` gives lies within the bounds. */
export function within<T>(name: string, { min, max }: Bounds, measure: (value: T) => number): (value: T) => boolean {
  demand(min >= 0 && max >= min, name, `0 <= min <= max, not min ${min} and max ${max}`);
  return (value) => {
    const found = measure(value);
    return found >= min && found <= max;
  };
}

/** Words bounds without the one that was left out. */
export const describeBounds = (noun: string, { min, max }: MessageValues): string =>
  `${noun} must be ${max === maxInt ? `at least ${min}` : min ? `between ${min} and ${max}` : `at most ${max}`}`;

const Size: Descriptor<Bounds, Sized> = {
  constraint: 'Size',
  attributes: ['min', 'max'],
  defaults: { min: 0, max: maxInt },
  messageKey: /* @__PURE__ */ jakartaKey('Size'),
  message: 'size must be between {min} and {max}',
  description: (values) => describeBounds('size', values),
  checker: (bounds) =>
    Object.assign(within('Size', bounds, sizeOf), { lengths: [bounds.min - 1, bounds.max + 1] } satisfies SureToPass),
};

/** Bounds the length of text, in UTF-16 code units, or the number of elements of a list, set or map. */
export function size(options: SizeOptions): Constraint<Sized, false> & AppliesTo<SizedKind> {
  if (process.env.NODE_ENV !== 'production') demand(typeof options === 'object', 'Size', '{ min, max }');
  return builtIn(Size, options);
}
