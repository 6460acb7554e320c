import type { JacksonSettings } from '../jackson/settings.js';
import { sourceError, type Scope, type SourceFile, type TypeDeclaration } from '../syntax/declarations.js';
import { canonicalName, isLibraryType } from './libraries.js';

/** A name as written, and where. */
export interface Name {
  readonly name: string;
  readonly scope: Scope;
}

/** All the declared types, and what a type's name means in each place, by Java's rules of scope. */
export class Sources {
  /** By qualified name. */
  readonly types = new Map<string, TypeDeclaration>();
  /** Types whose qualified name an earlier file took, as happens between the modules of a build. */
  readonly duplicates: TypeDeclaration[] = [];
  readonly #resolved = new WeakMap<Scope, Map<string, string>>();
  readonly #lineages = new Map<TypeDeclaration, TypeDeclaration[] | 'open'>();

  constructor(
    readonly files: readonly SourceFile[],
    /** How the server reads these types from JSON. */
    readonly jackson: JacksonSettings,
  ) {
    const add = (type: TypeDeclaration): void => {
      if (this.types.has(type.qualifiedName)) return void this.duplicates.push(type);
      this.types.set(type.qualifiedName, type);
      type.types.forEach(add);
    };
    for (const file of files) file.types.forEach(add);
    for (const type of this.types.values()) {
      if (this.supertypes(type).some((supertype) => supertype === type || this.#reaches(supertype, type))) {
        throw sourceError(type.scope.file.path, type.line, `${type.nestedName} inherits from itself`);
      }
    }
  }

  /** The qualified name. A name that nothing accounts for stays as it is. */
  resolve({ name, scope }: Name): string {
    let known = this.#resolved.get(scope);
    if (!known) this.#resolved.set(scope, (known = new Map()));
    let result = known.get(name);
    if (result === undefined) {
      const [head, ...rest] = name.split('.');
      result = this.#inScope(head!, scope) ?? head!;
      for (const part of rest) result = this.#member(this.types.get(result), part) ?? `${result}.${part}`;
      known.set(name, (result = canonicalName(result)));
    }
    return result;
  }

  /** The type that a name stands for, when it is in the sources. */
  find(name: Name): TypeDeclaration | undefined {
    return this.types.get(this.resolve(name));
  }

  /** The direct supertypes that are in the sources. */
  supertypes(type: TypeDeclaration): TypeDeclaration[] {
    return type.supertypes.flatMap((supertype) => this.find(supertype) ?? []);
  }

  /** A type's supertypes in the sources and then itself. Each comes after those that it inherits from. */
  lineage(type: TypeDeclaration): readonly TypeDeclaration[] {
    const known = this.#lineages.get(type);
    // The name of a supertype may be looked up among the members of the very type that extends it.
    if (known) return known === 'open' ? [type] : known;
    this.#lineages.set(type, 'open');
    const lineage = [...new Set([...this.supertypes(type).flatMap((supertype) => this.lineage(supertype)), type])];
    this.#lineages.set(type, lineage);
    return lineage;
  }

  #reaches(from: TypeDeclaration, target: TypeDeclaration): boolean {
    const seen = new Set([from]);
    for (const type of seen) for (const supertype of this.supertypes(type)) seen.add(supertype);
    return seen.has(target);
  }

  #member(owner: TypeDeclaration | undefined, name: string): string | undefined {
    if (!owner) return undefined;
    const declared = (type: TypeDeclaration): string | undefined =>
      type.types.find((member) => member.name === name && (type === owner || !member.modifiers.includes('private')))
        ?.qualifiedName;
    return declared(owner) ?? this.lineage(owner).map(declared).findLast(Boolean);
  }

  #inScope(name: string, scope: Scope): string | undefined {
    const { file } = scope;
    for (let type = scope.header ? scope.type?.scope.type : scope.type; type; type = type.scope.type) {
      const member = this.#member(type, name);
      if (member) return member;
    }
    const imported = file.imports.get(name)?.[0];
    // A static import may name a member type that its class only inherits.
    if (imported) return this.#member(this.types.get(imported.slice(0, -name.length - 1)), name) ?? imported;
    const neighbour = file.packageName ? `${file.packageName}.${name}` : name;
    if (this.types.has(neighbour)) return neighbour;
    for (const wildcard of [...file.wildcards, 'java.lang']) {
      const candidate = this.#member(this.types.get(wildcard), name) ?? `${wildcard}.${name}`;
      if (this.types.has(candidate) || isLibraryType(canonicalName(candidate))) return candidate;
    }
    return undefined;
  }
}
