import { isPlain } from '../../model/objects.js';
import { expandsTooFar } from '../expansion.js';
import type { PropertyRule, SchemaRule } from '../rules-format.js';
import { discriminatorOfChoice, type Catalogue } from './discriminator.js';
import { mayBeMissing, requiredNames } from './presence.js';
import { countAt } from './schema-constraints.js';
import { anyHas, child, keyword, lastKey, members, textOf, type SchemaNode } from './schema-node.js';
import { patternRule } from './schema-pattern.js';
import { openChoice, propertiesOf, propertyOf } from './schema-parts.js';

/** What reducing one keyword needs from around it. */
export interface Surroundings {
  /** All the schemas that the value must satisfy. */
  readonly parts: readonly SchemaNode[];
  readonly catalogue: Catalogue;
  /** Reduces a schema for the same value. */
  inPlace(node: SchemaNode): SchemaRule;
  /** Reduces a schema for an element, a name, or the property of this name. */
  member(node: SchemaNode, property?: string): SchemaRule;
  /** Notes what is left to the server, and gives the schema that says so. */
  leave(part: SchemaNode, name: string, reason: string): SchemaRule;
}

type Reducer = (part: SchemaNode, around: Surroundings) => SchemaRule;

const allOf = (schemas: SchemaRule[]): SchemaRule => (schemas.length > 1 ? { allOf: schemas } : (schemas[0] ?? {}));

function isJson(value: unknown, depth = 0): boolean {
  if (Array.isArray(value) || isPlain(value))
    return depth < 20 && Object.values(value).every((v) => isJson(v, depth + 1));
  return value === null || ['string', 'boolean'].includes(typeof value) || Number.isFinite(value);
}

function listing(name: string): Reducer {
  return (part, around) => {
    const values = name === 'const' ? [keyword(part, name)] : members(part, name, 'a list').map(({ value }) => value);
    if (!expandsTooFar(values) && isJson(values)) return { enum: structuredClone(values) };
    return around.leave(part, name, `${name} is not checked, as a value in it is too large to be held exactly`);
  };
}

function requiring(names: readonly string[], { parts }: Surroundings): SchemaRule {
  const unsureWithout = names.filter((name) => mayBeMissing(propertyOf(parts, name)));
  const required = names.filter((name) => !unsureWithout.includes(name));
  return { ...(required.length > 0 && { required }), ...(unsureWithout.length > 0 && { unsureWithout }) };
}

/** The schema of the names that a key of `patternProperties` matches. */
function namesMatching(entry: SchemaNode, part: SchemaNode, around: Surroundings): SchemaRule {
  const rule = patternRule(lastKey(entry), false);
  const string: PropertyRule = { type: 'String', constraints: [rule] };
  return rule.$serverOnly ? around.leave(part, 'patternProperties', rule.$serverOnly) : { string };
}

function additionalProperties(part: SchemaNode, around: Surroundings): SchemaRule {
  const { parts } = around;
  const schema = child(part, 'additionalProperties');
  const own = propertiesOf([part]);
  // Swashbuckle closes a base and each of its children, which to the letter would refuse every child.
  const isHeir =
    parts.some((each) => anyHas(members(each, 'allOf', 'a list'), '$ref')) || anyHas(parts, 'discriminator');
  const declared = schema.value === false && isHeir ? propertiesOf(parts) : own;
  if (declared.size > own.size)
    around.leave(part, 'additionalProperties', 'what a base or a child declares is allowed');
  const known = [
    ...(declared.size > 0 ? [{ enum: [...declared.keys()] }] : []),
    ...members(part, 'patternProperties', 'an object').map((entry) => namesMatching(entry, part, around)),
  ];
  const whoseName = { not: known.length === 1 ? known[0]! : { anyOf: known } };
  return { eachProperty: around.member(schema), ...(known.length > 0 && { whoseName }) };
}

