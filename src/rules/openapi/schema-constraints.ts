import { compareBigDecimals, parseBigDecimal } from '../../constraints/big-decimal.js';
import { shown } from '../rules-error.js';
import type { ConstraintRule } from '../rules-format.js';
import { child, fail, keyword, textOf, type SchemaNode } from './schema-node.js';
import { patternRule } from './schema-pattern.js';

/** Generators write Java's largest `int` for "no limit". */
const NO_LIMIT = 2147483647;

/** The keywords that are checked on each type of value. */
export const CHECKED_KEYWORDS: Readonly<Record<string, readonly string[]>> = {
  string: ['minLength', 'maxLength', 'pattern'],
  number: ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
  array: ['minItems', 'maxItems', 'uniqueItems'],
  object: ['minProperties', 'maxProperties'],
};

/** The text of a number, with every digit that its file has. */
function numberAt(part: SchemaNode, name: string): string | undefined {
  const node = child(part, name);
  const { value } = node;
  if (value == null) return undefined;
  const isWhole = Number.isInteger(value) && Math.abs(value as number) < 1e21;
  const text = typeof value === 'object' ? '' : String(isWhole ? BigInt(value as number) : value);
  const parsed = parseBigDecimal(text) ?? fail(node, `must be a number, not ${shown(value)}`);
  const written = parseBigDecimal(textOf(node));
  return written && compareBigDecimals(written, parsed) ? textOf(node) : text;
}

/** A keyword that counts something. */
export function countAt(part: SchemaNode, name: string): number | undefined {
  const count = Number(numberAt(part, name) ?? NaN);
  if (count < 0 || count % 1) fail(child(part, name), `must be a whole number of 0 or more, not ${count}`);
  return count >= 0 ? Math.min(count, NO_LIMIT) : undefined;
}

/** Where a constraint was read, if the document has lines. */
export function sourceOf(part: SchemaNode, name: string): Pick<ConstraintRule, '$source'> {
  return part.file.locate ? { $source: part.file.locate([...part.keys, name]) } : {};
}

function sizeRules(parts: readonly SchemaNode[], noun: string, type: string, word: string): ConstraintRule[] {
  const counts = (name: string): number[] => parts.flatMap((part) => countAt(part, name) ?? []);
  const min = Math.max(0, ...counts(`min${noun}`));
  const max = Math.min(NO_LIMIT, ...counts(`max${noun}`));
  if (min > max) fail(parts.at(-1)!, `min${noun} ${min} is above max${noun} ${max}`);
  if (max < NO_LIMIT) return [{ type, ...(min > 0 && { min }), max }];
  // The standard message would show the missing limit as 2147483647.
  return min > 0 ? [{ type, min, message: `${word} must be at least {min}` }] : [];
}

function boundRule(value: string, side: 'Min' | 'Max', inclusive: boolean): ConstraintRule {
  if (value === '0' && !inclusive) return { type: side === 'Min' ? 'Positive' : 'Negative' };
  if (inclusive && /^-?\d+$/.test(value) && Number.isSafeInteger(Number(value)))
    return { type: side, value: Number(value) };
  return { type: `Decimal${side}`, value, ...(!inclusive && { inclusive }) };
}

function numberRules(part: SchemaNode): ConstraintRule[] {
  const bounds = (['Min', 'Max'] as const).flatMap((side) => {
    // Up to OpenAPI 3.0 this is a flag on the other keyword, and later it is a bound of its own.
    const exclusive = keyword(part, `exclusive${side}imum`);
    const bound = numberAt(part, `${side.toLowerCase()}imum`);
    const open = typeof exclusive === 'boolean' ? undefined : numberAt(part, `exclusive${side}imum`);
    return [bound && boundRule(bound, side, exclusive !== true), open && boundRule(open, side, false)];
  });
  const step = numberAt(part, 'multipleOf');
  if (step && !(Number(step) > 0)) fail(child(part, 'multipleOf'), `must be above 0, not ${step}`);
  return [...bounds, step && { type: 'multipleOf', value: step }].filter((rule) => !!rule) as ConstraintRule[];
}

function textRules(part: SchemaNode, wholePatterns: boolean): ConstraintRule[] {
  const rules: ConstraintRule[] = [];
  const pattern = keyword(part, 'pattern');
  if (pattern != null && typeof pattern !== 'string')
    fail(child(part, 'pattern'), `must be text, not ${shown(pattern)}`);
  // SmallRye writes `\S` for `@NotBlank`, and means it to match anywhere.
  if (pattern)
    rules.push({ ...patternRule(pattern, wholePatterns && pattern !== '\\S'), ...sourceOf(part, 'pattern') });
  if (keyword(part, 'format') === 'email') rules.push({ type: 'Email', jsFlags: '' });
  if (keyword(part, 'format') === 'uuid') {
    // Hibernate's `@UUID` refuses upper case and the newer versions, which this format allows.
    const regexp = '[\\da-f]{8}(-[\\da-f]{4}){3}-[\\da-f]{12}';
    rules.push({ type: 'Pattern', regexp, jsFlags: 'i', message: 'must be a valid UUID' });
  }
  return rules;
}

function valueRules(parts: readonly SchemaNode[], type: string, wholePatterns: boolean): ConstraintRule[] {
  if (type === 'number') return parts.flatMap(numberRules);
  if (type === 'object') return sizeRules(parts, 'Properties', 'Size', 'size');
  if (type === 'array') {
    const unique = parts.some((part) => keyword(part, 'uniqueItems') === true);
    return [...sizeRules(parts, 'Items', 'Size', 'size'), ...(unique ? [{ type: 'UniqueElements' }] : [])];
  }
  if (type !== 'string') return [];
  const length = sizeRules(parts, 'Length', 'CodePointLength', 'length');
  return [...length, ...parts.flatMap((part) => textRules(part, wholePatterns))];
}

/** The constraints for the keywords that apply to `type`, which is a key of `CHECKED_KEYWORDS` or has none. */
export function constraintsOf(
  parts: readonly SchemaNode[],
  type: string,
  required: boolean,
  wholePatterns: boolean,
): ConstraintRule[] {
  const all = valueRules(parts, type, wholePatterns);
  // A submodel often repeats what its base says, which must not be reported twice.
  const rules = [...new Map(all.map((rule) => [JSON.stringify({ ...rule, $source: 0 }), rule])).values()];
  if (!required) return rules;
  const notBlank = rules.find((rule) => rule['regexp'] === patternRule('\\S', false)['regexp']);
  const notEmpty = rules.find((rule) => rule['min'] === 1 && !('max' in rule));
  const presence = notBlank ? 'NotBlank' : notEmpty ? 'NotEmpty' : 'NotNull';
  return [{ type: presence }, ...rules.filter((rule) => rule !== notBlank && rule !== notEmpty)];
}
