import type { BuiltInType } from '../rules-format.js';
import { requiredNames } from './presence.js';
import { anyHas, keyword, members, type SchemaNode } from './schema-node.js';
import { closure, openChoices, partsOf } from './schema-parts.js';
import { statedTypes, statedValues, TYPES } from './stated-values.js';

/** What a schema without `type` is taken for, by its keywords. */
const IMPLIED_TYPES = {
  object: ['properties', 'additionalProperties', 'discriminator', 'minProperties', 'maxProperties'],
  array: ['items', 'minItems', 'maxItems'],
  string: ['minLength', 'maxLength', 'pattern'],
  number: ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
};

const TEMPORAL_FORMATS: Readonly<Record<string, BuiltInType>> = {
  date: 'LocalDate',
  'date-time': 'OffsetDateTime',
  'date-time-local': 'LocalDateTime',
  'local-date-time': 'LocalDateTime',
  'time-local': 'LocalTime',
  'local-time': 'LocalTime',
  'partial-time': 'LocalTime',
};

const BINARY_MEDIA = /^(application\/(octet-stream|pdf|g?zip)\b|(image|audio|video|font|\*)\/(?!svg))/i;

/** Whether a schema describes an upload. Bytes with a `contentEncoding` are sent as text. */
const isBinary = (part: SchemaNode): boolean =>
  keyword(part, 'format') === 'binary' ||
  ([keyword(part, 'contentMediaType')].some((type) => typeof type === 'string' && BINARY_MEDIA.test(type)) &&
    !anyHas([part], 'contentEncoding', 'format'));

/** The types other than `null` that all parts allow, or `undefined` when none states any. */
export function allowedTypes(parts: readonly SchemaNode[]): string[] | undefined {
  const lists = parts.map(statedTypes).filter((types) => types.length > 0);
  if (lists.length === 0) return undefined;
  const allowed = TYPES.filter((type) =>
    lists.every((types) => types.includes(type) || (type === 'integer' && types.includes('number'))),
  );
  return allowed.filter((type) => type !== 'null' && !(type === 'integer' && allowed.includes('number')));
}

function impliedType(parts: readonly SchemaNode[]): string | undefined {
  if (parts.some((part) => anyHas([part], 'contentMediaType') && isBinary(part))) return 'string';
  return Object.entries(IMPLIED_TYPES).find(([, names]) => anyHas(parts, ...names))?.[0];
}

/** Whether the schemas say which properties an object has. */
export function hasShape(parts: readonly SchemaNode[]): boolean {
  return (
    anyHas(parts, 'discriminator') ||
    parts.some((part) => members(part, 'properties', 'an object').length > 0 || requiredNames(part).length > 0)
  );
}

const alternativesIn = (parts: readonly SchemaNode[]): SchemaNode[] =>
  openChoices(parts).flatMap((choice) => choice.alternatives);

/** The parts of each alternative of the open choices, however deep choices stand within choices. */
export const alternativesOf = (parts: readonly SchemaNode[]): (readonly SchemaNode[])[] =>
  closure(alternativesIn(parts), (node) => alternativesIn(partsOf([node]))).map((node) => partsOf([node]));

/** The types of an alternative. One that is only a further choice has none of its own, and `any` stands for all. */
function typesOfAlternative(parts: readonly SchemaNode[]): string[] {
  const values = parts.map(statedValues).find(Boolean);
  const listed = values?.flatMap(({ value }) => (value === null ? [] : Array.isArray(value) ? 'array' : typeof value));
  const implied = impliedType(parts) ?? (hasShape(parts) ? 'object' : openChoices(parts).length > 0 ? [] : 'any');
  return allowedTypes(parts) ?? listed ?? [implied].flat();
}

/** The types of a value: those stated, else the one that its alternatives share or its keywords imply. */
export function typesOf(parts: readonly SchemaNode[]): string[] | undefined {
  const allowed = allowedTypes(parts);
  if (allowed) return allowed;
  const offered = new Set(alternativesOf(parts).flatMap(typesOfAlternative));
  if (offered.has('number')) offered.delete('integer');
  const isOpen = offered.delete('any');
  const shared = isOpen ? undefined : [...offered][0];
  const type = offered.size > 1 ? undefined : (shared ?? impliedType(parts));
  return type && TYPES.includes(type) ? [type] : undefined;
}

/** Whether a value is an object with known properties, be they its own or those of its alternatives. */
export function isModel(parts: readonly SchemaNode[]): boolean {
  const types = typesOf(parts)?.join();
  if (hasShape(parts)) return (types ?? 'object') === 'object';
  return types === 'object' && !anyHas(parts, 'additionalProperties') && alternativesOf(parts).some(hasShape);
}

/** The type for a value with no parts of its own, and whether its `format` is then checked. */
export function scalarType(type: string, parts: readonly SchemaNode[]): [BuiltInType, formatChecked: boolean] {
  const format = String(parts.map((part) => keyword(part, 'format')).findLast(Boolean));
  if (type === 'boolean') return ['Boolean', false];
  if (type === 'number') return ['Double', false];
  if (type === 'integer') {
    if (format === 'int16') return ['Short', true];
    return [format === 'int32' ? 'Integer' : format === 'int64' ? 'Long' : 'SafeInteger', false];
  }
  if (type === 'file' || (type === 'string' && parts.some(isBinary))) return ['File', true];
  if (type !== 'string') return ['Object', false];
  // A date with a pattern is often not in ISO form, so the pattern decides.
  const temporal = Object.hasOwn(TEMPORAL_FORMATS, format) && !anyHas(parts, 'pattern');
  return temporal ? [TEMPORAL_FORMATS[format]!, true] : ['String', format === 'email' || format === 'uuid'];
}
