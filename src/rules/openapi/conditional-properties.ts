import { isPlain } from '../../model/objects.js';
import type { PropertyRule } from '../rules-format.js';
import { requiredNames } from './presence.js';
import type { Place, Reading } from './reading.js';
import { anyHas, child, keyword, members, textOf, type SchemaNode } from './schema-node.js';
import { closure, included, isAmong, openChoices, partsOf, propertiesOf, propertyOf } from './schema-parts.js';
import { isModel, scalarType, typesOf } from './schema-type.js';
import { valuesOf } from './schema-values.js';

const dependentsOf = (part: SchemaNode): SchemaNode[] =>
  ['dependencies', 'dependentRequired', 'dependentSchemas'].flatMap((name) => members(part, name, 'an object'));

/** The schemas that apply to an object only in some cases, and those that they take in. */
function conditionalParts(parts: readonly SchemaNode[]): SchemaNode[] {
  const next = (part: SchemaNode): SchemaNode[] => [
    ...included(part),
    ...openChoices([part]).flatMap((choice) => (isAmong(part, parts) && !isOpen(part) ? [] : choice.alternatives)),
    ...(anyHas([part], 'if') ? [child(part, 'then'), child(part, 'else')] : []).filter(({ value }) => isPlain(value)),
    ...dependentsOf(part).filter(({ value }) => isPlain(value)),
  ];
  const open = openChoices(parts);
  const isOpen = (part: SchemaNode): boolean => open.some((choice) => choice.part.value === part.value);
  return closure(parts, next).filter((part) => !isAmong(part, parts));
}

/** The type that a schema gives a value, without any of its constraints. */
function typeAlone(reading: Reading, node: SchemaNode, wanted: string, depth = 0): PropertyRule {
  const { names } = reading;
  const parts = partsOf([node]);
  if (isModel(parts)) return { type: names.modelOf([node], wanted) };
  const listed = valuesOf(parts)?.map((value) => typeof value);
  const type = (typesOf(parts) ?? [...new Set(listed)]).join();
  if (type !== 'array') return { type: names.builtIn(scalarType(type, parts)[0]) };
  const owner = parts.find((part) => isPlain(keyword(part, 'items')) && !anyHas([part], 'prefixItems'));
  const elements = owner && depth < 5 && typeAlone(reading, child(owner, 'items'), wanted, depth + 1);
  return { type: names.builtIn('List'), elements: elements || { type: names.builtIn('Object') } };
}

/** Another alternative may allow another type, so the type is checked with the choice too. */
function forInputsOnly({ elements, ...rule }: PropertyRule): PropertyRule {
  if (/^\$?Object$/.test(rule.type)) return rule;
  return { ...rule, anyValue: true, ...(elements && { elements: forInputsOnly(elements as PropertyRule) }) };
}

/** The values of a property, where every alternative of a choice lists some. */
function offeredValues(parts: readonly SchemaNode[], property: string): PropertyRule['values'] {
  const lists = openChoices(parts)
    .map(({ alternatives }) => alternatives.map((branch) => valuesOf(partsOf(propertyOf(partsOf([branch]), property)))))
    .find((each) => each.length > 0 && !each.includes(undefined));
  return lists && [...new Set(lists.flatMap((list) => list!))];
}

/**
 * The properties that only an alternative or a condition names, so that a form has fields for them. Each has the type
 * on which its schemas agree. Its value is checked with the choice or condition.
 */
export function conditionalProperties(
  reading: Reading,
  parts: readonly SchemaNode[],
  model: Place['model'],
): Map<string, PropertyRule> {
  const conditional = conditionalParts(parts);
  const [own, schemas] = [propertiesOf(parts), propertiesOf(conditional)];
  const lists = [...parts, ...conditional].flatMap(dependentsOf).filter(({ value }) => Array.isArray(value));
  const demanded = lists.flatMap((list) => (list.value as unknown[]).map((_, index) => textOf(child(list, index))));
  const names = new Set([...schemas.keys(), ...conditional.flatMap(requiredNames), ...demanded]);
  const found = new Map<string, PropertyRule>();
  for (const name of [...names].filter((each) => !own.has(each))) {
    const values = offeredValues(parts, name);
    const nodes = (schemas.get(name) ?? []).filter(({ value }) => isPlain(value));
    const [first, ...rest] = nodes.map((node) => typeAlone(reading, node, `${model}.${name}`));
    const isAgreed = first && rest.every((rule) => JSON.stringify(rule) === JSON.stringify(first));
    const title = nodes.map((node) => keyword(node, 'title')).find((text) => typeof text === 'string');
    const rule = isAgreed ? first : { type: reading.names.builtIn('Object') };
    found.set(name, {
      ...forInputsOnly(values ? { type: reading.names.builtIn('Enum'), values } : rule),
      ...(title && { label: title }),
    });
  }
  return found;
}
