import type { BuiltInType } from '../rules-format.js';
import { keyword, members, type SchemaNode } from './schema-node.js';
import { anyHas, typesOf } from './schema-parts.js';

const TEMPORAL_FORMATS: Readonly<Record<string, BuiltInType>> = {
  date: 'LocalDate',
  'date-time': 'OffsetDateTime',
  'date-time-local': 'LocalDateTime',
  'local-date-time': 'LocalDateTime',
  'time-local': 'LocalTime',
  'local-time': 'LocalTime',
  'partial-time': 'LocalTime',
};

/** The names in `required`. Draft 3, and many a hand-written document, has `required: true` on a property instead. */
export function requiredNames(part: SchemaNode): string[] {
  if (typeof keyword(part, 'required') === 'boolean') return [];
  return members(part, 'required', 'a list').map(({ value }) => String(value));
}

/** Whether the schemas say which properties an object has. */
export function hasShape(parts: readonly SchemaNode[]): boolean {
  return (
    anyHas(parts, 'discriminator') ||
    parts.some((part) => members(part, 'properties', 'an object').length > 0 || requiredNames(part).length > 0)
  );
}

export const isModel = (parts: readonly SchemaNode[]): boolean =>
  (typesOf(parts)?.join() ?? 'object') === 'object' && hasShape(parts);

/** The type for a value with no parts of its own, and whether its `format` is then checked. */
export function scalarType(type: string, parts: readonly SchemaNode[]): [BuiltInType, formatChecked: boolean] {
  const format = String(parts.map((part) => keyword(part, 'format')).findLast(Boolean));
  if (type === 'boolean') return ['Boolean', false];
  if (type === 'number') return ['Double', false];
  if (type === 'integer') {
    if (format === 'int16') return ['Short', true];
    return [format === 'int32' ? 'Integer' : format === 'int64' ? 'Long' : 'SafeInteger', false];
  }
  if (type === 'file' || (type === 'string' && format === 'binary')) return ['File', true];
  if (type !== 'string') return ['Object', false];
  // A date with a pattern is often not in ISO form, so the pattern decides.
  const temporal = Object.hasOwn(TEMPORAL_FORMATS, format) && !anyHas(parts, 'pattern');
  return temporal ? [TEMPORAL_FORMATS[format]!, true] : ['String', format === 'email' || format === 'uuid'];
}
