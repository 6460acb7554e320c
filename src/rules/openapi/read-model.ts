import type { ConstraintRule, ModelRule, PropertyRule } from '../rules-format.js';
import { conditionalProperties } from './conditional-properties.js';
import type { PendingModel } from './model-names.js';
import { requiredNames } from './presence.js';
import { readValue } from './read-value.js';
import { readVariants, selectionOf, tagRule } from './read-variants.js';
import type { Reading } from './reading.js';
import { constraintFor, remainingConstraints } from './reduce-schema.js';
import { constraintsOf } from './schema-constraints.js';
import type { SchemaNode } from './schema-node.js';
import { partsOf, propertiesOf } from './schema-parts.js';

function readProperties(
  reading: Reading,
  model: string,
  parts: readonly SchemaNode[],
  conditional: ReadonlyMap<string, PropertyRule>,
): Map<string, PropertyRule> {
  const schemas = propertiesOf(parts);
  const required = new Set(parts.flatMap(requiredNames));
  const properties = new Map<string, PropertyRule>();
  for (const property of new Set([...schemas.keys(), ...required, ...conditional.keys()])) {
    const place = { model, property, around: [] };
    if (property === '__proto__') reading.warn(place, parts.at(-1)!, 'properties', 'a model cannot have this property');
    else {
      const rule = readValue(reading, schemas.get(property) ?? [], place, required.has(property));
      properties.set(property, { ...rule, ...conditional.get(property) });
    }
  }
  return properties;
}

/** `minProperties` and `maxProperties`, which count the properties that are not `null`. */
function countConstraints(parts: readonly SchemaNode[]): ConstraintRule[] {
  return constraintsOf(parts, 'object', false, false).map((size) => ({
    type: 'max' in size ? 'maxProperties' : 'minProperties',
    $matches: { object: { type: 'Map<String,Object>', constraints: [size] } },
  }));
}

/** The rule of one model. What `allOf` takes in is copied into it. */
export function readModel(reading: Reading, { name, nodes, tag }: PendingModel): ModelRule {
  const parts = partsOf(nodes);
  const place = { model: name, property: '' };
  const selection = tag ? undefined : selectionOf(reading, nodes);
  const { choice, fallback } = selection ?? {};
  const conditional = conditionalProperties(reading, choice ? (fallback ? parts : []) : parts, name);
  const properties = readProperties(reading, name, parts, conditional);
  const constraints = [
    ...countConstraints(parts),
    ...remainingConstraints(reading, parts, place, 'object', (part) => [
      ...['properties', 'required', 'minProperties', 'maxProperties'],
      ...(choice && part.value === choice.part.value ? [choice.name] : []),
    ]),
    // This model applies when no submodel does.
    ...(fallback ? [constraintFor(reading, 'discriminator', fallback, parts, place)] : []),
  ];
  const { property, values } = tag ?? selection ?? {};
  if (property !== undefined && !fallback) {
    properties.set(property, tagRule(reading, properties.get(property), values!, !!(tag ?? choice)));
  }
  return {
    ...(selection && { discriminator: selection.property, submodels: readVariants(reading, name, nodes, selection) }),
    properties: Object.fromEntries(properties),
    ...(constraints.length > 0 && { constraints }),
  };
}
