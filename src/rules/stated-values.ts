import { isPlain } from '../model/objects.js';
import { initially } from '../model/property-options.js';
import type { Property, PropertyOption } from '../model/property.js';
import { filledByServer, missingAs, nullAs } from '../model/stand-ins.js';
import type { ResolvedType } from './resolve-type.js';
import { RulesError, shown } from './rules-error.js';
import type { ElementRule, JsonValue } from './rules-format.js';

/** The keys of a property's rule that hold a value of the property. */
export const VALUE_KEYS = ['initial', 'missingAs', 'nullAs'] as const;

/** JSON has no bigint, so one is written as a number or as digits. */
function fromJson(value: JsonValue, type: ResolvedType | undefined): unknown {
  if (Array.isArray(value)) return value.map((item) => fromJson(item, type?.element));
  if (isPlain(value)) {
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, fromJson(item, type?.element)]));
  }
  return type?.kind === 'bigint' && /^-?\d+$/.test(String(value)) ? BigInt(value as string) : value;
}

/** The value under one of those keys, as the property holds it. */
export function statedValue(type: ResolvedType, key: (typeof VALUE_KEYS)[number]): unknown {
  const value = type.rule[key];
  return value === undefined ? undefined : fromJson(value, type);
}

/** The options that say what a property holds when it is given no value. */
export function loadStatedValues(type: ResolvedType): PropertyOption<unknown>[] {
  const options = { initial: initially, missingAs, nullAs };
  const given = VALUE_KEYS.filter((key) => type.rule[key] !== undefined).map((key) =>
    options[key](statedValue(type, key)!),
  );
  return type.rule.filledByServer ? [...given, filledByServer(...type.rule.filledByServer)] : given;
}

/** A value of the wrong type would give an error that no user can mend. */
export function assertStatedValues(property: Property, { rule, keys }: ResolvedType): void {
  for (const key of VALUE_KEYS) {
    if (property[key] === undefined || (property[key] !== null && property.accepts(property[key]))) continue;
    throw new RulesError([...keys, key], `${shown(rule[key])} is no value of this property's type`);
  }
}

/** Throws for what JSON would change, such as a `Date` or a class's instance. */
function toJson(value: unknown): JsonValue {
  if (typeof value === 'bigint') return String(value);
  if (Array.isArray(value)) return value.map(toJson);
  if (isPlain(value)) return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toJson(item)]));
  if (value === null || ['string', 'boolean'].includes(typeof value) || Number.isFinite(value))
    return value as JsonValue;
  throw new TypeError('Not JSON');
}

/** Those options of a property as keys of its rule. `lose` is told of a value that JSON cannot hold. */
export function statedValuesRule(property: Property, lose: (what: string) => void): ElementRule {
  const rule: ElementRule = property.filledByServer ? { filledByServer: [...property.filledByServer] } : {};
  for (const key of VALUE_KEYS.filter((each) => property[each] != null)) {
    try {
      rule[key] = toJson(property[key]);
    } catch {
      lose(`its ${key} value`);
    }
  }
  return rule;
}
