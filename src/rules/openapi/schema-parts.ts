import { isPlain } from '../../model/objects.js';
import { shown } from '../rules-error.js';
import { dereference, follow, meantBy } from './references.js';
import { child, fail, keyword, lastKey, members, type SchemaFile, type SchemaNode } from './schema-node.js';
import { isNull } from './stated-values.js';

export const CHOICE_KEYWORDS = ['oneOf', 'anyOf'];

/** The alternatives of `oneOf` or `anyOf`, without the one that only allows `null`. */
export const branches = (node: SchemaNode, name: string): SchemaNode[] =>
  members(node, name, 'a list').filter((branch) => !isNull(dereference(branch)));

/** The schemas that a schema takes in whole, by `$ref` and `allOf`. */
function bases(node: SchemaNode): SchemaNode[] {
  if (keyword(node, '$ref') === undefined) return members(node, 'allOf', 'a list');
  dereference(node);
  return [follow(child(node, '$ref')), ...members(node, 'allOf', 'a list')];
}

/** Some schemas and all that they lead to, each once and after those that it leads to. */
export function closure(start: readonly SchemaNode[], next: (node: SchemaNode) => SchemaNode[]): SchemaNode[] {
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

export const isAmong = (node: SchemaNode, parts: readonly SchemaNode[]): boolean =>
  parts.some((part) => part.value === node.value);

export const inherits = (node: SchemaNode, base: SchemaNode): boolean => isAmong(base, lineage(node));

/** The one alternative that is no choice at all. A parent that lists its only child still has a choice. */
function onlyBranch(node: SchemaNode, name: string): SchemaNode[] {
  const found = branches(node, name);
  return found.length === 1 && !keyword(node, 'discriminator') && !inherits(found[0]!, node) ? found : [];
}

/** The schemas that a schema directly takes in. */
export const included = (node: SchemaNode): SchemaNode[] => [
  ...bases(node),
  ...CHOICE_KEYWORDS.flatMap((name) => onlyBranch(node, name)),
];

const knownParts = /* @__PURE__ */ new WeakMap<SchemaFile, Map<unknown, readonly SchemaNode[]>>();

/** All the schemas that a value must satisfy at once, bases first. */
export function partsOf(nodes: readonly SchemaNode[]): readonly SchemaNode[] {
  const [node] = nodes;
  if (!node || nodes.length > 1 || !isPlain(node.value)) return closure(nodes, included);
  const known = knownParts.get(node.file) ?? knownParts.set(node.file, new Map()).get(node.file)!;
  return known.get(node.value) ?? known.set(node.value, closure(nodes, included)).get(node.value)!;
}

/** A `oneOf` or `anyOf`, and the schema in which it stands. */
export interface Choice {
  readonly part: SchemaNode;
  readonly name: string;
  readonly alternatives: readonly SchemaNode[];
}

/** The choice under a keyword, unless one of its alternatives is among the parts, as a child is for its parent's. */
export function openChoice(part: SchemaNode, name: string, parts: readonly SchemaNode[]): Choice | undefined {
  if (members(part, name, 'a list').length === 0) return undefined;
  const alternatives = branches(part, name);
  const isMade = (branch: SchemaNode): boolean => {
    const target = meantBy(branch);
    const isChosen = isAmong(branch, parts) || (target.value !== part.value && isAmong(target, parts));
    return isChosen && (alternatives.length === 1 || isPlain(target.value));
  };
  return alternatives.some(isMade) ? undefined : { part, name, alternatives };
}

export const openChoices = (parts: readonly SchemaNode[]): Choice[] =>
  parts.flatMap((part) => CHOICE_KEYWORDS.flatMap((name) => openChoice(part, name, parts) ?? []));

/** Every schema that the parts give each of their properties. */
export function propertiesOf(parts: readonly SchemaNode[]): Map<string, SchemaNode[]> {
  const schemas = new Map<string, SchemaNode[]>();
  for (const node of parts.flatMap((part) => members(part, 'properties', 'an object'))) {
    schemas.set(lastKey(node), [...(schemas.get(lastKey(node)) ?? []), node]);
  }
  return schemas;
}

/** Every schema that the parts give one property. */
export const propertyOf = (parts: readonly SchemaNode[], name: string): SchemaNode[] =>
  parts.map((part) => child(part, 'properties', name)).filter(({ value }) => value !== undefined);
