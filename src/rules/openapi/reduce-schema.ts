import type { ConstraintRule, SchemaRule } from '../rules-format.js';
import { assertionsOf, familyOf, isBareObject, reasonFor } from './assertions.js';
import { claimIn } from './model-names.js';
import { isNullable } from './presence.js';
import type { Place, Reading } from './reading.js';
import { REDUCERS, type Surroundings } from './reduce-keyword.js';
import { reduceType } from './reduce-type.js';
import { anyHas, lastKey, type SchemaNode } from './schema-node.js';
import { isAmong, partsOf } from './schema-parts.js';
import { allowedTypes } from './schema-type.js';
import { coveredByValues, valuesOf } from './schema-values.js';

/** A schema that stands deeper than this inside another is given a name, which keeps the rules shallow. */
const MAX_INLINE_DEPTH = 6;

/** Where a schema is met. `given` are those that the same value has to satisfy anyway. */
interface Position {
  readonly place: Place;
  readonly given: readonly SchemaNode[];
  readonly depth: number;
}

function joined(pieces: readonly SchemaRule[]): SchemaRule {
  const schema: SchemaRule = {};
  const apart: SchemaRule[] = [];
  for (const piece of pieces) {
    if (Object.keys(piece).some((key) => key in schema && key !== 'unsure')) apart.push(piece);
    else Object.assign(schema, piece);
  }
  return apart.length > 0 ? { ...schema, allOf: [...(schema.allOf ?? []), ...apart] } : schema;
}

function surroundings(reading: Reading, parts: readonly SchemaNode[], { place, depth }: Position): Surroundings {
  return {
    parts,
    catalogue: reading,
    inPlace: (node) => reduceSchema(reading, node, { place, given: parts, depth: depth + 1 }),
    member(node, property = place.property) {
      const own = partsOf([node]);
      if (isBareObject(own, allowedTypes(own)))
        return { nullable: true, if: { type: ['object'] }, else: { unsure: true } };
      return reduceSchema(reading, node, { place: { ...place, property }, given: [], depth: depth + 1 });
    },
    leave(part, name, reason) {
      reading.warn(place, part, name, reason);
      return { unsure: true };
    },
  };
}

function reduceParts(reading: Reading, own: readonly SchemaNode[], at: Position): SchemaRule {
  const around = surroundings(reading, [...at.given, ...own], at);
  const values = valuesOf(own);
  const [typed, covered] = reduceType(own, reading.wholePatterns, around);
  const pieces = own.flatMap((part) =>
    assertionsOf(part, around.parts)
      .filter((name) => !covered.includes(name) && !(values && coveredByValues(part).includes(name)))
      .map((name) => REDUCERS[name]?.(part, around) ?? around.leave(part, name, reasonFor(part, name))),
  );
  return joined([typed, values ? { enum: values } : {}, ...pieces]);
}

/** A schema inline, or a reference to it where it is shared. So none is reduced more than twice. */
function reduceSchema(reading: Reading, node: SchemaNode, at: Position): SchemaRule {
  const { identity, names, taken, pending } = reading.shared;
  const all = partsOf([node]);
  const nullable = isNullable([node]) && { nullable: true };
  const own = all.filter((part) => !isAmong(part, at.given) || typeof part.value === 'boolean');
  const ruling = own.filter((part) => anyHas([part], 'type') || assertionsOf(part, all).length > 0);
  const holdsSchemas = own.some((part) =>
    assertionsOf(part, all).some((name) => !/^(enum|const|required)$/.test(name) && REDUCERS[name]),
  );
  const id = identity(ruling);
  const declared = ruling.findLast((part) => reading.declared.get(lastKey(part))?.value === part.value);
  if (!holdsSchemas || (!names.has(id) && !declared && at.depth < MAX_INLINE_DEPTH)) {
    if (holdsSchemas) names.set(id, undefined);
    return { ...nullable, ...reduceParts(reading, own, at) };
  }
  if (names.get(id) === undefined) {
    const name = claimIn(taken, declared ? lastKey(declared) : [at.place.model, at.place.property || 'part'].join('.'));
    const position = { place: { model: name, property: '' }, given: own.length < all.length ? at.given : [], depth: 0 };
    names.set(id, name);
    pending.push({ name, read: () => reduceParts(reading, own, position) });
  }
  return { ...nullable, ref: names.get(id)! };
}

/** A constraint for the types of a value that may have several, and the keywords that it checks. */
export function typeConstraints(
  reading: Reading,
  parts: readonly SchemaNode[],
  place: Place,
): [constraints: ConstraintRule[], covered: string[]] {
  const around = surroundings(reading, parts, { place, given: [], depth: 0 });
  const [schema, covered] = reduceType(parts, reading.wholePatterns, around);
  return [Object.keys(schema).length > 0 ? [{ type: 'type', $matches: schema }] : [], covered];
}

/**
 * A constraint for each keyword that is not `covered`, or a warning where it cannot be checked.
 * `family` is the type of the value, and empty where it may have several.
 */
export function remainingConstraints(
  reading: Reading,
  parts: readonly SchemaNode[],
  place: Place,
  family: string,
  covered: (part: SchemaNode) => readonly string[],
): ConstraintRule[] {
  const around = surroundings(reading, parts, { place, given: [], depth: 0 });
  return parts.flatMap((part) =>
    assertionsOf(part, parts).flatMap((name) => {
      if (covered(part).includes(name)) return [];
      const reduce = ['any', family || familyOf(name)].includes(familyOf(name)) && REDUCERS[name];
      if (!reduce) reading.warn(place, part, name, reasonFor(part, name));
      const schema = reduce ? reduce(part, around) : {};
      return Object.keys(schema).some((key) => key !== 'unsure') ? [{ type: name, $matches: schema }] : [];
    }),
  );
}

/** A constraint that holds an object to one more schema. */
export function constraintFor(
  reading: Reading,
  name: string,
  node: SchemaNode,
  given: readonly SchemaNode[],
  place: Place,
): ConstraintRule {
  return { type: name, $matches: reduceSchema(reading, node, { place, given, depth: 0 }) };
}
