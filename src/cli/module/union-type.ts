import { resolveType } from '../../rules/resolve-type.js';
import type { Rules } from '../../rules/rules-format.js';
import { literal, print, propertyKey } from './code.js';
import { constraintCode } from './constraint-code.js';
import type { Scope } from './scope.js';

/**
 * The members of a model's type, if it is a union: its discriminator is a required enum, and each value picks a
 * submodel that stands on its own. A base that its submodels extend is none, as their types are made from its own.
 */
export function unionMembers(rules: Rules, name: string, scope: Scope): string[] | undefined {
  const { discriminator = '', submodels, properties } = rules.models[name]!;
  if (!submodels || !Object.hasOwn(properties, discriminator)) return undefined;
  if (Object.values(rules.models).some((other) => other.extends === name)) return undefined;
  const type = resolveType(rules, properties[discriminator]!, []);
  const isRequired = type.rule.constraints?.some((rule) => constraintCode(rule, type, scope).notNull);
  const picksVariant = (value: unknown): boolean =>
    Object.hasOwn(submodels, `${value}`) && !rules.models[submodels[`${value}`]!]!.submodels;
  if (!isRequired || !type.values?.length || !type.values.every(picksVariant)) return undefined;
  return type.values.map(
    (value) => `(${scope.type(submodels[`${value}`]!)} & { ${propertyKey(discriminator)}: ${print(literal(value))} })`,
  );
}
