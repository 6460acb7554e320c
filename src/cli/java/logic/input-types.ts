import { ENUMS } from '../../../logic/types.js';
import { shapeOf, type Shape } from '../jackson/shape.js';
import { subtypes, typeInfo } from '../jackson/subtypes.js';
import { rawType, UNKNOWN, type JavaType } from '../language/generics.js';
import type { Sources } from '../language/sources.js';
import type { Located, TypeDeclaration } from '../syntax/declarations.js';
import type { Draft } from './draft.js';
import { addEnum } from './literals.js';
import { hasIdentity, noteCompared } from './object-methods.js';
import type { Place } from './place.js';
import { stop } from './stop.js';
import { boxed, declared, typeCalled, type Type } from './types.js';

const PLAIN =
  /^(String|Boolean|Byte|Short|Character|Integer|Long|Float|Double|Big(Decimal|Integer)|Local(Date|Time|DateTime)|Year(Month)?|Instant|(Offset|Zoned)DateTime|Date)$/;

/** What Jackson makes for each declared collection. */
const CONTAINERS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(['List', 'ArrayList', 'LinkedList', 'Collection', 'Iterable'].map((name) => [name, 'List'])),
  ...Object.fromEntries(['TreeSet', 'SortedSet', 'EnumSet'].map((name) => [name, 'TreeSet'])),
  ...Object.fromEntries(['TreeMap', 'SortedMap', 'EnumMap'].map((name) => [name, 'TreeMap'])),
  Array: 'Array',
  Set: 'Set',
  HashSet: 'Set',
  LinkedHashSet: 'LinkedHashSet',
  Map: 'Map',
  LinkedHashMap: 'Map',
  HashMap: 'HashMap',
};

/** A type of the models as the translator has types. */
export const staticType = (sources: Sources, type: JavaType): Type =>
  typeCalled(sources, type.name, ...type.arguments.map((argument) => staticType(sources, argument)));

/** Says that objects of a class come from JSON, and gives its label. */
export function addInput({ unit }: Place, declaration: TypeDeclaration, type: JavaType, at: Located): string {
  const known = unit.inputs.get(declaration) ?? unit.inputs.set(declaration, type).get(declaration);
  if (JSON.stringify(known) !== JSON.stringify(type))
    stop(at, `reads ${declaration.nestedName} with different type arguments`);
  return unit.label(declaration);
}

function objectType(place: Place, type: JavaType, bean: TypeDeclaration, at: Located): Draft {
  const { sources } = place;
  const info = typeInfo(sources, bean);
  const isAbstract = bean.kind === 'interface' || bean.modifiers.includes('abstract');
  if (info ? !info.discriminator : isAbstract) return 'Opaque';
  if (!info) return ['object', addInput(place, bean, bean.qualifiedName === type.name ? type : rawType(bean), at)];
  const choices = [...subtypes(sources, bean, info)].map(([tag, subtype]) => [
    tag,
    addInput(place, subtype, rawType(subtype), at),
  ]);
  return ['object', place.unit.label(bean), info.discriminator!, ...choices];
}

function enumType(place: Place, declaration: TypeDeclaration, shape: Shape): Draft {
  const values = place.translator.context.enums.get(shape.type);
  if (values?.length !== declaration.constants.length) return 'Opaque';
  place.unit.enumValues.set(declaration, values);
  return ['enum', addEnum(place, declaration)];
}

/** How logic reads the JSON of a Java type. Of an `Opaque` value it knows only that it is there. */
export function inputType(
  place: Place,
  type: JavaType,
  at: Located,
  shape = shapeOf(place.translator.context, type, []),
): Draft {
  const own = staticType(place.sources, type);
  const [first = UNKNOWN, second = UNKNOWN] = type.arguments;
  if (own.name === 'Optional') return ['Optional', inputType(place, first, at, shape)];
  if (shape.bean) return objectType(place, type, shape.bean, at);
  if (own.declaration) return own.declaration.kind === 'enum' ? enumType(place, own.declaration, shape) : 'Opaque';
  if (own.name === 'Object') return shape.description === type.name || type.erased ? 'Object' : 'Opaque';
  if (/^\$?Object$/.test(shape.type) || shape.opaque) return 'Opaque';
  if (PLAIN.test(boxed(own).name) || own.name === 'UUID') return own.name;
  if (own.name === 'CharSequence') return 'String';
  if (ENUMS.has(own.name)) return ['enum', own.name];
  const container = Object.hasOwn(CONTAINERS, own.name) ? CONTAINERS[own.name]! : undefined;
  if (!container || !shape.element) return 'Opaque';
  if (shape.key) {
    const key = first.name === UNKNOWN.name ? 'String' : inputType(place, first, at, shape.key);
    return key === 'Opaque' ? key : [container, key, inputType(place, second, at, shape.element)];
  }
  const element = inputType(place, first, at, shape.element);
  const { bean } = shape.element;
  if (!container.endsWith('Set')) return [container, element];
  // Objects that are never equal make a set as long as the list.
  if (bean && container !== 'TreeSet' && hasIdentity(place.sources, bean)) return ['List', element];
  if (bean) noteCompared(place, [declared(bean)], at);
  return element === 'Opaque' || (bean && container === 'TreeSet') ? 'Opaque' : [container, element];
}

/** Whether a type of input is or holds a value that logic knows nothing of. */
export const isOpaque = (input: Draft): boolean =>
  input === 'Opaque' || (Array.isArray(input) && input[0] !== 'object' && input[0] !== 'enum' && input.some(isOpaque));
