import { isObject } from '../../model/objects.js';
import { shown } from '../rules-error.js';
import { child, fail, keyword, members, type SchemaNode } from './schema-node.js';

export const TYPES = ['string', 'integer', 'number', 'boolean', 'array', 'object', 'null', 'file'];

/** The type of a number that may also be sent as text. ASP.NET Core describes all its numbers so. */
export function numberOrText(node: SchemaNode): 'integer' | 'number' | undefined {
  const format = keyword(node, 'format');
  if (typeof format !== 'string') return undefined;
  const type = /^u?int(8|16|32|64)$/.test(format) ? 'integer' : /^(float|double|decimal)$/.test(format) && 'number';
  const types = [keyword(node, 'type') ?? []].flat().filter((each) => String(each) !== 'null');
  const isEither = types.length === 2 && types.includes(type) && types.includes('string');
  return type && (isEither || keyword(node, 'type') == null) ? type : undefined;
}

/** The types that a schema itself states. */
export function statedTypes(node: SchemaNode): string[] {
  // In YAML, a bare `null` in a list of types is not text.
  const types = [keyword(node, 'type') ?? []].flat().map(String);
  const unknown = types.find((type) => !TYPES.includes(type));
  if (unknown !== undefined) fail(child(node, 'type'), `${shown(unknown)} is not one of ${TYPES.join(', ')}`);
  const numeric = numberOrText(node);
  return numeric ? [numeric, ...types.filter((type) => type === 'null')] : types;
}

/** The values that a schema itself lists. */
export function statedValues(node: SchemaNode): SchemaNode[] | undefined {
  const values = members(node, 'enum', 'a list');
  const only = keyword(node, 'const');
  if (only !== undefined) {
    const isListed = values.length === 0 || values.some(({ value }) => isObject(value) || value === only);
    return isListed ? [child(node, 'const')] : [];
  }
  return values.length > 0 ? values : undefined;
}

/** Whether a schema allows nothing but `null`. */
export function isNull(node: SchemaNode): boolean {
  const values = statedValues(node) ?? [];
  return statedTypes(node).join() === 'null' || (values.length > 0 && values.every(({ value }) => value === null));
}
