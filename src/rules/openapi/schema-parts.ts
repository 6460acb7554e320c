import { isPlain } from '../../model/objects.js';
import { shown } from '../rules-error.js';
import type { EnumValue } from '../rules-format.js';
import { child, dereference, fail, follow, keyword, members, type SchemaNode } from './schema-node.js';

const TYPES = ['string', 'integer', 'number', 'boolean', 'array', 'object', 'null', 'file'];

/** What a schema without `type` is taken for, by its keywords. */
const IMPLIED_TYPES = {
  object: ['properties', 'additionalProperties', 'discriminator', 'minProperties', 'maxProperties'],
  array: ['items', 'minItems', 'maxItems'],
  string: ['minLength', 'maxLength', 'pattern'],
  number: ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
};

function declaredTypes(node: SchemaNode): string[] {
  // In YAML, a bare `null` in a list of types is not text.
  const types = [keyword(node, 'type') ?? []].flat().map(String);
  const unknown = types.find((type) => !TYPES.includes(type));
  return unknown === undefined
    ? types
    : fail(child(node, 'type'), `${shown(unknown)} is not one of ${TYPES.join(', ')}`);
}

function listedValues(node: SchemaNode): unknown[] | undefined {
  if (keyword(node, 'const') !== undefined) return [keyword(node, 'const')];
  const values = members(node, 'enum', 'a list').map((member) => member.value);
  return values.length > 0 ? values : undefined;
}

const isNull = (node: SchemaNode): boolean =>
  declaredTypes(node).join() === 'null' || !!listedValues(node)?.every((value) => value === null);

/** The alternatives of `oneOf` or `anyOf`, without the one that only allows `null`. */
export const branches = (node: SchemaNode, name: string): SchemaNode[] =>
  members(node, name, 'a list').filter((branch) => !isNull(branch));

/** The schemas that a schema takes in whole, by `$ref` and `allOf`. */
function bases(node: SchemaNode): SchemaNode[] {
  if (keyword(node, '$ref') === undefined) return members(node, 'allOf', 'a list');
  dereference(node);
  return [follow(child(node, '$ref')), ...members(node, 'allOf', 'a list')];
}

function closure(start: readonly SchemaNode[], next: (node: SchemaNode) => SchemaNode[]): SchemaNode[] {
  const seen = new Set<unknown>();
  const found: SchemaNode[] = [];
  const visit = (node: SchemaNode, depth: number): void => {
    if (typeof node.value !== 'boolean' && !isPlain(node.value))
      fail(node, `must be a schema, not ${shown(node.value)}`);
    if (depth > 200) fail(node, 'is nested more than 200 levels deep');
    if (seen.has(node.value)) return;
    seen.add(node.value);
    for (const base of next(node)) visit(base, depth + 1);
    found.push(node);
  };
  for (const node of start) visit(node, 0);
  return found;
}

/** A schema and all that it inherits from, bases first. */
export const lineage = (node: SchemaNode): SchemaNode[] => closure([node], bases);

export const inherits = (node: SchemaNode, base: SchemaNode): boolean =>
  lineage(node).some((part) => part.value === base.value);

/** The one alternative that is no choice at all. A parent that lists its only child still has a choice. */
export function onlyBranch(node: SchemaNode, name: string): SchemaNode[] {
  const found = branches(node, name);
  return found.length === 1 && !keyword(node, 'discriminator') && !inherits(found[0]!, node) ? found : [];
}

/** The schemas that a schema directly takes in. */
export const included = (node: SchemaNode): SchemaNode[] => [
  ...bases(node),
  ...onlyBranch(node, 'oneOf'),
  ...onlyBranch(node, 'anyOf'),
];

/** All the schemas that a value must satisfy at once, bases first. */
export const partsOf = (nodes: readonly SchemaNode[]): SchemaNode[] => closure(nodes, included);

export const anyHas = (parts: readonly SchemaNode[], ...names: string[]): boolean =>
  parts.some((part) => names.some((name) => keyword(part, name) !== undefined));

export function isNullable(parts: readonly SchemaNode[]): boolean {
  return parts.some(
    (part) =>
      keyword(part, 'nullable') === true ||
      keyword(part, 'x-nullable') === true ||
      declaredTypes(part).includes('null') ||
      listedValues(part)?.includes(null) ||
      ['oneOf', 'anyOf'].some((name) => members(part, name, 'a list').some(isNull)),
  );
}

/** The types other than `null` that all parts allow, or `undefined` when they allow any. */
export function typesOf(parts: readonly SchemaNode[]): string[] | undefined {
  const lists = parts.map(declaredTypes).filter((types) => types.length > 0);
  if (lists.length === 0) {
    const implied = Object.entries(IMPLIED_TYPES).find(([, names]) => anyHas(parts, ...names));
    return implied && [implied[0]];
  }
  const allowed = TYPES.filter((type) =>
    lists.every((types) => types.includes(type) || (type === 'integer' && types.includes('number'))),
  );
  return allowed.filter((type) => type !== 'null' && !(type === 'integer' && allowed.includes('number')));
}

/** The values of a `oneOf` or `anyOf` whose alternatives are all constants or enums. */
export function branchValues(node: SchemaNode, name: string): unknown[] | undefined {
  const lists = branches(node, name).map((branch) => listedValues(dereference(branch)));
  return lists.length > 0 && lists.every(Boolean) ? lists.flat() : undefined;
}

/** The values that all parts allow, if they list any and an enum can hold them. */
export function valuesOf(parts: readonly SchemaNode[]): EnumValue[] | undefined {
  const [first, ...rest] = parts
    .flatMap((part) => [listedValues(part), branchValues(part, 'oneOf'), branchValues(part, 'anyOf')])
    .flatMap((list) => (list ? [new Set(list)] : []));
  const values = first && [...first].filter((value) => value !== null && rest.every((list) => list.has(value)));
  if (!values?.every((value) => ['string', 'boolean'].includes(typeof value) || Number.isFinite(value)))
    return undefined;
  // Generators write the values of any enum as text, and YAML reads an unquoted `1` of a text enum as a number.
  const type = typesOf(parts)?.join();
  if (type === 'array' || type === 'object') return undefined;
  return (values as EnumValue[]).map((value) => {
    if (type === 'string') return String(value);
    if (type === 'boolean') return value === 'true' || (value !== 'false' && value);
    return (type === 'integer' || type === 'number') && String(Number(value)) === value ? Number(value) : value;
  });
}
