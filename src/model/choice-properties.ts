import { booleanConverter, choiceConverter } from '../conversion/choice-converters.js';
import {
  createProperty,
  type Declaration,
  type Empty,
  type Property,
  type PropertyFactory,
  type PropertyType,
  type ValueOf,
} from './property.js';

const booleanType: PropertyType = {
  kind: 'boolean',
  accepts: (value) => typeof value === 'boolean',
  converter: /* @__PURE__ */ booleanConverter(),
  javaType: 'java.lang.Boolean',
};

/** `true` or `false`. */
export const boolean: PropertyFactory<boolean, 'boolean'> = (...declarations) =>
  createProperty(booleanType, declarations);

/** One of some strings, numbers or booleans. For objects, write `property(choiceConverter(options, keyOf))`. */
export function enumOf<const T extends string | number | boolean, N = false, E extends Empty = never>(
  values: readonly T[],
  ...declarations: Declaration<NoInfer<T>, 'enum', N, E>[]
): Property<ValueOf<T, NoInfer<N>, NoInfer<E>>> {
  if (!Array.isArray(values) || values.some((value) => Object(value) === value)) {
    throw new TypeError("enumOf() needs an array of plain values first, as in enumOf(['S', 'M']).");
  }
  const known = new Set<unknown>(values);
  const converter = choiceConverter<T>(values, (value) => value);
  return createProperty(
    { kind: 'enum', accepts: (value) => known.has(value), converter, javaType: 'java.lang.Enum', values },
    declarations,
  );
}
