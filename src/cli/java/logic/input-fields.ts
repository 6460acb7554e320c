import { creatorOf, creatorParameter } from '../jackson/creators.js';
import { jackson } from '../jackson/jackson-annotations.js';
import { jsonProperty, type JsonProperty } from '../jackson/json-property.js';
import { isServersOwn } from '../jackson/server-secrets.js';
import { shapeOf } from '../jackson/shape.js';
import { setterSuffix } from '../language/accessors.js';
import { find } from '../language/annotations.js';
import { beanProperties, type BeanProperty } from '../language/bean-properties.js';
import { substitute, type JavaType } from '../language/generics.js';
import type { Located, Method, TypeDeclaration, Variable } from '../syntax/declarations.js';
import { alters, assigns } from './changes.js';
import { splitBody } from './constructors.js';
import { deserialized, ownDeserializer } from './deserializers.js';
import { coerce, type Draft } from './draft.js';
import { fieldAssignment } from './enum-fields.js';
import { evaluate } from './finish.js';
import { inputType } from './input-types.js';
import { literal } from './literals.js';
import { ownerOf, type Place } from './place.js';
import { attempt, Stop, stop } from './stop.js';
import { Unit } from './unit.js';

/** How one field of an object gets its value from JSON. */
export interface InputField {
  readonly name: string;
  readonly input: Draft;
  read(object: Draft): Draft;
}

const NOT_GIVEN = ['undecided', 'it reads a missing property whose first value only Java knows'];

/** The properties of a class of the input. */
export const propertiesOf = ({ translator, sources }: Place, type: TypeDeclaration, java: JavaType): BeanProperty[] =>
  translator.once(type, `properties ${JSON.stringify(java)}`, () => beanProperties(sources, java));

/** Whether a setter or constructor gives a field one of its parameters as it is, and does nothing else to either. */
function passesOn(place: Place, method: Method, field: Variable): boolean {
  const code = place.translator.code.body(method)!;
  const statements = splitBody(code.parse())[1];
  const values = statements
    .map((each) => fieldAssignment(each, code.parameters))
    .filter((pair) => pair?.[0] === field.name);
  const value = values.length === 1 ? values[0]![1] : undefined;
  if (value?.kind !== 'name' || !code.parameters.includes(value.name)) return false;
  const rest = code.text.replace(new RegExp(` (this \\. )?${field.name.replaceAll('$', '\\$')} = \\S+ ;`), ' ;');
  const isOwn =
    method.name === ownerOf(method).name
      ? value.name.toLowerCase().includes(field.name.toLowerCase())
      : setterSuffix(method)?.toLowerCase() ===
        field.name.toLowerCase().replace(/^is(?=.)/, (is) => (/^setIs/i.test(method.name) ? is : ''));
  return (
    isOwn &&
    !/ return (?!this ;)/.test(rest) &&
    ![field.name, value.name].some((name) => assigns(rest, name) || alters(rest, name, false))
  );
}

