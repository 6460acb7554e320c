import type { Given, Model, ModelOptions, Properties } from './definition.js';
import { Default, type Group } from './group.js';
import { inherit } from './inheritance.js';

export type { Model, ModelOptions, Properties };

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
    descendants: Object.create(null) as Model['descendants'],
    declared: { properties, options: options ?? {} },
  } as Unfinished;
  if (options) applyOptions(result, options);
  return result;
}

type Unfinished = { -readonly [K in keyof Model]: Model[K] };

function applyOptions(result: Unfinished, options: ModelOptions): void {
  const { name = 'model', defaultSequence } = options;
  if ('extends' in options) inherit(result);
  if (defaultSequence) {
    const sequence = defaultSequence.map((step) => (step === name ? Default : step)) as Group[];
    if (!sequence.includes(Default) || sequence.some((step) => !step?.name)) {
      throw new TypeError(`The defaultSequence of ${name} must list groups, and Default among them.`);
    }
    result.defaults = { sequence: { name, sequence } };
  }
}
