import { isDeepStrictEqual } from 'node:util';
import type { ConstraintRule, ElementRule } from '../../../rules/rules-format.js';
import { VALUE_KEYS } from '../../../rules/stated-values.js';

const STATED = [...VALUE_KEYS, 'filledByServer'] as const;

/** Equal for equal annotations, wherever they stand and in whatever order they list their attributes. */
function identity(rule: ConstraintRule): string {
  const entries = Object.entries({ ...rule, $source: undefined, $parts: rule.$parts?.map(identity) });
  return JSON.stringify(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Drops repeats. The server reports one violation for the same annotation on a field and on its getter. */
export function distinct(constraints: readonly ConstraintRule[]): ConstraintRule[] {
  const seen = new Set<string>();
  return constraints.filter((rule) => !seen.has(identity(rule)) && seen.add(identity(rule)));
}

/** The constraints of `whole` that `part` lacks. */
export function without(whole: readonly ConstraintRule[] = [], part: readonly ConstraintRule[] = []): ConstraintRule[] {
  const known = new Set(part.map(identity));
  return whole.filter((rule) => !known.has(identity(rule)));
}

/** Whether `whole` checks all that `part` does. */
export function covers(whole: ElementRule | undefined, part: ElementRule | undefined): boolean {
  if (!part) return true;
  if (without(part.constraints, whole?.constraints).length > 0 || (part.valid && !whole?.valid)) return false;
  if (Object.entries(part.convertGroups ?? {}).some(([from, to]) => whole?.convertGroups?.[from] !== to)) return false;
  // An inherited constraint keeps the stand-ins that it was declared with.
  const stated = STATED.filter((key) => part[key] !== undefined || (key !== 'initial' && !!part.constraints));
  if (stated.some((key) => !isDeepStrictEqual(part[key], whole?.[key]))) return false;
  return covers(whole?.elements, part.elements) && covers(whole?.keys, part.keys);
}

/** A rule without the constraints that it inherits, and without empty keys. */
export function beyond<T extends ElementRule>(rule: T, inherited?: ElementRule): T {
  const own: T = {
    ...rule,
    constraints: without(distinct(rule.constraints ?? []), inherited?.constraints),
    keys: rule.keys ? beyond(rule.keys, inherited?.keys) : {},
    elements: rule.elements ? beyond(rule.elements, inherited?.elements) : {},
  };
  for (const key of ['constraints', 'keys', 'elements'] as const)
    if (Object.keys(own[key]!).length === 0) delete own[key];
  return own;
}
