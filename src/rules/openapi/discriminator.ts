import { shown } from '../rules-error.js';
import type { EnumValue } from '../rules-format.js';
import type { NamedSchema } from './named-schemas.js';
import { requiredNames } from './presence.js';
import { dereference, follow, meantBy } from './references.js';
import { child, fail, keyword, lastKey, members, type SchemaNode } from './schema-node.js';
import {
  inherits,
  isAmong,
  lineage,
  openChoices,
  partsOf,
  propertiesOf,
  propertyOf,
  type Choice,
} from './schema-parts.js';
import { allowedTypes, alternativesOf, typesOf } from './schema-type.js';
import { valuesOf } from './schema-values.js';

/** The property that picks a schema, and the schema for each of its values. */
export interface Discriminator {
  readonly property: string;
  readonly choices: ReadonlyMap<EnumValue, SchemaNode>;
  /** The schema for any other value, or none: OpenAPI 3.2's `defaultMapping`. */
  readonly fallback?: SchemaNode | undefined;
}

/** The schemas that a document names, and those among them that inherit from a schema. */
export interface Catalogue {
  readonly declared: ReadonlyMap<string, SchemaNode>;
  heirsOf(base: SchemaNode): readonly NamedSchema[];
}

const ownerAmong = (parts: readonly SchemaNode[]): SchemaNode | undefined =>
  parts.findLast((part) => keyword(part, 'discriminator'));

/** The values to which a schema, or else each of its alternatives, holds a property. */
function tagsOf(node: SchemaNode, property: string): EnumValue[] | undefined {
  const among = (parts: readonly SchemaNode[]): EnumValue[] | undefined =>
    valuesOf(partsOf(propertyOf(parts, property)));
  const parts = partsOf([node]);
  const own = among(parts);
  if (own) return own;
  const lists = alternativesOf(parts).flatMap((each) => (openChoices(each).length > 0 ? [] : [among(each)]));
  return lists.length > 0 && !lists.includes(undefined) ? [...new Set(lists.flat() as EnumValue[])] : undefined;
}

/** A key of `mapping` is text, also where the property is not. */
function inTypeOf(text: string, node: SchemaNode, property: string): EnumValue {
  const type = allowedTypes(partsOf(propertyOf(partsOf([node]), property)))?.join() ?? '';
  const typed = type === 'boolean' ? text === 'true' : /^(integer|number)$/.test(type) ? Number(text) : text;
  return tagsOf(node, property)?.find((tag) => `${tag}` === text) ?? (`${typed}` === text ? typed : text);
}

/** Reads the `discriminator` of `owner`. It gives nothing when one value would pick two of the `listed` schemas. */
function stated(
  owner: SchemaNode,
  listed: readonly SchemaNode[],
  heirs: readonly NamedSchema[],
  { declared }: Catalogue,
): Discriminator | undefined {
  const node = child(owner, 'discriminator');
  const property = typeof node.value === 'string' ? node.value : keyword(node, 'propertyName');
  if (typeof property !== 'string') fail(node, `needs a propertyName, not ${shown(property)}`);
  const target = (entry: SchemaNode): SchemaNode => {
    const found = declared.get(entry.value as string) ?? follow(entry);
    // An alternative may have rules beside its `$ref`.
    return meantBy(listed.find((branch) => dereference(branch).value === found.value) ?? found);
  };
  const defaultMapping = child(node, 'defaultMapping');
  const fallback = defaultMapping.value === undefined ? undefined : target(defaultMapping);

  const choices = new Map<EnumValue, SchemaNode>();
  for (const entry of members(node, 'mapping', 'an object')) {
    choices.set(inTypeOf(lastKey(entry), target(entry), property), target(entry));
  }
  const mapped = new Set(choices.keys());
  const common = valuesOf(partsOf(propertyOf(partsOf([owner]), property)));
  const named = listed.map((branch): [string | undefined, SchemaNode] => {
    const end = dereference(branch);
    return [end === branch ? undefined : lastKey(end), meantBy(branch)];
  });
  for (const [index, [name, choice]] of [...named, ...heirs].entries()) {
    const isPicked = isAmong(choice, [...choices.values()].map(meantBy));
    const alias = keyword(choice, 'x-discriminator-value');
    const tags = typeof alias === 'string' ? [alias] : tagsOf(choice, property);
    // Values that a child has only from its base do not tell it from its siblings.
    const own = tags && (tags.length !== common?.length || tags.length === 1) ? tags : [];
    const free = own.filter((tag) => !choices.has(tag));
    const isShared = own.some((tag) => choices.has(tag) && !mapped.has(tag));
    if (index < named.length && !isPicked && (isShared || (free.length === 0 && name === undefined))) return undefined;
    const isNamed = free.length === 0 && !isPicked && choice.value !== fallback?.value && !choices.has(name!);
    for (const tag of isNamed ? [name!] : free) choices.set(tag, choice);
  }
  return { property, choices, fallback };
}

