import { getterSuffix, isFinal } from '../language/accessors.js';
import { enumName, flag, texts, type Annotated } from '../language/annotations.js';
import type { BeanProperty } from '../language/bean-properties.js';
import type { Sources } from '../language/sources.js';
import type { Annotation, TypeDeclaration } from '../syntax/declarations.js';
import { creatorParameter } from './creators.js';
import { inherited, jackson, nearest } from './jackson-annotations.js';
import { implicitName, namingStrategy } from './naming.js';
import { otherMemberNames, otherStrategyNames, type OtherName } from './other-libraries.js';

/** How Jackson reads one property. */
export interface JsonProperty {
  readonly name: string;
  /** Why the JSON that a browser sends does not have it. */
  readonly absent?: string | undefined;
  /** Whether the server writes it, but takes no value for it. */
  readonly readOnly: boolean;
  /** The members whose annotations Jackson merges for it. The last one wins. */
  readonly members: readonly Annotated[];
  /** A `@JsonProperty` whose name is a constant from outside the sources. */
  readonly unnamed?: Annotation | undefined;
  /** The names that other JSON libraries have for it, where they differ. */
  readonly otherNames: readonly OtherName[];
}

/** Constructor parameters, and methods such as a record's accessors, that have the property's own name. */
function namesakes(sources: Sources, type: TypeDeclaration, name: string): Annotated[] {
  const creators = [...type.constructors, ...type.methods.filter((method) => jackson(sources, method, 'JsonCreator'))];
  const accessors = sources.lineage(type).flatMap(({ methods }) => methods.filter((method) => method.name === name));
  return [
    ...accessors.filter(
      (method) =>
        method.parameters.length === 0 && (type.kind === 'record' || jackson(sources, method, 'JsonProperty')),
    ),
    ...creators.flatMap(({ parameters }) => parameters.filter((parameter) => parameter.name === name)),
  ];
}

function defaultName(sources: Sources, type: TypeDeclaration, { name, fields, getters }: BeanProperty): string {
  const getter = getters.at(-1)?.declaration;
  if (!getter || getter.name.startsWith('has') || sources.jackson.namesFrom === 'gson') return name;
  // Jackson's module for Kotlin keeps the names of parameters, and the `is` of a property.
  if (
    getter.scope.file.isKotlin &&
    ((getter.name === name && fields.length > 0) || creatorParameter(sources, type, name))
  )
    return name;
  const implicit = implicitName(sources, getterSuffix(getter)!, fields.length > 0 ? name : undefined);
  const visible = fields.some(
    ({ declaration }) => declaration.modifiers.includes('public') || jackson(sources, declaration, 'JsonProperty'),
  );
  // Only the parameter can set it then, whatever name the getter writes it under.
  const isPassed =
    creatorParameter(sources, type, name) && fields.some(({ declaration }) => isFinal(sources, declaration));
  return visible || isPassed || (type.kind === 'record' && fields.length > 0) ? name : implicit;
}

/** Jackson 3 takes `geteMail()` for no getter, and so does not find the field behind it. */
function hasNoAccessor(sources: Sources, type: TypeDeclaration, { name, fields, getters }: BeanProperty): boolean {
  if (sources.jackson.version < 3 || getters.length === 0 || creatorParameter(sources, type, name)) return false;
  return (
    getters.every(({ declaration }) => /^[\P{L}\p{Ll}]/u.test(getterSuffix(declaration)!)) &&
    !fields.some(({ declaration }) => declaration.modifiers.includes('public'))
  );
}

function isListedOut(sources: Sources, type: TypeDeclaration, name: string): boolean {
  const ignored = inherited(sources, type, 'JsonIgnoreProperties');
  const included = inherited(sources, type, 'JsonIncludeProperties');
  if (texts(sources, ignored).includes(name) && !flag(sources, ignored, 'allowSetters')) return true;
  return included?.values.has('value') === true && !texts(sources, included).includes(name);
}

/** Applies Jackson's annotations, and its default settings, to a property of a type. */
export function jsonProperty(sources: Sources, type: TypeDeclaration, property: BeanProperty): JsonProperty {
  const { fields, getters, setters, computed } = property;
  const writers = [
    ...[...fields, ...setters].map(({ declaration }) => declaration),
    ...namesakes(sources, type, property.name),
  ];
  const members = [...getters.map(({ declaration }) => declaration), ...writers];
  const naming = members
    .flatMap((member) =>
      ['JsonGetter', 'JsonProperty', 'JsonSetter'].flatMap((name) => jackson(sources, member, name) ?? []),
    )
    .filter(({ values }) => values.has('value'));
  const explicit = naming.flatMap((annotation) => texts(sources, annotation)).findLast(Boolean);
  const implicit = defaultName(sources, type, property);
  const others = [
    ...(explicit ? [] : otherStrategyNames(sources, type, implicit)),
    ...otherMemberNames(sources, members),
  ];
  const { namesFrom } = sources.jackson;
  const chosen = others.findLast(({ library }) => library === namesFrom);
  const name = chosen?.name ?? explicit ?? namingStrategy(sources, type)?.(implicit) ?? implicit;

  const ignores = nearest(sources, members, 'JsonIgnore');
  const ignored = ignores && flag(sources, ignores) !== false;
  // `@JsonIgnore` on the getter with `@JsonProperty` on the setter is the old way to take a password and never show it.
  const written = writers.some(
    (member) => jackson(sources, member, 'JsonProperty') && !jackson(sources, member, 'JsonIgnore'),
  );
  const field = fields.at(-1)?.declaration;
  const held = field && sources.find(field.type);
  const causes: [unknown, string][] = [
    [computed && !field && setters.length === 0, 'It is on a getter that computes its value in Java.'],
    [ignored && !written, 'It is on a property that @JsonIgnore keeps out of the JSON.'],
    [
      nearest(sources, members, 'JsonBackReference'),
      'It is on a property that @JsonBackReference keeps out of the JSON.',
    ],
    [
      held && inherited(sources, held, 'JsonIgnoreType'),
      'It is on a property that @JsonIgnoreType keeps out of the JSON.',
    ],
    [isListedOut(sources, type, name), "It is on a property that its class's annotation keeps out of the JSON."],
    [
      field?.modifiers.includes('transient') && getters.length === 0,
      'It is on a transient field, which the JSON lacks.',
    ],
    [
      hasNoAccessor(sources, type, property) && !nearest(sources, members, 'JsonProperty'),
      "Jackson 3 does not see its property, as the getter's name has no capital after get. Add @JsonProperty.",
    ],
    [name === '__proto__', 'It is on a property named __proto__, which a model cannot have.'],
  ];
  const isFixed =
    !sources.jackson.setsFinalFields &&
    field &&
    setters.length === 0 &&
    isFinal(sources, field) &&
    !creatorParameter(sources, type, property.name);
  const access = members.map((member) => enumName(jackson(sources, member, 'JsonProperty'), 'access'));
  return {
    name,
    members,
    otherNames: (namesFrom ? [chosen ?? []].flat() : others).filter((other) => other.name !== name),
    absent: causes.find(([applies]) => applies)?.[1],
    readOnly:
      access.includes('READ_ONLY') || (!!isFixed && !!field.value && !nearest(sources, members, 'JsonProperty')),
    unnamed: naming.find((annotation) => texts(sources, annotation).length === 0),
  };
}