function dependent(name: string): Reducer {
  return (part, around) =>
    allOf(
      members(part, name, 'an object').map((entry) => ({
        if: { type: ['object'], required: [lastKey(entry)] },
        then: Array.isArray(entry.value)
          ? { required: members(child(part, name), lastKey(entry), 'a list').map(textOf) }
          : around.inPlace(entry),
      })),
    );
}

/** Up to draft 2019-09, a tuple is a list in `items`, and `additionalItems` has the rest. */
function items(part: SchemaNode, around: Surroundings): SchemaRule {
  const isTuple = Array.isArray(keyword(part, 'items'));
  const tuple = members(part, isTuple ? 'items' : 'prefixItems', 'a list');
  const rest = child(part, isTuple ? 'additionalItems' : 'items');
  return {
    ...(isTuple && { prefixItems: tuple.map((node) => around.member(node)) }),
    ...(rest.value !== undefined && {
      items: around.member(rest),
      ...(tuple.length > 0 && { itemsFrom: tuple.length }),
    }),
  };
}

function choice(name: string): Reducer {
  return (part, around) => {
    const open = openChoice(part, name, around.parts)!;
    const found = discriminatorOfChoice(open, around.parts, around.catalogue);
    if (!found) return { [name]: open.alternatives.map((branch) => around.inPlace(branch)) };
    // The discriminator decides, also where an object would match several alternatives.
    const { property, choices, fallback } = found;
    const holding = (values: unknown[]): SchemaRule => ({
      required: [property],
      properties: Object.fromEntries([[property, { enum: values }]]),
    });
    const picks = [...choices].map(([tag, node]) => ({ if: holding([tag]), then: around.inPlace(node) }));
    const known = holding([...choices.keys()]);
    return { type: ['object'], allOf: [fallback ? { if: known, else: around.inPlace(fallback) } : known, ...picks] };
  };
}

/** The keywords that no constraint of a property states, each as a reduced schema that stands on its own. */
export const REDUCERS: Readonly<Record<string, Reducer>> = {
  false: () => ({ type: [] }),
  enum: /* @__PURE__ */ listing('enum'),
  const: /* @__PURE__ */ listing('const'),
  oneOf: /* @__PURE__ */ choice('oneOf'),
  anyOf: /* @__PURE__ */ choice('anyOf'),
  not: (part, around) => ({ not: around.inPlace(child(part, 'not')) }),
  if: (part, around) =>
    Object.fromEntries(
      ['if', 'then', 'else'].flatMap((name) =>
        anyHas([part], name) ? [[name, around.inPlace(child(part, name))]] : [],
      ),
    ),
  required: (part, around) => requiring(requiredNames(part), around),
  properties(part, around) {
    const entries = members(part, 'properties', 'an object');
    return {
      properties: Object.fromEntries(entries.map((node) => [lastKey(node), around.member(node, lastKey(node))])),
    };
  },
  additionalProperties,
  patternProperties: (part, around) =>
    allOf(
      members(part, 'patternProperties', 'an object').map((entry) => ({
        eachProperty: around.member(entry),
        whoseName: namesMatching(entry, part, around),
      })),
    ),
  propertyNames: (part, around) => ({ propertyNames: around.member(child(part, 'propertyNames')) }),
  dependencies: /* @__PURE__ */ dependent('dependencies'),
  dependentRequired: /* @__PURE__ */ dependent('dependentRequired'),
  dependentSchemas: /* @__PURE__ */ dependent('dependentSchemas'),
  items,
  prefixItems: (part, around) => ({
    prefixItems: members(part, 'prefixItems', 'a list').map((node) => around.member(node)),
  }),
  contains(part, around) {
    const counts = ['minContains', 'maxContains'].map((name) => [name, countAt(part, name)] as const);
    const stated = Object.fromEntries(counts.filter(([, count]) => count !== undefined));
    return { contains: around.member(child(part, 'contains')), ...stated };
  },
};
