import type { EnumValue } from '../rules-format.js';
import { dereference, meantBy, saysOnly } from './references.js';
import { textOf, type SchemaNode } from './schema-node.js';
import { branches, CHOICE_KEYWORDS } from './schema-parts.js';
import { allowedTypes } from './schema-type.js';
import { statedTypes, statedValues } from './stated-values.js';

/** Generators write the values of any enum as text, and YAML reads an unquoted `1` of a text enum as a number. */
function inType(node: SchemaNode, type: string | undefined): unknown {
  const { value } = node;
  if (typeof value === 'object') return value;
  if (type === 'string') return textOf(node);
  if (type === 'boolean') return value === 'true' || (value !== 'false' && value);
  return (type === 'integer' || type === 'number') && String(Number(value)) === value ? Number(value) : value;
}

function ownValues(node: SchemaNode, type: string | undefined): unknown[] | undefined {
  const stated = statedTypes(node).filter((each) => each !== 'null');
  return statedValues(node)?.map((member) => inType(member, type ?? stated.join()));
}

/** Whether the alternatives of a choice do nothing but list values. */
const listsOnly = (node: SchemaNode, name: string): boolean =>
  branches(node, name).every((branch) => saysOnly(meantBy(branch), 'enum', 'const', 'type', 'format', 'nullable'));

/** The values of a `oneOf` or `anyOf` whose alternatives are all constants or enums. */
function branchValues(node: SchemaNode, name: string, type?: string): unknown[] | undefined {
  const lists = branches(node, name).map((branch) => ownValues(dereference(branch), type));
  if (lists.length === 0 || lists.includes(undefined)) return undefined;
  const values = lists.flatMap((list) => [...new Set(list)]);
  if (name !== 'oneOf' || !listsOnly(node, name)) return values;
  const seen = new Set<unknown>();
  const repeated = new Set(values.filter((value) => seen.size === seen.add(value).size));
  return values.filter((value) => !repeated.has(value));
}

/** The keywords of a part that a list of all allowed values takes care of. */
export const coveredByValues = (part: SchemaNode): string[] => [
  ...['enum', 'const', 'format'],
  ...CHOICE_KEYWORDS.filter((name) => branchValues(part, name) && listsOnly(part, name)),
];

/** The values that all parts allow, if they list any and an enum can hold them. */
export function valuesOf(parts: readonly SchemaNode[]): EnumValue[] | undefined {
  const type = allowedTypes(parts)?.join();
  if (type === 'array' || type === 'object') return undefined;
  const [first, ...rest] = parts
    .flatMap((part) => [ownValues(part, type), ...CHOICE_KEYWORDS.map((name) => branchValues(part, name, type))])
    .flatMap((list) => (list ? [new Set(list)] : []));
  const isPlainValue = (value: unknown): boolean =>
    value === null || ['string', 'boolean'].includes(typeof value) || Number.isFinite(value);
  if (!first || ![...first].every(isPlainValue)) return undefined;
  return [...first].filter((value) => value !== null && rest.every((list) => list.has(value))) as EnumValue[];
}
