// Models hold properties, and a nested property leads to a model, so their types stand together.
import type { Converter } from '../conversion/converter.js';
import type { Collection } from './collection.js';
import type { Constraint } from './constraint.js';
import type { Group } from './group.js';
import type { Interpolator } from './interpolator.js';
import type { AppliesTo, Kind } from './kind.js';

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
  /** Whether a form sets a loaded object to its empty value when the user empties all its fields. */
  readonly nullWhenEmpty?: boolean | undefined;
  /** What a new form starts with. */
  readonly initial?: unknown;
  /** What validation checks in place of `undefined`. */
  readonly missingAs?: unknown;
  /** What validation checks in place of `null`, and of `undefined` where there is no `missingAs`. */
  readonly nullAs?: unknown;
  /** The empty values that validation passes over. */
  readonly filledByServer?: readonly ('missing' | 'null')[] | undefined;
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

/** A model's properties by name. */
export type Properties = Readonly<Record<string, Property>>;

/** `B`, which is not inferred from here. Unlike `NoInfer`, it leaves no trace in the result. */
export type Given<B> = [B] extends [infer Same] ? Same : never;

/** The second argument of `model`. `B` is the type of the model that it extends. */
export interface ModelOptions<T = never, B = unknown> {
  /** Used in Spring's message codes, in error messages, and as the discriminator value of a submodel. */
  readonly name?: string | undefined;
  /** Its properties and constraints apply too. A property declared again gets both sets of constraints. */
  readonly extends?: Model<B> | undefined;
  /** Rules about the whole object. Annotate the parameter of one that reads inherited properties. */
  readonly constraints?: readonly ((Constraint<T> | Constraint<T & Given<B>>) & AppliesTo<'nested'>)[] | undefined;
  /** What `Default` means for this model. In it, `Default` or the model's name stands for its ungrouped constraints. */
  readonly defaultSequence?: readonly (Group | string)[] | undefined;
  /** The property whose value names the submodel that applies. */
  readonly discriminator?: string | undefined;
  /**
   * A function that gives the submodels by discriminator value. Default: every model that extends this one, by its name.
   * It has no signature, since the compiler would then need the submodels' types to infer that of their base.
   */
  readonly submodels?: CallableFunction | undefined;
  /** Used for this model's messages unless the settings have one. */
  readonly interpolator?: Interpolator | undefined;
}

/** The types and constraints of an object of type `T`, inherited ones included. */
export interface Model<T = unknown> {
  readonly name?: string | undefined;
  readonly properties: Properties;
  readonly constraints: readonly Constraint[];
  readonly extends?: Model | undefined;
  readonly discriminator?: string | undefined;
  readonly submodels?: (() => Readonly<Record<string, Model>>) | undefined;
  readonly interpolator?: Interpolator | undefined;
  /** Set by `union`. */
  readonly isUnion?: boolean | undefined;
  /** The named models that extend this one, however far down. Each adds itself when it is made. */
  readonly descendants: Record<string, Model>;
  /** The sequence that stands for `Default`. When it is inherited, it governs only the inherited constraints. */
  readonly defaults?: { readonly sequence: Group; readonly governs?: (constraint: Constraint) => boolean } | undefined;
  /** The arguments of `model`, without what is inherited. */
  readonly declared: { readonly properties: Properties; readonly options: ModelOptions };
  /** For the compiler alone. */
  readonly '~value': T;
}
