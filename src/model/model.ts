import type { Constraint } from './constraint.js';
import { needModelOptions, usesGroups } from './features.js';
import { Default, type Group } from './group.js';
import { inherit } from './inheritance.js';
import type { Interpolator } from './interpolator.js';
import type { AppliesTo } from './kind.js';
import type { Property } from './property.js';

/** A model's properties by name. */
export type Properties = Readonly<Record<string, Property>>;

/** `B`, which is not inferred from here. Unlike `NoInfer`, it leaves no trace in the result. */
type Given<B> = [B] extends [infer Same] ? Same : never;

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
  /** The submodels by discriminator value. Default: every model that extends this one, by its name. */
  readonly submodels?: (() => Readonly<Record<string, Model>>) | undefined;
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
  /** The sequence that stands for `Default`. When it is inherited, it governs only the inherited constraints. */
  readonly defaults?: { readonly sequence: Group; readonly governs?: (constraint: Constraint) => boolean } | undefined;
  /** The arguments of `model`, without what is inherited. */
  readonly declared: { readonly properties: Properties; readonly options: ModelOptions };
  /** For the compiler alone. */
  readonly '~value': T;
}

/** The type of a model's objects, or of a property's values. */
export type Infer<M extends { readonly '~value': unknown }> = M['~value'];

type Values<P extends Properties> = { -readonly [K in keyof P]: P[K]['~value'] } & {};

function assertProperties(name: string, properties: Properties): void {
  for (const key in properties) {
    if (key === '__proto__' || !properties[key]?.kind) {
      throw new TypeError(`${name}.${key} is not a property. Write string(), nested(Model) or the like.`);
    }
  }
}

/** States the types and constraints of an object. Define it once, outside your components. */
export function model<P extends Properties, B = unknown>(
  properties: P,
  options?: ModelOptions<NoInfer<Values<P>>, B>,
): Model<Values<P> & Given<B>>;
export function model(properties: Properties, options?: ModelOptions): Model {
  if (process.env.NODE_ENV !== 'production') assertProperties(options?.name ?? 'model', properties);
  const result = {
    ...options,
    properties: Object.assign(Object.create(null) as Properties, properties),
    constraints: options?.constraints ?? [],
    declared: { properties, options: options ?? {} },
  } as Unfinished;
  if (options) applyOptions(result, options);
  return result;
}

type Unfinished = { -readonly [K in keyof Model]: Model[K] };

function applyOptions(result: Unfinished, options: ModelOptions): void {
  const { name = 'model', defaultSequence } = options;
  needModelOptions();
  if ('extends' in options) inherit(result);
  if (defaultSequence && (usesGroups || process.env.NODE_ENV !== 'production')) {
    const sequence = defaultSequence.map((step) => (step === name ? Default : step)) as Group[];
    if (!sequence.includes(Default) || sequence.some((step) => !step?.name)) {
      throw new TypeError(`The defaultSequence of ${name} must list groups, and Default among them.`);
    }
    result.defaults = { sequence: { name, sequence } };
  }
}
