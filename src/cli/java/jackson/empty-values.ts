import type { JsonValue } from '../../../rules/rules-format.js';
import { enumName } from '../language/annotations.js';
import type { BeanProperty } from '../language/bean-properties.js';
import type { Sources } from '../language/sources.js';
import type { Body, TypeDeclaration, Variable } from '../syntax/declarations.js';
import { creatorOf, creatorParameter } from './creators.js';
import { initialValue } from './initial-value.js';
import { nearest } from './jackson-annotations.js';
import type { JsonProperty } from './json-property.js';
import { capitalize } from './naming.js';
import { isServersOwn } from './server-secrets.js';
import type { Shape } from './shape.js';

/** What the server's object holds. Java code works out a `computed` value, and JSON that is `refused` gives no object. */
export type Held = { readonly value: JsonValue } | 'computed' | 'refused';

/** What Jackson makes of a property that the JSON gives no value. */
export interface EmptyValues {
  readonly field: Variable;
  /** What a new object holds, where that is stated and known. */
  readonly initial: JsonValue | undefined;
  readonly whenMissing: Held;
  readonly whenNull: Held;
  readonly isPrimitive: boolean;
  /** Whether `null` among its elements is refused. */
  readonly needsElements: boolean;
}

const ZEROS = new Map<string, JsonValue>([
  ...['byte', 'short', 'int', 'long', 'float', 'double'].map((name) => [name, 0] as const),
  ['boolean', false],
  ['char', '\0'],
]);

/** The usual ways to replace an empty argument, such as `if (page == null) page = 1`. */
function suppliesDefault(body: Body | undefined, parameter: string): boolean {
  const name = String.raw`(?<![\w$.])${parameter.replaceAll('$', '\\$')}`;
  const isEmpty = String.raw`${name}\s*(?:==\s*null|(?:==|<=?)\s*[01]\b)`;
  const ways = [
    String.raw`${isEmpty}[^;{?]*\?(?!\s*null\b)`,
    String.raw`${isEmpty}[^;{?]*\)\s*\{?\s*(?:this\.)?[\w$]+\s*=(?!=|\s*null\b)`,
    String.raw`${name}\s*(?:!=\s*null|>\s*0\b)[^;{?]*\?[^;:]*:(?!\s*null\b)`,
    String.raw`${name}\s*\?:(?!\s*throw\b)`,
    String.raw`(?:NullElse\w*|IfNull|firstNonNull)\(\s*${name}\s*,|ofNullable\(\s*${name}\s*\)\s*\.orElse(?:Get)?\(`,
  ];
  return !!body?.code?.includes(parameter) && new RegExp(ways.join('|')).test(body.code);
}

/** Whether a constructor that Jackson runs gives the field a value that does not come from the JSON. */
function isSetInConstructor(sources: Sources, type: TypeDeclaration, name: string): boolean {
  const plain = sources.lineage(type).flatMap(({ constructors }) => constructors.filter((each) => !each.parameters[0]));
  const above = sources.lineage(type).slice(0, -1);
  const takesIt = (owner: TypeDeclaration): boolean =>
    owner.constructors.length > 0 &&
    owner.constructors.every(({ parameters }) => parameters.some((each) => each.name === name));
  if (above.some(takesIt)) return true;
  const codes = [creatorOf(sources, type), ...plain].flatMap((creator) => creator?.body?.code ?? []);
  const [field, setter] = [name, `set${capitalize(name)}`].map((each) => each.replaceAll('$', '\\$'));
  const use = String.raw`(?<![\w$.])(?:this\.)?(?:${field}\s*(?:=(?!=)|\.(?:add|put))|${setter}\()`;
  return codes.some((code) => new RegExp(use).test(code));
}

function stated(sources: Sources, field: Variable, from: Variable, shape: Shape): Held | undefined {
  if (!from.value) return undefined;
  const value = initialValue(sources, from.value, shape);
  return value === undefined || (value !== null && isServersOwn(sources, field, value)) ? 'computed' : { value };
}

/** Follows Jackson, and its module for Kotlin, for a property that is backed by a field. */
export function emptyValues(
  sources: Sources,
  type: TypeDeclaration,
  property: BeanProperty,
  json: JsonProperty,
  shape: Shape,
): EmptyValues | undefined {
  const field = property.fields.at(-1)?.declaration;
  if (!field || nearest(sources, json.members, 'JacksonInject')) return undefined;
  const parameter = creatorParameter(sources, type, property.name);
  const setter = parameter ? undefined : property.setters.at(-1)?.declaration;
  const written = parameter ?? setter?.parameters[0] ?? field;
  const zero = ZEROS.get(field.type.name);
  const isReadAsPrimitive = zero !== undefined && written.type.name === field.type.name && !shape.opaque;
  const blank: Held = { value: zero ?? null };

  let forNull: Held = blank;
  // Kotlin checks arguments, so `null` gets only into a field that Jackson sets by itself.
  if (isReadAsPrimitive ? sources.jackson.strictPrimitives : written !== field && written.type.notNull)
    forNull = 'refused';
  else if (suppliesDefault(parameter ? creatorOf(sources, type)?.body : setter?.body, written.name))
    forNull = 'computed';
  else if (zero !== undefined && !isReadAsPrimitive) forNull = 'computed';

  const isOverwritten = !parameter && isSetInConstructor(sources, type, property.name);
  const start = isOverwritten ? 'computed' : stated(sources, field, parameter?.value ? parameter : field, shape);
  const whenMissing = parameter && !parameter.value ? forNull : (start ?? blank);
  const asked: Record<string, Held> = { FAIL: 'refused', SKIP: start ?? whenMissing, AS_EMPTY: 'computed' };
  const whenNull = asked[enumName(nearest(sources, json.members, 'JsonSetter'), 'nulls') ?? ''] ?? forNull;
  const initial = typeof start === 'object' && !shape.bean ? (start.value ?? undefined) : undefined;
  const element = written.type.arguments.at(-1);
  const needsElements =
    written.type.name === '[]' && ZEROS.has(element!.name)
      ? sources.jackson.strictPrimitives
      : sources.jackson.version === 3 && !!parameter && !!element?.notNull;
  return { field, initial, whenMissing, whenNull, isPrimitive: zero !== undefined, needsElements };
}
