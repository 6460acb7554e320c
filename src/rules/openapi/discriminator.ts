import { shown } from '../rules-error.js';
import { lastKey, type NamedSchema } from './named-schemas.js';
import { child, dereference, fail, follow, keyword, members, type SchemaNode } from './schema-node.js';
import { branches, inherits, lineage, partsOf, valuesOf } from './schema-parts.js';

/** The property that picks a submodel, and the schema for each of its values. */
export interface Discriminator {
  readonly property: string;
  readonly choices: ReadonlyMap<string, SchemaNode>;
}

/** The values to which a schema itself holds the discriminator. */
function ownValues(node: SchemaNode, property: string): string[] | undefined {
  const schemas = partsOf([node]).map((part) => child(part, 'properties', property));
  const values = valuesOf(partsOf(schemas.filter((schema) => schema.value !== undefined)));
  return values?.length === 1 ? values.map(String) : undefined;
}

/** The discriminator that a schema states or inherits. `heirs` gives the named schemas that inherit from one. */
export function discriminatorOf(
  node: SchemaNode,
  declared: readonly NamedSchema[],
  heirs: (base: SchemaNode) => readonly NamedSchema[],
): Discriminator | undefined {
  const owner = lineage(node).findLast((part) => keyword(part, 'discriminator'));
  if (!owner) return undefined;
  const stated = child(owner, 'discriminator');
  const property = typeof stated.value === 'string' ? stated.value : keyword(stated, 'propertyName');
  if (typeof property !== 'string') fail(stated, `needs a propertyName, not ${shown(property)}`);

  const choices = new Map<string, SchemaNode>();
  for (const entry of members(stated, 'mapping', 'an object')) {
    choices.set(lastKey(entry), declared.find(([name]) => name === entry.value)?.[1] ?? follow(entry));
  }
  const mapped = new Set([...choices.values()].map((choice) => dereference(choice).value));
  const listed = [...branches(owner, 'oneOf'), ...branches(owner, 'anyOf')].map(dereference);
  for (const [name, choice] of [...listed.map((branch) => [lastKey(branch), branch] as const), ...heirs(owner)]) {
    if (mapped.has(choice.value)) continue;
    const alias = keyword(choice, 'x-discriminator-value');
    const values = typeof alias === 'string' ? [alias] : (ownValues(choice, property) ?? []);
    const free = values.find((value) => !choices.has(value)) ?? name;
    if (!choices.has(free)) choices.set(free, choice);
    mapped.add(choice.value);
  }
  // A child keeps only its own descendants, and not its siblings.
  const isChild =
    owner.value !== node.value &&
    [...choices.values()].some((choice) => choice.value === node.value && inherits(choice, owner));
  for (const [value, choice] of choices) {
    if (choice.value === node.value || (isChild && !inherits(choice, node))) choices.delete(value);
  }
  return { property, choices };
}
