import type { ConstraintRule, PropertyRule } from '../../../rules/rules-format.js';
import type { Context } from '../context.js';
import { emptyValues } from '../jackson/empty-values.js';
import { nearest } from '../jackson/jackson-annotations.js';
import { jsonProperty, type JsonProperty } from '../jackson/json-property.js';
import { unusedNameMessage } from '../jackson/other-libraries.js';
import { shapeOf } from '../jackson/shape.js';
import { find, findAll, flag, texts } from '../language/annotations.js';
import { beanProperties, type BeanProperty } from '../language/bean-properties.js';
import { substitute, type JavaType } from '../language/generics.js';
import { simpleName } from '../language/libraries.js';
import type { Place } from '../notes.js';
import type { TypeDeclaration, Variable } from '../syntax/declarations.js';
import { memberAnnotations } from './beans.js';
import { takeGetterRules, valueSite } from './computed-rules.js';
import { addEmptyRules } from './empty-rules.js';
import { addMemberRules, omitAll } from './member-rules.js';
import { VALID } from './recognise.js';
import { beyond } from './rule-sets.js';

/** The object whose properties are being read. Through `@JsonUnwrapped` they may stand in another's JSON. */
interface Owner {
  readonly type: JavaType;
  readonly rename: (name: string) => string;
  /** Whether validation reaches it. */
  readonly validated: boolean;
  readonly within: readonly string[];
  /** Gets the rules on getters. An unwrapped object has no place for them. */
  readonly getterRules?: ConstraintRule[];
}

function placeOf({ names }: Context, member: Variable, property: string): Place {
  return { model: names.of(member.scope.type!), property };
}

function typeOf({ sources }: Context, { fields, getters }: BeanProperty): JavaType {
  const { declaration, bindings } = fields.at(-1) ?? getters.at(-1)!;
  return substitute(sources, declaration.type, bindings);
}

/** A Kotlin override has a field of its own. The base's gets the value only through its constructor. */
function overridden({ fields }: BeanProperty, field: Variable): string | undefined {
  const { file, type } = field.scope;
  if (!file.isKotlin || fields.at(-1)!.declaration === field) return undefined;
  if (type!.constructors[0]?.parameters.some(({ name }) => name === field.name)) return undefined;
  return 'It is on a field that an override hides, so the server does not check the JSON with it. Write @get: before it.';
}

function addProperty(
  context: Context,
  rules: Map<string, PropertyRule>,
  type: TypeDeclaration,
  property: BeanProperty,
  json: JsonProperty,
): void {
  const site = valueSite(context, typeOf(context, property), json.members);
  const { shape } = site;
  const rule = rules.get(json.name) ?? { type: shape.type };
  rules.set(json.name, rule);
  const readOnly = json.readOnly ? 'It is on a read-only property, whose value the server sets.' : undefined;
  const computed = property.computed ? 'It is on a getter that computes its value in Java.' : undefined;
  const clash = rule.type === shape.type ? undefined : 'It is on a property whose JSON name another one has too.';
  for (const member of [...property.fields, ...property.getters]) {
    const { declaration } = member;
    const place = placeOf(context, declaration, json.name);
    const serverOnly = readOnly ?? (property.fields.includes(member) ? overridden(property, declaration) : computed);
    if (clash) omitAll(context, memberAnnotations(declaration), place, clash);
    else addMemberRules(context, rule, declaration.annotations, declaration.type, { ...place, ...site, serverOnly });
  }
  const empty = readOnly || clash ? undefined : emptyValues(context.sources, type, property, json, shape);
  if (empty) addEmptyRules(context, rule, empty, shape, placeOf(context, empty.field, json.name));
}

/** The owner that an unwrapped property stands for. */
function unwrap(context: Context, owner: Owner, property: BeanProperty, json: JsonProperty): Owner | undefined {
  const { sources } = context;
  const unwrapped = nearest(sources, json.members, 'JsonUnwrapped');
  const type = typeOf(context, property);
  if (!unwrapped || flag(sources, unwrapped, 'enabled') === false) return undefined;
  if (!sources.types.has(type.name) || owner.within.includes(type.name)) return undefined;
  const [prefix = '', suffix = ''] = ['prefix', 'suffix'].map((end) => texts(sources, unwrapped, end)[0]);
  const all = { annotations: json.members.flatMap(({ annotations }) => annotations) };
  const converts = findAll(sources, all, 'jakarta.validation.groups.ConvertGroup').length > 0;
  const validated = owner.validated && !converts && find(sources, all, VALID) !== undefined;
  return {
    type,
    validated,
    rename: (name) => owner.rename(prefix + name + suffix),
    within: [...owner.within, type.name],
  };
}

function addProperties(context: Context, rules: Map<string, PropertyRule>, owner: Owner): void {
  const { sources, notes } = context;
  const declaration = sources.types.get(owner.type.name)!;
  for (const whole of beanProperties(sources, owner.type)) {
    const read = jsonProperty(sources, declaration, whole);
    const json = { ...read, name: owner.rename(read.name) };
    const property = owner.getterRules
      ? takeGetterRules(context, owner.type, whole, json.name, owner.getterRules)
      : whole;
    const inner = json.absent ? undefined : unwrap(context, owner, property, json);
    const members = [...property.fields, ...property.getters].map((member) => member.declaration);
    const reason =
      json.absent ??
      (json.unnamed && 'Its property has a JSON name that is no constant in the sources.') ??
      (inner && 'It is on a property that @JsonUnwrapped dissolves into its parts.');
    if (reason) {
      for (const member of members) {
        const lost = memberAnnotations(member).filter((each) => !inner?.validated || sources.resolve(each) !== VALID);
        omitAll(context, lost, placeOf(context, member, json.name), reason);
      }
      if (inner) addProperties(context, rules, inner);
      for (const { annotations } of inner?.validated ? sources.lineage(sources.types.get(inner.type.name)!) : []) {
        const message = 'It is about an object that @JsonUnwrapped dissolves into its parts.';
        omitAll(context, annotations, placeOf(context, members[0]!, json.name), message);
      }
    } else if (owner.validated) addProperty(context, rules, declaration, property, json);
    else rules.set(json.name, { type: shapeOf(context, typeOf(context, property), json.members).type });

    for (const other of reason ? [] : json.otherNames) {
      const place = placeOf(context, members[0]!, json.name);
      notes.omitRecurring(place, other.annotation, simpleName(other.annotation.name), unusedNameMessage(other));
    }
    const polymorphic = nearest(sources, json.members, 'JsonTypeInfo');
    if (polymorphic && rules.get(json.name)?.valid) {
      const message =
        'The subtype is chosen for this property alone, so only the rules of its declared type are checked.';
      notes.omit(placeOf(context, members[0]!, json.name), polymorphic, 'JsonTypeInfo', message);
    }
  }
}

/** All the properties of a type by JSON name, inherited ones included. Rules on getters go to `getterRules`. */
export function propertyRules(
  context: Context,
  type: JavaType,
  getterRules: ConstraintRule[],
): Map<string, PropertyRule> {
  const rules = new Map<string, PropertyRule>();
  addProperties(context, rules, { type, rename: (name) => name, validated: true, within: [type.name], getterRules });
  return new Map([...rules].map(([name, rule]) => [name, beyond(rule)]));
}
