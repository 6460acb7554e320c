import { notNull } from '../constraints/presence.js';
import { enumOf } from '../model/choice-properties.js';
import type { Constraint, Message } from '../model/constraint.js';
import { selectModel } from '../model/inheritance.js';
import type { Interpolator } from '../model/interpolator.js';
import type { AppliesTo } from '../model/kind.js';
import { model, type Model } from '../model/model.js';
import { label } from '../model/property-options.js';

type Variants = Readonly<Record<string, Model>>;

/** The number or boolean among `V` that is written as `K`. */
type Written<V, K> = V extends number | boolean ? (`${V}` extends K ? V : never) : never;

/** A key is text, unless the variant declares the discriminator with a number or boolean of that spelling. */
type Tag<T, D, K> = [Written<T[D & keyof T], K>] extends [never] ? K : Written<T[D & keyof T], K>;

type UnionOf<D extends string, V extends Variants> = {
  [K in keyof V]: V[K]['~value'] & { [P in D]: Tag<V[K]['~value'], D, `${K & (string | number)}`> };
}[keyof V];

/** The third argument of `union`. */
export interface UnionOptions<T = never> {
  /** Used in Spring's message codes and in error messages. */
  readonly name?: string | undefined;
  /** Names the discriminator, as `label()` names a property. */
  readonly label?: string | undefined;
  /** Shown on the discriminator while no variant is chosen. */
  readonly message?: Message | undefined;
  /** Rules about the whole object. They run once a variant is chosen, whichever it is. */
  readonly constraints?: readonly (Constraint<T> & AppliesTo<'nested'>)[] | undefined;
  /** Used for the messages of all variants unless the settings have one. */
  readonly interpolator?: Interpolator | undefined;
}

function tagOf(variant: Model | undefined, discriminator: string, key: string): string {
  const values = (variant?.properties?.[discriminator]?.values ?? []) as string[];
  return values.find((value) => `${value}` === key) ?? key;
}

function assertVariants(name: string, discriminator: string, variants: Variants): void {
  if (typeof discriminator !== 'string' || !discriminator || !Object.keys(variants ?? {}).length) {
    throw new TypeError(`${name} needs a property's name and its variants, as in union('type', { card: Card }).`);
  }
  for (const [key, variant] of Object.entries(variants)) {
    const fail = (cause: string): never => {
      throw new TypeError(`The variant ${key} of ${name} ${cause}`);
    };
    if (!variant?.properties) fail('is not a model. Define it first, with model({ ... }).');
    if ((variant.discriminator ?? discriminator) !== discriminator) {
      fail(`has a discriminator of its own, ${variant.discriminator}. Put that choice in a nested() property.`);
    }
    if (variant.properties[discriminator]?.accepts(tagOf(variant, discriminator, key)) === false) {
      fail(`declares ${discriminator} with a type that refuses "${key}". Leave ${discriminator} out of it.`);
    }
  }
}

/** An object that is one of some models. The property `discriminator` holds the key of the one that applies. */
export function union<D extends string, V extends Variants>(
  discriminator: D,
  variants: V,
  options?: UnionOptions<NoInfer<UnionOf<D, V>>>,
): Model<UnionOf<D, V>>;
export function union(discriminator: string, variants: Variants, options: UnionOptions = {}): Model {
  const { name, message, interpolator } = options;
  if (process.env.NODE_ENV !== 'production') assertVariants(name ?? 'union()', discriminator, variants);
  const tags = Object.entries(variants).map(([key, variant]) => tagOf(variant, discriminator, key));
  const named = options.label === undefined ? [] : [label(options.label)];
  // Each submodel has every key too, so that a form can leave one variant for another.
  const properties = { [discriminator]: enumOf(tags, notNull({ message }), ...named) };
  const constraints = options.constraints as Constraint<unknown>[] | undefined;
  const submodels = Object.fromEntries(
    Object.entries(variants).map(([key, variant]) => [
      key,
      model(properties, { extends: selectModel(variant, key), constraints, interpolator }),
    ]),
  );
  return { ...model(properties, { name, interpolator, discriminator, submodels: () => submodels }), isUnion: true };
}
