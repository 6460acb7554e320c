import type { Scope, TypeReference } from '../java/syntax/declarations.js';
import { child, children, dottedName, type Node } from './parser.js';
import { prefixesAt } from './read-prefixes.js';
import type { Reading } from './reading.js';

/** The nodes that a type can be. */
export const TYPE_NODES = ['user_type', 'nullable_type', 'non_nullable_type', 'function_type', 'parenthesized_type'];

/** Stands for a type that the compiler infers. */
export const INFERRED = 'var';

const PRIMITIVES = /^(Boolean|Byte|Short|Int|Long|Float|Double|Char)(Array)?$/;
const IN_JAVA_UTIL = /^(?:Mutable)?(List|Set|Map|Collection|ArrayList|(?:Linked)?Hash(?:Set|Map))$/;
const RENAMED = new Map([
  ['Int', 'Integer'],
  ['Char', 'Character'],
  ['Any', 'Object'],
  ['Unit', 'void'],
  ['KClass', 'Class'],
  ['Array', '[]'],
]);

/** A type that has no arguments and no annotations. */
export const plainType = (name: string, scope: Scope): TypeReference => ({
  name,
  scope,
  arguments: [],
  annotations: [],
});

function isTypeParameter(name: string, { type }: Scope): boolean {
  return !!type && (type.typeParameters.has(name) || isTypeParameter(name, type.scope));
}

/** What the JVM has for one of Kotlin's own types. */
function onJvm(type: TypeReference, isBoxed: boolean): TypeReference {
  const imported = type.scope.file.imports.get(type.name)?.[0] ?? type.name;
  const name = imported.replace(/^kotlin\.(collections\.|reflect\.)?/, '');
  const [, primitive, array] = PRIMITIVES.exec(name) ?? [];
  if (array) return { ...type, name: '[]', arguments: [plainType(primitive!.toLowerCase(), type.scope)] };
  if (primitive && !isBoxed) return { ...type, name: primitive.toLowerCase() };
  const collection = IN_JAVA_UTIL.exec(name)?.[1];
  return {
    ...type,
    name: collection ? `java.util.${collection}` : (RENAMED.get(name) ?? (name.includes('.') ? type.name : name)),
  };
}

function readArgument(projection: Node, reading: Reading): TypeReference {
  const inner = child(projection, ...TYPE_NODES);
  if (!inner || child(projection, 'variance_modifier')?.text === 'in') return plainType('?', reading.scope);
  return readType(inner, reading, true);
}

/** Reads a type, with the annotations that are written in it. A type argument is always boxed. */
export function readType(node: Node, reading: Reading, isBoxed = false): TypeReference {
  const { scope } = reading;
  const isNullable = node.type === 'nullable_type';
  const named = isNullable ? child(node, 'user_type') : node;
  const name = named?.type === 'user_type' ? dottedName(named) : 'Any';
  const projections = children(children(named, 'type_arguments').at(-1), 'type_projection');
  const written = {
    name,
    scope,
    arguments: projections.map((projection) => readArgument(projection, reading)),
    annotations: prefixesAt([node.startIndex], reading).annotations,
    notNull: node.type === 'user_type' && !isTypeParameter(name, scope),
  };
  const type = onJvm(written, isBoxed || isNullable);
  reading.result.types.push(type);
  return type;
}
