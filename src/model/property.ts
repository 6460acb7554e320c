import type { Constraint } from './constraint.js';
import type { Empty, Property, PropertySettings, PropertyType } from './definition.js';
import type { AppliesTo, Kind } from './kind.js';

export type { Empty, Property, PropertyType };

/** Stands among a property's constraints, and sets something else about it. `E` is its empty value. */
export interface PropertyOption<T = never, E = never> {
  readonly configure: (property: Property) => PropertySettings;
  readonly '~makes'?: T;
  readonly '~empty'?: [E];
}

/** An argument of a property's factory. */
export type Declaration<T, K extends Kind, N, E> = (Constraint<T, N | false> & AppliesTo<K>) | PropertyOption<T, E>;

/** `T`, or also the empty value `E` unless a constraint rules that out. */
export type ValueOf<T, N, E> = [N] extends [true] ? T : T | ([E] extends [never] ? null : E);

/** A factory such as `string` or `decimal`. */
export type PropertyFactory<T, K extends Kind> = <N = false, E extends Empty = never>(
  ...declarations: Declaration<T, K, N, E>[]
) => Property<ValueOf<T, NoInfer<N>, NoInfer<E>>>;

/** The common end of all property factories. The result fits whichever value type the factory declares. */
export function createProperty(type: PropertyType, declarations: readonly object[]): Property<never> {
  const constraints: Constraint[] = [];
  const property = { empty: null, ...type, constraints } as unknown as Property<never>;
  for (const declaration of declarations as (Constraint & PropertyOption)[]) {
    if (declaration?.attributes) constraints.push(declaration);
    else if (!declaration?.configure)
      throw new TypeError(
        process.env.NODE_ENV === 'production'
          ? 'Not a constraint'
          : `A ${type.kind} property takes constraints and options. Write notNull(), not notNull.`,
      );
  }
  // An option sees all the constraints, wherever it stands among them.
  for (const option of declarations as Partial<PropertyOption>[]) Object.assign(property, option.configure?.(property));
  return property;
}
