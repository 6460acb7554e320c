import type { Context } from '../context.js';
import { classNames, enumName, texts, type Annotated } from '../language/annotations.js';
import { ancestors, substitute, UNKNOWN, type JavaType } from '../language/generics.js';
import { simpleName } from '../language/libraries.js';
import type { TypeDeclaration } from '../syntax/declarations.js';
import { enumValues, jsonValueMember } from './enum-values.js';
import { inherited, nearest } from './jackson-annotations.js';
import { libraryShape, type Nature } from './library-shapes.js';
import { capitalize } from './naming.js';
import { otherMemberNames, unusedNameMessage } from './other-libraries.js';
import { typeInfo } from './subtypes.js';

/** The JSON form of a Java type. */
export interface Shape {
  /** As the rules format writes it. */
  readonly type: string;
  readonly nature: Nature;
  /** Names the Java type in a note. */
  readonly description: string;
  /** The declaration of a model. */
  readonly bean?: TypeDeclaration;
  /** The declaration of an enum whose values are known. */
  readonly enum?: TypeDeclaration;
  /** Whether the value may hold rules that no model states. */
  readonly opaque?: boolean;
  readonly element?: Shape;
  readonly key?: Shape;
}

/** A generic type may hold an ever larger instance of itself. */
const MAX_DEPTH = 6;
const MAX_ARGUMENTS = 8;
const ISO_PATTERNS: Record<string, string> = { LocalDate: 'yyyy-MM-dd', LocalTime: 'HH:mm:ss', YearMonth: 'yyyy-MM' };

const size = (type: JavaType): number => type.arguments.reduce((sum, argument) => sum + size(argument), 1);
const isKnown = (type: JavaType): boolean => !type.erased && type.arguments.every(isKnown);
const builtIn = ({ names }: Context, type: string): string => (names.isTaken(type) ? `$${type}` : type);

function opaque(context: Context, description: string): Shape {
  return { type: builtIn(context, 'Object'), nature: 'other', description, opaque: true };
}

/** `Page<Item>` is `PageOfItem`. */
function spelled(context: Context, type: JavaType, inner: boolean): string {
  const declaration = context.sources.types.get(type.name);
  const own = declaration ? context.names.of(declaration) : type.name === '[]' ? 'Array' : simpleName(type.name);
  const given = type.arguments.map((argument) => spelled(context, argument, true)).join('And');
  return (inner ? own.split('.').map(capitalize).join('') : own) + (given && `Of${given}`);
}

/** A generic type gets a model for each list of arguments, so that validation can cascade into them. */
function modelName(context: Context, type: JavaType, declaration: TypeDeclaration): string {
  const specific = type.arguments.length > 0 && isKnown(type) && size(type) <= MAX_ARGUMENTS;
  if (!specific || typeInfo(context.sources, declaration)) return context.names.of(declaration);
  let name = spelled(context, type, false);
  while (context.names.isTaken(name) || JSON.stringify(context.models.get(name) ?? type) !== JSON.stringify(type)) {
    name += '_';
  }
  context.models.set(name, type);
  return name;
}

function hasOwnDeserializer(context: Context, members: readonly Annotated[]): boolean {
  const annotation = nearest(context.sources, members, 'JsonDeserialize');
  const classes = ['using', 'converter'].flatMap((attribute) => classNames(context.sources, annotation, attribute));
  return classes.some((name) => !name.startsWith('com.fasterxml.jackson.'));
}

function enumShape(context: Context, declaration: TypeDeclaration): Shape {
  const { sources, notes } = context;
  const description = declaration.nestedName;
  const place = { model: context.names.of(declaration), property: '' };
  const values = enumValues(sources, declaration);
  if (!values) {
    const message = 'Java code works out its values in JSON, so any value passes.';
    if (declaration.constants.length > 0) notes.list(place, declaration, 'enum', message);
    return { ...opaque(context, description), opaque: false };
  }
  for (const other of sources.jackson.namesFrom ? [] : otherMemberNames(sources, declaration.constants)) {
    if (values.includes(other.name!)) continue;
    notes.omitRecurring(place, other.annotation, simpleName(other.annotation.name), unusedNameMessage(other));
  }
  context.enums.set(place.model, values);
  return { type: place.model, nature: 'other', description, enum: declaration };
}

