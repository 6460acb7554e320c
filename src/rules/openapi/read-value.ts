import { isPlain } from '../../model/objects.js';
import type { ConstraintRule, ElementRule, EnumValue, PropertyRule } from '../rules-format.js';
import { assertionsOf, isBareObject } from './assertions.js';
import { mayBeMissing } from './presence.js';
import type { Place, Reading } from './reading.js';
import { remainingConstraints, typeConstraints } from './reduce-schema.js';
import { coveredByFormat } from './reduce-type.js';
import { CHECKED_KEYWORDS, constraintsOf } from './schema-constraints.js';
import { anyHas, child, keyword, type SchemaNode } from './schema-node.js';
import { openChoices, partsOf } from './schema-parts.js';
import { isModel, scalarType, typesOf } from './schema-type.js';
import { coveredByValues, valuesOf } from './schema-values.js';

/** The place of a value, and the schemas of the collections around it. */
export interface ValuePlace extends Place {
  readonly around: readonly unknown[];
}

/** What the type of a value settles. */
interface Typed {
  readonly rule: PropertyRule;
  /** The type whose keywords become constraints of the property, if any do. */
  readonly family: string;
  readonly covered: (part: SchemaNode) => readonly string[];
  readonly constraints?: readonly ConstraintRule[];
}

export const MAP_KEYWORDS = ['additionalProperties', 'minProperties', 'maxProperties'];

function readCollection(reading: Reading, parts: readonly SchemaNode[], isList: boolean, place: ValuePlace): Typed {
  const name = isList ? 'items' : 'additionalProperties';
  // Beside these keywords, the schema holds only for the elements that they leave.
  const isWhole = (part: SchemaNode): boolean =>
    isPlain(keyword(part, name)) && !anyHas([part], 'prefixItems', 'patternProperties');
  const inner = parts.filter(isWhole).map((part) => child(part, name));
  const elements: ElementRule = readValue(reading, inner, place, isList && inner.length > 0);
  return {
    rule: { type: reading.names.builtIn(isList ? 'List' : 'Map'), elements },
    family: isList ? 'array' : 'object',
    covered: (part) => (isWhole(part) ? [name] : []),
  };
}

function readEnum(reading: Reading, parts: readonly SchemaNode[], values: EnumValue[], place: Place): Typed {
  const { names, enums } = reading;
  const name = parts.map((part) => names.nameOf(part) ?? '').findLast((id) => enums.get(id)?.length === values.length);
  const rule = name ? { type: name } : { type: names.builtIn('Enum'), values };
  if (values.every((value) => typeof value === 'string')) return { rule, family: 'string', covered: coveredByValues };
  // Only the constraints for text may stand on an enum itself.
  const isBounded = anyHas(parts, ...CHECKED_KEYWORDS['string']!, ...CHECKED_KEYWORDS['number']!);
  const [constraints, covered] = isBounded ? typeConstraints(reading, parts, place) : [[], []];
  return { rule, family: 'enum', covered: (part) => [...covered, ...coveredByValues(part)], constraints };
}

function readType(reading: Reading, parts: readonly SchemaNode[], type: string, place: ValuePlace): Typed {
  const { names } = reading;
  const family = type === 'integer' ? 'number' : type;
  const values = valuesOf(parts);
  if (values) return readEnum(reading, parts, values, place);
  if (type === 'array' || (type === 'object' && anyHas(parts, ...MAP_KEYWORDS))) {
    return readCollection(reading, parts, type === 'array', place);
  }
  const [scalar, isFormatChecked] = scalarType(type, parts);
  const rule = { type: names.builtIn(scalar) };
  if (scalar === 'Object') {
    const [constraints, covered] = isBareObject(parts, [type]) ? [[], []] : typeConstraints(reading, parts, place);
    return { rule, family: '', covered: () => covered, constraints };
  }
  const isFormatted = type === 'string' && scalar !== 'String';
  const covered = [...(isFormatChecked ? ['format'] : []), ...(isFormatted ? coveredByFormat(parts) : [])];
  return { rule, family: isFormatted ? 'formatted' : family, covered: () => covered };
}

/** The other alternative, where a value is either that or the empty text. Stripe so marks what can be unset. */
function besideEmptyText(parts: readonly SchemaNode[]): SchemaNode | undefined {
  if (parts.flatMap((part) => assertionsOf(part, parts)).length !== 1 || anyHas(parts, 'type')) return undefined;
  const alternatives = openChoices(parts)[0]?.alternatives ?? [];
  const others = alternatives.filter((branch) => JSON.stringify(valuesOf(partsOf([branch]))) !== '[""]');
  if (alternatives.length !== 2 || others.length !== 1) return undefined;
  const [other, types] = [partsOf(others), typesOf(partsOf(others))];
  const isTyped = /^(object|array|integer|number|boolean)$/.test(types?.join() ?? '') && !isBareObject(other, types);
  return isTyped ? others[0] : undefined;
}

/** The rules of a property or an element that must satisfy all `nodes`. `listed` says that it is required. */
export function readValue(
  reading: Reading,
  nodes: readonly SchemaNode[],
  place: ValuePlace,
  listed: boolean,
): PropertyRule {
  if (place.around.length > 20 || nodes.some((node) => place.around.includes(node.value))) {
    if (nodes[0])
      reading.warn(place, nodes[0], '$ref', 'a collection that holds itself is checked only at its first levels');
    return { type: reading.names.builtIn('Object') };
  }
  const parts = partsOf(nodes);
  const required = (listed || nodes.some((node) => keyword(node, 'required') === true)) && !mayBeMissing(nodes);
  const title = nodes.map((node) => keyword(node, 'title')).findLast((text) => typeof text === 'string');
  const label = title && place.around.length === 0 ? { label: title } : {};
  if (isModel(parts)) {
    const type = reading.names.modelOf(nodes, `${place.model}.${place.property}`);
    return { type, ...label, ...(required && { constraints: [{ type: 'NotNull' }] }), valid: true };
  }
  const inside = { ...place, around: [...place.around, ...nodes.map((node) => node.value)] };
  const filled = required ? undefined : besideEmptyText(parts);
  if (filled) return { ...readValue(reading, [filled], inside, false), ...label, emptyAs: 'text' };

  const types = typesOf(parts);
  const typed = readType(reading, parts, types?.length === 1 ? types[0]! : '', inside);
  const { family, covered } = typed;
  const { elements, ...rule } = typed.rule;
  const constraints = [
    ...constraintsOf(parts, family, required, reading.wholePatterns),
    ...(typed.constraints ?? []),
    ...remainingConstraints(reading, parts, place, family, (part) => [
      ...covered(part),
      ...(CHECKED_KEYWORDS[family] ?? []),
    ]),
  ];
  return { ...rule, ...label, ...(constraints.length > 0 && { constraints }), ...(elements && { elements }) };
}
