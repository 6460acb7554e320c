import { isVariable, type SignatureType } from '../../../logic/signature.js';
import { TYPES } from '../../../logic/types.js';
import { BOXES } from '../../../logic/values/numbers.js';
import { canonicalName } from '../language/libraries.js';
import type { Name, Sources } from '../language/sources.js';
import type { TypeDeclaration, TypeReference } from '../syntax/declarations.js';

/**
 * The type that the compiler gives an expression. Its name is a primitive's, `Array`, `null`, a short name of `TYPES`,
 * or else qualified.
 */
export interface Type {
  readonly name: string;
  readonly arguments: readonly Type[];
  readonly declaration?: TypeDeclaration | undefined;
  /** Set on a type variable. */
  readonly bound?: Type;
}

/** Types by the name of their variable. */
export type Bindings = Map<string, Type>;

/** The bounds of a method's own type variables. */
export type TypeParameters = ReadonlyMap<string, TypeReference | undefined>;

export const named = (name: string, ...given: Type[]): Type => ({ name, arguments: given });

/** Stands where the compiler may know more: for a type argument that was not worked out. */
export const SOMETHING = named('Object');

const SHORT_NAMES = new Map([...TYPES].map(([name, { qualifiedName }]) => [qualifiedName, name]));
const PRIMITIVES = new Map<string, string>(Object.entries(BOXES).map(([primitive, box]) => [box, primitive]));

/** Classes outside the table that the translator itself knows, so that a `.*` import must find them. */
const OTHERS =
  /^(java\.lang\.(System|Thread|Runtime|reflect\.Field)|org\.springframework\.beans\.(BeanWrapper(Impl)?|PropertyAccessor(Factory)?))$/;

export const isPrimitive = ({ name }: Type): boolean => Object.hasOwn(BOXES, name);
export const boxed = (type: Type): Type => (isPrimitive(type) ? named(BOXES[type.name as keyof typeof BOXES]) : type);
export const unboxed = (type: Type): Type => (PRIMITIVES.has(type.name) ? named(PRIMITIVES.get(type.name)!) : type);
export const isNumeric = (type: Type): boolean => isPrimitive(unboxed(type)) && unboxed(type).name !== 'boolean';

/** A class of the sources as a type. */
export const declared = (declaration: TypeDeclaration, ...given: Type[]): Type => ({
  name: `${declaration.qualifiedName}.`,
  arguments: given,
  declaration,
});

/** What a message calls a type. */
export const shown = (type: Type): string =>
  type.declaration?.nestedName ??
  (type.name === 'Array'
    ? `${shown(type.arguments[0]!)}[]`
    : (TYPES.get(type.name)?.qualifiedName ?? type.name).replace(/^(?:[a-z]\w*\.)+/, ''));

/** The type of a qualified name. */
export function typeCalled(sources: Sources, qualified: string, ...given: Type[]): Type {
  const declaration = sources.types.get(qualified);
  if (declaration) return declared(declaration, ...given);
  if (qualified === '[]') return named('Array', ...given);
  const short = SHORT_NAMES.get(qualified.replace('.commons.collections.', '.commons.collections4.'));
  // A class that nothing accounts for must not pass for the table's of that name.
  return named(short ?? (TYPES.has(qualified) || qualified === 'Array' ? `unknown.${qualified}` : qualified), ...given);
}

/** The qualified name of a written one. It also knows what a `.*` import brings in from the table. */
export function qualify(sources: Sources, written: Name): string {
  const resolved = sources.resolve(written);
  if (resolved !== written.name || sources.types.has(resolved)) return resolved;
  const candidates = [...written.scope.file.wildcards, 'java.lang'].map((prefix) =>
    canonicalName(`${prefix}.${resolved}`),
  );
  return candidates.find((name) => SHORT_NAMES.has(name) || OTHERS.test(name)) ?? resolved;
}

/** Resolves a written type. Its variables stay. */
export function resolveType(sources: Sources, written: TypeReference, own?: TypeParameters, open: string[] = []): Type {
  const { name } = written;
  const given = written.arguments.map((argument) => resolveType(sources, argument, own, open));
  if (name === '?') return given[0] ?? named('Object');
  const owners = [own];
  for (let type = written.scope.type; type; type = type.scope.type) owners.push(type.typeParameters);
  const owner = owners.find((parameters) => parameters?.has(name));
  if (!owner) return typeCalled(sources, name === '[]' ? name : qualify(sources, written), ...given);
  const bound = open.includes(name) ? undefined : owner.get(name);
  return { name, arguments: [], bound: bound ? resolveType(sources, bound, own, [...open, name]) : SOMETHING };
}

/** A type of the table's signatures. */
export const fromSignature = ({ name, arguments: given }: SignatureType): Type =>
  isVariable(name) ? { name, arguments: [], bound: SOMETHING } : named(name, ...given.map(fromSignature));

/** Replaces each variable by its binding, or else by its bound. */
export function instantiate(type: Type, bindings?: Bindings): Type {
  if (type.bound) return bindings?.get(type.name) ?? instantiate(type.bound);
  return type.arguments.length > 0
    ? { ...type, arguments: type.arguments.map((each) => instantiate(each, bindings)) }
    : type;
}

/** What a class's variables stand for in one of its types. */
export function bindingsOf(type: Type | undefined): Bindings {
  const names = [...(type?.declaration?.typeParameters.keys() ?? [])];
  return new Map(names.flatMap((name, at) => (type!.arguments[at] ? [[name, type!.arguments[at]] as const] : [])));
}