function declaredShape(context: Context, type: JavaType, declaration: TypeDeclaration, depth: number): Shape {
  const { sources } = context;
  const description = declaration.nestedName;
  if (hasOwnDeserializer(context, [declaration])) return opaque(context, `${description}, which Java code reads`);
  if (declaration.kind === 'enum') return enumShape(context, declaration);
  const collection = ancestors(sources, type)
    .flatMap(({ declaration: owner, bindings }) => owner.supertypes.map((each) => substitute(sources, each, bindings)))
    .find(({ name }) => name !== 'java.lang.Iterable' && libraryShape(name)?.nature === 'collection');
  if (collection) return shapeOf(context, collection, [], depth + 1);
  if (jsonValueMember(sources, declaration) || typeInfo(sources, declaration)?.wrapped) {
    return opaque(context, `${description}, whose JSON is not a plain object`);
  }
  const [replacement] = classNames(sources, inherited(sources, declaration, 'JsonDeserialize'), 'as');
  const concrete = sources.types.get(replacement ?? '');
  const bean = concrete && sources.lineage(concrete).includes(declaration) ? concrete : declaration;
  if (!context.beans.has(bean)) return { ...opaque(context, description), opaque: bean.kind !== 'class' };
  const name = bean === declaration ? modelName(context, type, bean) : context.names.of(bean);
  return { type: name, nature: 'other', description, bean };
}

function hasOwnFormat({ sources }: Context, java: string, type: string, members: readonly Annotated[]): boolean {
  const format = nearest(sources, members, 'JsonFormat');
  if (/^(NUMBER|ARRAY)/.test(enumName(format, 'shape') ?? '')) return true;
  // The mapper's own format is not for `java.time`.
  const usual = java.startsWith('java.time.') ? undefined : sources.jackson.dateFormat;
  const pattern = format?.values.has('pattern') ? (texts(sources, format, 'pattern')[0] ?? '?') : usual;
  return pattern !== undefined && pattern.replace('uuuu', 'yyyy') !== ISO_PATTERNS[type];
}

/** `members` are those of the property, whose annotations may change the form. */
export function shapeOf(context: Context, type: JavaType, members: readonly Annotated[], depth = 0): Shape {
  const description = type.erased ? 'a type parameter' : type.name;
  if (depth > MAX_DEPTH) return opaque(context, description);
  const library = libraryShape(type.name);
  if (depth === 0 && hasOwnDeserializer(context, members)) {
    const read = opaque(context, 'a value that a custom deserializer reads');
    return library?.nature === 'text' ? { ...read, type: builtIn(context, 'String') } : read;
  }
  const declaration = context.sources.types.get(type.name);
  if (declaration) return declaredShape(context, type, declaration, depth);

  const argument = (index: number): Shape => shapeOf(context, type.arguments[index] ?? UNKNOWN, members, depth + 1);
  if (type.name === '[]' && ['byte', 'char'].includes(type.arguments[0]!.name)) {
    const nature = type.arguments[0]!.name === 'char' ? 'collection' : 'other';
    return {
      type: builtIn(context, 'String'),
      nature,
      description: `${type.arguments[0]!.name}[], which is text in JSON`,
    };
  }
  const known = type.name === '[]' ? ({ type: 'List', nature: 'collection' } as const) : library;
  if (!known) return opaque(context, description);
  if (known.type === 'Optional') return argument(0);
  if (known.nature === 'temporal' && hasOwnFormat(context, type.name, known.type, members)) {
    return { ...opaque(context, 'a date in a format of its own'), opaque: false };
  }
  const own = { type: builtIn(context, known.type), nature: known.nature, description };
  if (known.nature !== 'collection') return own;
  const element = argument(known.type === 'Map' ? 1 : 0);
  if (known.type !== 'Map') return { ...own, type: `${own.type}<${element.type}>`, element };
  const written = argument(0);
  const isScalar = !written.bean && !written.element && written.type !== builtIn(context, 'Object');
  const key = isScalar ? written : { ...opaque(context, written.description), type: builtIn(context, 'String') };
  return { ...own, type: `${own.type}<${key.type},${element.type}>`, element, key };
}
