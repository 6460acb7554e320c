import type { Rules } from './rules-format.js';
import { constraintRulesOf, valueRulesOf } from './walk-rules.js';

/** The keys that version 1 lacks. */
const NEW_IN_PROPERTIES = ['initial', 'missingAs', 'nullAs', 'filledByServer', 'anyValue', 'nullWhenEmpty'] as const;
const NEW_IN_CONSTRAINTS = ['$matches', '$logic', '$value', '$reads', '$severity', '$or'] as const;

/** The lowest version of the format that holds these rules, so that older readers open all that they can. */
export function versionOf({ models, schemas = {} }: Rules): 1 | 2 {
  const constraints = Object.values(models).flatMap(constraintRulesOf);
  const properties = Object.values(models).flatMap(valueRulesOf);
  const usesNew =
    Object.keys(schemas).length > 0 ||
    constraints.some(([rule]) => NEW_IN_CONSTRAINTS.some((key) => rule[key] !== undefined)) ||
    properties.some(([rule]) => NEW_IN_PROPERTIES.some((key) => rule[key] !== undefined));
  return usesNew ? 2 : 1;
}