/** Stops where code that Jackson runs changes a field. It says whether a constructor may give the field a first value. */
function checkWriters(place: Place, type: TypeDeclaration, property: BeanProperty, field: Variable): boolean {
  const { sources, translator } = place;
  const touches = (text = ''): boolean =>
    assigns(text, field.name) ||
    alters(text, field.name, false) ||
    text.toLowerCase().includes(` set${field.name.toLowerCase()} (`);
  const refuse = (at: Located): never => stop(at, `reads ${field.name}, which this code changes as the JSON is read`);
  const creator = creatorOf(sources, type);
  let hasFirstValue = false;
  for (const owner of sources.lineage(type)) {
    const isEmpty = (method: Method): boolean => method.parameters.length === 0;
    // Which constructor of a superclass runs is not followed, so all count.
    const used = [...owner.constructors, ...owner.methods].filter(
      (method) =>
        method === creator ||
        (owner !== type && owner.constructors.includes(method) && (isEmpty(method) || !!creator?.parameters.length)),
    );
    const setters = owner.methods.filter(
      (method) =>
        setterSuffix(method) ||
        ['JsonSetter', 'JsonAnySetter', 'JsonProperty'].some(
          (name) => method.parameters.length > 0 && jackson(sources, method, name),
        ),
    );
    for (const method of [...used, ...setters]) {
      const text = translator.code.body(method)?.text;
      const isOwnSetter = text && property.setters.some(({ declaration }) => declaration === method);
      if (isEmpty(method))
        hasFirstValue ||= !!text && (touches(text) || / (this|super) \( [^)]|[;{] \w+ \(/.test(text));
      else if (
        method === creator &&
        (method.modifiers.includes('static') ||
          / (this|super) \( [\w ,]*[^\w ,)]/.test(text!) ||
          text!.startsWith(' { this ('))
      )
        refuse(method);
      else if ((isOwnSetter || touches(text)) && !passesOn(place, method, field)) refuse(method);
    }
    const block = translator.code.blocks(owner, false).find(({ text }) => touches(text));
    if (block && owner.kind === 'record') refuse(block.parse());
    hasFirstValue ||= !!block;
  }
  return hasFirstValue;
}

function requireInJson(
  place: Place,
  type: TypeDeclaration,
  property: BeanProperty,
  json: JsonProperty,
  field: Variable,
): void {
  const { sources } = place;
  const has = (name: string): boolean => json.members.some((member) => jackson(sources, member, name));
  const hasLombokSetter = [field, ownerOf(field)].some((each) => find(sources, each, 'lombok.Setter'));
  const isSeen =
    type.kind === 'record' ||
    field.modifiers.includes('public') ||
    property.getters.length + property.setters.length > 0 ||
    hasLombokSetter ||
    has('JsonProperty');
  const isOdd =
    ['JsonUnwrapped', 'JsonAnySetter', 'JsonMerge', 'JacksonInject', 'JsonIdentityReference', 'JsonTypeInfo'].some(
      has,
    ) || json.members.some((member) => jackson(sources, member, 'JsonSetter')?.values.has('nulls'));
  if (json.absent || json.readOnly || json.unnamed || !isSeen || isOdd || property.fields.length > 1)
    stop(field, `reads ${field.name}, whose value is not simply that of the JSON`);
}

/** The value of a field whose property is missing, where that is not `null` or zero. */
function firstValue(outer: Place, field: Variable): Draft[] {
  const value = attempt(() =>
    outer.translator.once(field, 'first value', () => {
      const place = outer.fresh({}, new Unit(outer.translator));
      const [initializer, type] = [place.translator.code.initializer(field), place.type(field.type)];
      return initializer && evaluate(place.unit, coerce(place.expression(initializer, type), type), field);
    }),
  );
  if (value === undefined) return [];
  // Whether Lombok's constructors apply the initialiser depends on its version.
  const isUnsure =
    value instanceof Stop ||
    (typeof value === 'string' && isServersOwn(outer.sources, field, value)) ||
    find(outer.sources, field, 'lombok.Builder.Default') ||
    (typeof value === 'object' && outer.translator.classes.get(value?.type ?? '')?.kind === 'class');
  const code = isUnsure ? undefined : attempt(() => literal(outer, value, field));
  return [code === undefined || code instanceof Stop ? NOT_GIVEN : code];
}

/** How a field is read in the objects of one class of the input. */
export function inputField(place: Place, type: TypeDeclaration, field: Variable): InputField {
  const { translator, sources, unit } = place;
  const java = unit.inputs.get(type)!;
  const property = propertiesOf(place, type, java).find(({ fields }) =>
    fields.some(({ declaration }) => declaration === field),
  )!;
  const json = translator.once(type, `json ${field.name}`, () => jsonProperty(sources, type, property));
  requireInJson(place, type, property, json, field);
  const hasFirstValue = translator.once(type, `writers ${field.name}`, () =>
    checkWriters(place, type, property, field),
  );
  const fieldType = substitute(sources, field.type, property.fields[0]!.bindings);
  const deserializer = ownDeserializer(sources, json.members);
  const input = deserializer
    ? 'String'
    : inputType(place, fieldType, field, shapeOf(translator.context, fieldType, json.members));
  const initial = creatorParameter(sources, type, field.name)
    ? []
    : hasFirstValue || (deserializer && field.value)
      ? [NOT_GIVEN]
      : firstValue(place, field);
  if (type === unit.root) unit.rootReads.add(json.name);
  const read = (object: Draft): Draft => ['read', object, json.name, input, ...initial];
  return {
    name: json.name,
    input,
    read: (object) => (deserializer ? deserialized(place, deserializer, read(object)) : read(object)),
  };
}
