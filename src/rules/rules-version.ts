import type { Rules } from './rules-format.js';
import { constraintRulesOf, valueRulesOf } from './walk-rules.js';

/** The keys of a property that version 1 lacks. */
const NEW_IN_PROPERTIES = ['initial', 'missingAs', 'nullAs', 'filledByServer', 'anyValue'] as const;

/** The lowest version of the format that holds these rules, so that older readers open all that they can. */
export function versionOf({ models, schemas = {} }: Rules): 1 | 2 {
  const constraints = Object.values(models).flatMap(constraintRulesOf);
  if (
    Object.keys(schemas).length > 0 ||
    constraints.some(([rule]) => rule.$matches ?? rule.$logic ?? rule.$value ?? rule.$reads)
  )
    return 2;
  const properties = Object.values(models).flatMap(valueRulesOf);
  return properties.some(([rule]) => NEW_IN_PROPERTIES.some((key) => rule[key] !== undefined)) ? 2 : 1;
}
