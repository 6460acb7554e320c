import { en } from '../messages/locales/en.js';
import { interpolate } from '../messages/interpolate.js';
import { boolean } from '../model/choice-properties.js';
import { list, map } from '../model/collection-properties.js';
import type { Constraint } from '../model/constraint.js';
import { model, type Model, type Properties } from '../model/model.js';
import { nested } from '../model/nested-property.js';
import type { Property, PropertyType } from '../model/property.js';
import { string } from '../model/string-property.js';
import { fieldConstraints, objectConstraints, requiredConstraint } from './checking/constraints.js';
import { emptyOf } from './checking/input.js';
import { ownRequiredMessage } from './checking/reports.js';
import { defaultTagOf, initialOf } from './initial-values.js';
import { enumType, leafType } from './leaf-types.js';
import type { Part } from './part.js';
import { valuesOf } from './reading/alternatives.js';
import { mapValues, oncePer } from './reading/parts.js';
import { choiceOf, entriesOf, sharedEntriesOf, type Union } from './reading/variants.js';

/** A schema's users know nothing of Java's wording, so their models speak plain English unless a bundle says otherwise. */
function plainModel(properties: Properties, constraints: readonly Constraint[] = []): Model {
  return { ...model(properties), constraints, messages: en, interpolator: interpolate };
}

function withAdditions(type: PropertyType, { additions = {} }: Part, constraints: readonly Constraint[]): Property {
  const { label, converter = type.converter, constraints: more = [] } = additions;
  return { ...type, label, converter, constraints: [...constraints, ...more], '~value': undefined };
}

/** Keys are text, so only a schema for text can check one by itself. */
function keyProperty(key: Part | undefined): Property {
  const isText = key && (key.kind === 'string' || valuesOf(key)?.every((value) => typeof value === 'string'));
  return { ...string(), constraints: isText ? fieldConstraints({ ...key, takesEmptyText: true }) : [] };
}

function typeOf(part: Part): PropertyType {
  switch (part.kind) {
    case 'object':
    case 'union':
      return nested(() => nestedModelOf(part));
    case 'list':
      return list(propertyOf(part.element()));
    case 'record':
      return map(keyProperty(part.key), propertyOf(part.element()));
    case 'unsupported':
      throw new TypeError(`fromSchema() cannot make a field of a part that is ${part.what}.`);
    default:
      return leafType(part);
  }
}

const propertyOf = (part: Part): Property => ({
  ...withAdditions(typeOf(part), part, fieldConstraints(part)),
  empty: emptyOf(part),
  // Each form and each row gets an object of its own.
  get initial() {
    return initialOf(part);
  },
});

function unionModel(union: Union, constraints: readonly Constraint[]): Model {
  const { discriminator, variants } = choiceOf(union)!;
  const tags = [...variants.keys()];
  const isBoolean = tags.length === 2 && tags.every((tag) => typeof tag === 'boolean');
  const required = requiredConstraint(
    (value) => value == null || value === '',
    () => (union.discriminator ? ownRequiredMessage(union, {}) : undefined),
  );
  const declared = entriesOf(union.variants[0])[discriminator]!;
  const tag = {
    ...withAdditions(isBoolean ? boolean() : enumType(tags), declared, [required]),
    empty: undefined,
    initial: defaultTagOf(union),
  };
  const modelOfVariant = oncePer((variant: Part) => {
    const properties = { ...mapValues(entriesOf(variant), propertyOf), [discriminator]: tag };
    return plainModel(properties, [...objectConstraints(variant), ...constraints]);
  });
  const submodels = Object.fromEntries([...variants].map(([key, variant]) => [String(key), modelOfVariant(variant)]));
  const base = plainModel({ ...mapValues(sharedEntriesOf(union), propertyOf), [discriminator]: tag }, constraints);
  return { ...base, discriminator, submodels: () => submodels, isUnion: true };
}

/** The model of an object or a union, with some constraints on the whole. */
export const buildModel = (part: Part, constraints: readonly Constraint[]): Model =>
  part.kind === 'union'
    ? unionModel(part, constraints)
    : plainModel(mapValues(entriesOf(part), propertyOf), constraints);

/** The rules on a nested object stand on its property, since they also apply while it has yet to be made. */
const nestedModelOf: (part: Part) => Model = /* @__PURE__ */ oncePer((part) => buildModel(part, []));
