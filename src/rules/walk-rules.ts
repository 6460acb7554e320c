import type { Key } from '../model/objects.js';
import type { ConstraintRule, ElementRule, ModelRule } from './rules-format.js';

/** A part of a model's rule, and the keys that lead to it from the model. */
export type Placed<T> = readonly [rule: T, keys: readonly Key[]];

function withElements(rule: ElementRule, keys: readonly Key[]): Placed<ElementRule>[] {
  const inner = (['keys', 'elements'] as const).flatMap((key) =>
    rule[key] ? withElements(rule[key], [...keys, key]) : [],
  );
  return [[rule, keys], ...inner];
}

function withParts(constraints: readonly ConstraintRule[] = [], keys: readonly Key[]): Placed<ConstraintRule>[] {
  return constraints.flatMap((rule, index) => [
    [rule, [...keys, index]] as const,
    ...withParts(rule.$parts, [...keys, index, '$parts']),
  ]);
}

/** A model's own properties, with their keys and elements at every depth. */
export function valueRulesOf(model: ModelRule): Placed<ElementRule>[] {
  return Object.entries(model.properties).flatMap(([name, rule]) => withElements(rule, ['properties', name]));
}

/** Every constraint that a model declares, the parts of composed ones included. */
export function constraintRulesOf(model: ModelRule): Placed<ConstraintRule>[] {
  const holders = [...valueRulesOf(model), [model, []] as const];
  return holders.flatMap(([holder, keys]) => withParts(holder.constraints, [...keys, 'constraints']));
}
