import type { Annotation, Body, Method, TypeDeclaration, Variable } from '../java/syntax/declarations.js';
import { child, nameOf, type Node } from './parser.js';
import { readCode } from './read-expression.js';
import { codeIn, guessedType, readBody } from './read-function.js';
import { readDeclared, type Declared } from './read-prefixes.js';
import { INFERRED, plainType, readType, TYPE_NODES } from './read-type.js';
import type { Reading, Targeted } from './reading.js';

/** A property, in the primary constructor or in the body. */
export interface KotlinProperty extends Variable, Declared {
  readonly modifiers: string[];
  readonly annotations: Targeted[];
  readonly hasField: boolean;
  /** One with no `body` is abstract. */
  readonly getter: { readonly body?: Body | undefined };
  readonly setter?: { readonly body?: Body; readonly parameter?: string } | undefined;
  /** The annotations of the constructor's parameter. */
  readonly param?: Annotation[] | undefined;
  /** Its initialiser, as written. */
  readonly code?: string | undefined;
}

/** Such a delegate holds what it is given. */
const OBSERVED = /^\s*(?:Delegates\.)?observable(?:<[^()]*>)?\(([^()]*(?:\(\))?)\)\s*\{/;

const has = ({ annotations }: Declared, name: string): boolean => annotations.some((each) => each.name === name);

/** Reads a property in a body or a file. An extension property is no member of the object. */
export function readProperty(node: Node, reading: Reading): KotlinProperty | undefined {
  const variable = child(node, 'variable_declaration');
  if (!variable || child(node, '.')) return undefined;
  const declared = readDeclared(node, child(variable, 'identifier'), reading);
  const [getter, setter] = (['get', 'set'] as const).map((target) => {
    const accessor = child(node, `${target}ter`);
    const own = accessor && readDeclared(accessor, undefined, reading);
    for (const annotation of own?.annotations ?? []) declared.annotations.push(Object.assign(annotation, { target }));
    return { code: codeIn(accessor, reading), isPrivate: own?.modifiers.includes('private'), accessor };
  });
  const delegate = codeIn(child(node, 'property_delegate'), reading);
  const code = delegate === undefined ? codeIn(node, reading) : OBSERVED.exec(delegate)?.[1];
  const isAbstract = declared.modifiers.includes('abstract') || reading.scope.type?.kind === 'interface';
  const hasField = code !== undefined || (!isAbstract && delegate === undefined && getter!.code === undefined);

  const value = code === undefined ? undefined : readCode(code, reading);
  const written = child(variable, ...TYPE_NODES);
  const type = written
    ? readType(written, reading)
    : plainType(value ? INFERRED : guessedType(declared.name), reading.scope);
  const own = readBody(getter!.code?.replace(/^\s*(return\s+)?field\s*$/, declared.name));
  const body = own ?? (hasField ? { returns: declared.name } : isAbstract ? undefined : {});
  // The compiler leaves out a private setter that has no code.
  const isSettable = child(node, 'var') && !(setter!.isPrivate && setter!.code === undefined);
  const parameter = nameOf(child(setter!.accessor, 'identifier'));
  return {
    ...declared,
    modifiers: [...declared.modifiers, ...(child(node, 'val') ? ['final'] : [])],
    type,
    value,
    code,
    hasField,
    getter: { body },
    setter: isSettable ? { body: { code: setter!.code }, parameter } : undefined,
  };
}

/** Gives a class the field and the accessors that the compiler makes of a property. */
export function addProperty(owner: TypeDeclaration, property: KotlinProperty, { result }: Reading): void {
  const { name, type, scope, line, value, getter, setter, param } = property;
  const isPrivate = property.modifiers.includes('private');
  if (isPrivate && !param && property.annotations.length === 0) return;
  const isBare = has(property, 'JvmField');
  const member = (memberName: string, modifiers: string[]): Variable & { annotations: Annotation[] } => ({
    name: memberName,
    scope,
    line,
    type,
    modifiers,
    annotations: [],
  });
  const marks = [isBare ? 'public' : 'private', ...property.modifiers.filter((each) => each === 'final')];
  const isTransient = has(property, 'Transient') && !scope.file.imports.has('Transient');
  const field = property.hasField
    ? { ...member(name, isTransient ? [...marks, 'transient'] : marks), value }
    : undefined;

  const keepsName = /^is\P{Ll}/u.test(name);
  const suffix = keepsName ? name.slice(2) : name.replace(/^[a-z]/, (letter) => letter.toUpperCase());
  const hasAccessors = !isPrivate && !isBare;
  const get = hasAccessors
    ? { ...member(keepsName ? name : `get${suffix}`, ['public']), parameters: [], ...getter }
    : undefined;
  const set =
    hasAccessors && setter
      ? {
          ...member(`set${suffix}`, ['public']),
          type: plainType('void', scope),
          parameters: [member(setter.parameter || name, [])],
          body: setter.body,
        }
      : undefined;

  if (field) owner.fields.push(field);
  owner.methods.push(...([get, set].filter(Boolean) as Method[]));
  if (type.name === INFERRED) result.untyped.push({ type, value });
  const members = { field: field?.annotations, get: get?.annotations, set: set?.annotations, param };
  result.properties.push({ name, type, annotations: property.annotations, members });
}
