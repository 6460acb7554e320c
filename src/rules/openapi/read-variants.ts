import type { EnumValue, PropertyRule } from '../rules-format.js';
import { assertionsOf } from './assertions.js';
import { discriminatorOfChoice, discriminatorOfHierarchy, type Discriminator } from './discriminator.js';
import type { Reading } from './reading.js';
import { meantBy } from './references.js';
import type { SchemaNode } from './schema-node.js';
import { inherits, isAmong, openChoices, partsOf, propertyOf, type Choice } from './schema-parts.js';
import { valuesOf } from './schema-values.js';

/** How a model picks its submodels. */
export interface Selection extends Discriminator {
  /** Every value that the discriminator may have. Some may pick no submodel. */
  readonly values: readonly EnumValue[];
  /** The `oneOf` or `anyOf` that the submodels stand for. A plain hierarchy has none. */
  readonly choice?: Choice;
}

function selectionOfChoice(reading: Reading, parts: readonly SchemaNode[]): Selection | undefined {
  for (const choice of openChoices(parts)) {
    const found = discriminatorOfChoice(choice, parts, reading);
    if (found) return { ...found, values: [...found.choices.keys()], choice };
  }
  return undefined;
}

/** A child keeps only its own descendants, and not its siblings. */
function selectionOfHierarchy(reading: Reading, node: SchemaNode): Selection | undefined {
  const found = discriminatorOfHierarchy(node, reading);
  if (!found) return undefined;
  const isChild = !('discriminator' in (node.value as object)) && isAmong(node, [...found.choices.values()]);
  const choices = new Map([...found.choices].filter(([, choice]) => !isChild || inherits(choice, node)));
  return { ...found, choices, values: [...found.choices.keys()], ...(isChild && { fallback: undefined }) };
}

/** How the model of some schemas picks its submodels, if it has any. */
export function selectionOf(reading: Reading, nodes: readonly SchemaNode[]): Selection | undefined {
  const parts = partsOf(nodes);
  const [only] = nodes.length === 1 && openChoices(parts).every(({ part }) => !isDiscriminated(part)) ? nodes : [];
  const found = selectionOfChoice(reading, parts) ?? (only && selectionOfHierarchy(reading, only));
  if (!found || found.property === '__proto__') return undefined;
  const declared = valuesOf(partsOf(propertyOf(parts, found.property)));
  const isAllowed = (value: EnumValue): boolean => declared?.includes(value) ?? true;
  const choices = new Map([...found.choices].filter(([value, node]) => isAllowed(value) && !isAmong(node, parts)));
  const values = !found.choice && declared ? declared : found.values.filter(isAllowed);
  return choices.size > 0 ? { ...found, choices, values } : undefined;
}

const isDiscriminated = (part: SchemaNode): boolean => 'discriminator' in (part.value as object);

/** The discriminator as a property that refuses an unknown value. `rule` is what the schemas say of it. */
export function tagRule(
  reading: Reading,
  rule: PropertyRule | undefined,
  values: readonly EnumValue[],
  required: boolean,
): PropertyRule {
  const listed = rule && (rule.values ?? reading.enums.get(rule.type));
  const isSame = listed?.length === values.length && values.every((value) => listed.includes(value));
  const type =
    isSame && !rule!.values ? { type: rule!.type } : { type: reading.names.builtIn('Enum'), values: [...values] };
  const isRequired = required || !rule || rule.constraints?.some((each) => /^Not(Null|Blank|Empty)$/.test(each.type));
  return {
    ...type,
    ...(rule?.label && { label: rule.label }),
    ...(isRequired && { constraints: [{ type: 'NotNull' }] }),
  };
}

/**
 * The submodel for one schema that a discriminator picks. It applies in place of its parent, so it needs the parent's
 * rules, and takes every value of the discriminator, so that a form can leave it for another.
 */
function variantOf(
  reading: Reading,
  nodes: readonly SchemaNode[],
  picked: SchemaNode,
  selection: Selection,
  wanted: string,
): string {
  const { names } = reading;
  const { property, values, choice, fallback } = selection;
  const [parent, own] = [partsOf(nodes), partsOf([picked])];
  const isOwnChoice = (part: SchemaNode, name: string): boolean =>
    part.value === choice?.part.value && name === choice?.name;
  const isWhole = parent.every(
    (part) => isAmong(part, own) || assertionsOf(part, parent).every((name) => isOwnChoice(part, name)),
  );
  // Only one level of submodels is picked, so a further choice must be checked as a constraint.
  const further = selectionOfChoice(reading, own)?.choice;
  const isNamed = names.nameOf(meantBy(picked)) !== undefined || picked.file !== nodes[0]!.file;
  const tag = { property, values };
  if (!isWhole || !isNamed || (further && !isOwnChoice(further.part, further.name))) {
    return names.add({ name: names.invent(wanted), nodes: isWhole ? [picked] : [...nodes, picked], tag });
  }
  const base = names.modelOf([picked], wanted);
  const declarations = propertyOf(own, property);
  const taken = valuesOf(partsOf(declarations));
  if (fallback || (declarations.length > 0 && values.every((value) => taken?.includes(value) ?? true))) return base;
  const name = names.invent(wanted);
  reading.models.set(name, { extends: base, properties: { [property]: tagRule(reading, undefined, values, true) } });
  return name;
}

/** The names of a model's submodels by discriminator value. */
export function readVariants(
  reading: Reading,
  model: string,
  nodes: readonly SchemaNode[],
  selection: Selection,
): Record<string, string> {
  const made = new Map<unknown, string>();
  const entries = [...selection.choices].map(([value, picked]) => {
    if (!made.has(picked.value))
      made.set(picked.value, variantOf(reading, nodes, picked, selection, `${model}.${value}`));
    return [`${value}`, made.get(picked.value)!];
  });
  return Object.fromEntries(entries) as Record<string, string>;
}