/** Finds a required property that has other values in each alternative. */
function inferred({ alternatives }: Choice, parts: readonly SchemaNode[]): Discriminator | undefined {
  const required = alternatives.map((branch) => [...parts, ...partsOf([branch])].flatMap(requiredNames));
  for (const property of propertiesOf(partsOf(alternatives)).keys()) {
    if (!required.every((names) => names.includes(property))) continue;
    const lists = alternatives.map((branch) => tagsOf(branch, property)?.map((tag) => [tag, branch] as const) ?? []);
    const entries = lists.flat();
    const isDistinct = new Set(entries.map(([tag]) => `${tag}`)).size === entries.length;
    if (isDistinct && lists.every((list) => list.length > 0)) return { property, choices: new Map(entries) };
  }
  return undefined;
}

/** What tells the alternatives of a choice apart: its own discriminator, one that they inherit, or a constant. */
export function discriminatorOfChoice(
  choice: Choice,
  parts: readonly SchemaNode[],
  catalogue: Catalogue,
): Discriminator | undefined {
  const { part, alternatives } = choice;
  const isObject = (branch: SchemaNode): boolean => (typesOf(partsOf([branch]))?.join() ?? 'object') === 'object';
  if (alternatives.length === 0 || !alternatives.every(isObject)) return undefined;
  const inherited = ownerAmong(lineage(alternatives[0]!));
  const isFamily = !!inherited && alternatives.every((branch) => inherits(branch, inherited));
  const owner = ownerAmong([part]) ?? (isFamily ? inherited : ownerAmong(parts));
  if (!owner) return inferred(choice, parts);

  const bases = owner === part && isFamily && inherited.value === part.value ? [part] : alternatives.map(dereference);
  const heirs = bases.flatMap((base) => catalogue.heirsOf(base));
  const found = stated(owner, alternatives, heirs, catalogue);
  if (!found || owner === part) return found;
  // The mapping of a base also names the children that this choice does not offer.
  const isOffered = (node: SchemaNode): boolean => bases.some((base) => inherits(node, base));
  return { ...found, choices: new Map([...found.choices].filter(([, node]) => isOffered(node))) };
}

/** The discriminator that a schema states or inherits, with every member of that hierarchy, the base included. */
export function discriminatorOfHierarchy(node: SchemaNode, catalogue: Catalogue): Discriminator | undefined {
  const owner = ownerAmong(lineage(node));
  if (!owner) return undefined;
  const [choice] = openChoices([owner]);
  if (choice) return discriminatorOfChoice(choice, partsOf([owner]), catalogue);
  const isDeclared = catalogue.declared.get(lastKey(owner))?.value === owner.value;
  const itself: NamedSchema[] = isDeclared ? [[lastKey(owner), owner]] : [];
  return stated(owner, [], [...catalogue.heirsOf(owner), ...itself], catalogue);
}
