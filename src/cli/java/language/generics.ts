import type { TypeDeclaration, TypeReference } from '../syntax/declarations.js';
import type { Sources } from './sources.js';

/** A type with its names qualified and its variables replaced. An array is named `[]`. */
export interface JavaType {
  readonly name: string;
  readonly arguments: readonly JavaType[];
  /** Set on the bound that stands in for a variable or wildcard whose argument is not known. */
  readonly erased?: boolean;
}

/** The arguments of the type variables in a declaration. */
export type Bindings = ReadonlyMap<string, JavaType>;

/** A type's declaration, or a supertype's, as that type sees it. */
export interface Ancestor {
  readonly declaration: TypeDeclaration;
  readonly bindings: Bindings;
}

/** What a missing type argument stands for. */
export const UNKNOWN: JavaType = { name: 'java.lang.Object', arguments: [], erased: true };

/** A declaration as a type without arguments. */
export const rawType = ({ qualifiedName }: TypeDeclaration): JavaType => ({ name: qualifiedName, arguments: [] });

/** Resolves a written type. `open` holds the variables whose bounds are being read, as a bound may name its own. */
export function substitute(
  sources: Sources,
  written: TypeReference,
  bindings: Bindings,
  open: string[] = [],
): JavaType {
  const { name } = written;
  const each = written.arguments.map((argument) => substitute(sources, argument, bindings, open));
  if (name === '?') return each[0] ?? UNKNOWN;
  if (name === '[]') return { name, arguments: each };
  for (let type = written.scope.type; type; type = type.scope.type) {
    if (!type.typeParameters.has(name)) continue;
    const given = bindings.get(name);
    if (given && given !== UNKNOWN) return given;
    const bound = open.includes(name) ? undefined : type.typeParameters.get(name);
    return bound ? { ...substitute(sources, bound, bindings, [...open, name]), erased: true } : UNKNOWN;
  }
  return { name: sources.resolve(written), arguments: each };
}

/** The lineage of a type in the sources, with the arguments that reach each supertype. */
export function ancestors(sources: Sources, type: JavaType): Ancestor[] {
  const own = sources.types.get(type.name);
  if (!own) return [];
  const found = new Map<TypeDeclaration, Ancestor>();
  const visit = (declaration: TypeDeclaration, given: readonly JavaType[]): void => {
    if (found.has(declaration)) return;
    const bindings = new Map([...declaration.typeParameters.keys()].map((name, at) => [name, given[at] ?? UNKNOWN]));
    for (const written of declaration.supertypes) {
      const supertype = sources.find(written);
      if (supertype) visit(supertype, substitute(sources, written, bindings).arguments);
    }
    found.set(declaration, { declaration, bindings });
  };
  visit(own, type.arguments);
  return [...found.values()];
}
