import type { Converter } from '../conversion/converter.js';
import type { Collection } from './collection.js';
import type { Constraint } from './constraint.js';
import type { Group } from './group.js';
import type { AppliesTo, Kind } from './kind.js';
import type { Model } from './model.js';

/** What a property's factory fixes, before any constraint or option. */
export interface PropertyType {
  readonly kind: Kind;
  /** Whether a value other than `null` has this type. */
  readonly accepts: (value: unknown) => boolean;
  readonly converter?: Converter<unknown> | undefined;
  /** The Java class in Spring's message codes, as in `typeMismatch.java.lang.Integer`. */
  readonly javaType?: string | undefined;
  /** The keyboard that suits the type. */
  readonly inputMode?: 'numeric' | 'decimal' | undefined;
  /** An enum's values. */
  readonly values?: readonly unknown[] | undefined;
  /** A nested object's model. */
  readonly target?: (() => Model) | undefined;
  /** A list's or set's element, or a map's value. */
  readonly element?: Property | undefined;
  /** A map's key. */
  readonly key?: Property | undefined;
  readonly collection?: Collection | undefined;
}

/** What an empty input may assign. */
export type Empty = null | undefined | '';

/** What the options among a property's constraints set. */
export interface PropertySettings {
  readonly label?: string | undefined;
  readonly converter?: Converter<unknown> | undefined;
  /** The converter again, when `convertWith` gave it. A submodel inherits it. */
  readonly chosen?: Converter<unknown> | undefined;
  /** What an empty input assigns. */
  readonly empty?: Empty;
  readonly create?: (() => unknown) | undefined;
  readonly conversions?: ReadonlyMap<Group, Group> | undefined;
  /** `false` when validation does not enter a nested object. */
  readonly cascade?: boolean | undefined;
}

/** The type, constraints and options of one property. `T` includes `null` where the property may hold it. */
export interface Property<T = unknown> extends PropertyType, PropertySettings {
  readonly constraints: readonly Constraint[];
  /** For the compiler alone. */
  readonly '~value': T;
}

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
    if (declaration?.configure) Object.assign(property, declaration.configure(property));
    else if (declaration?.attributes) constraints.push(declaration);
    else
      throw new TypeError(
        process.env.NODE_ENV === 'production'
          ? 'Not a constraint'
          : `A ${type.kind} property takes constraints and options. Write notNull(), not notNull.`,
      );
  }
  return property;
}
