import type { ConstraintRule, PropertyRule, SchemaRule } from '../rules-format.js';
import type { Surroundings } from './reduce-keyword.js';
import { CHECKED_KEYWORDS, constraintsOf } from './schema-constraints.js';
import { keyword, type SchemaNode } from './schema-node.js';
import { allowedTypes, scalarType } from './schema-type.js';

/** The keywords that hold for text of another type than `String`. A date is never empty, which is all that `minLength: 1` asks. */
export const coveredByFormat = (parts: readonly SchemaNode[]): string[] =>
  parts.every((part) => Number(keyword(part, 'minLength') ?? 0) <= 1) ? ['minLength'] : [];

/** The types that the parts state, the rules for a value of each, and the keywords that this checks. */
export function reduceType(
  parts: readonly SchemaNode[],
  wholePatterns: boolean,
  around: Surroundings,
): [schema: SchemaRule, covered: string[]] {
  const types = allowedTypes(parts);
  const schema: SchemaRule = types ? { type: types.map((type) => (type === 'file' ? 'string' : type)) } : {};
  const covered: string[] = [];
  const checkable = (rule: ConstraintRule): ConstraintRule[] => {
    delete rule.$source;
    if (rule.$serverOnly) Object.assign(schema, around.leave(parts.at(-1)!, 'pattern', rule.$serverOnly));
    return rule.$serverOnly ? [] : [rule];
  };
  for (const family of ['string', 'number', 'array', 'object'] as const) {
    const narrower = family === 'number' ? 'integer' : family === 'string' ? 'file' : family;
    const type = types ? types.find((each) => each === family || each === narrower) : family;
    const [scalar, isFormatChecked] = scalarType(type ?? '', parts);
    const isFormatted = family === 'string' && !!type && scalar !== 'String';
    if (isFormatChecked) covered.push('format');
    covered.push(...(isFormatted ? coveredByFormat(parts) : CHECKED_KEYWORDS[family]!));
    if (!type) continue;
    const constraints = isFormatted ? [] : constraintsOf(parts, family, false, wholePatterns).flatMap(checkable);
    const collection = family === 'array' ? 'List<Object>' : family === 'object' && 'Map<String,Object>';
    const rule: PropertyRule = { type: collection || scalar, ...(constraints.length > 0 && { constraints }) };
    if (constraints.length > 0 || !/^(String|Double|SafeInteger|Object)$/.test(scalar)) schema[family] = rule;
  }
  return [schema, covered];
}
