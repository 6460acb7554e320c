import { factoryFor } from '../../rules/resolve-constraint.js';
import type { Sources } from './language/sources.js';
import type { TypeDeclaration } from './syntax/declarations.js';

/** What models, enums, groups and constraints are called in the rules: `Outer.Inner`, or in full where that clashes. */
export class Names {
  readonly #sources: Sources;
  readonly #counts = new Map<string, number>();
  /** The qualified name that first took each short name, among the types outside the sources. */
  readonly #outside = new Map<string, string>();

  constructor(sources: Sources) {
    this.#sources = sources;
    for (const { kind, nestedName } of sources.types.values()) {
      const key = kind === 'annotation' ? `@${nestedName}` : nestedName;
      this.#counts.set(key, (this.#counts.get(key) ?? 0) + 1);
    }
  }

  /** The name of a model or an enum. */
  of(type: TypeDeclaration): string {
    return this.#choose(type.qualifiedName, '', () => false);
  }

  /** The name of a group, or of any class in an attribute. */
  ofClass(qualified: string): string {
    if (qualified === 'jakarta.validation.groups.Default') return 'Default';
    return this.#choose(qualified, '', (name) => name === 'Default');
  }

  /** The name of a constraint that is not built in. */
  ofConstraint(qualified: string): string {
    return this.#choose(qualified, '@', (name) => factoryFor(name) !== undefined);
  }

  /** Whether a type in the sources has this short name. */
  isTaken(name: string): boolean {
    return this.#counts.has(name);
  }

  #choose(qualified: string, prefix: string, isReserved: (name: string) => boolean): string {
    const declared = this.#sources.types.get(qualified);
    const short = declared?.nestedName ?? qualified.replace(/^(?:[^A-Z.][^.]*\.)+/, '');
    const key = prefix + short;
    if (!declared && !this.#outside.has(key)) this.#outside.set(key, qualified);
    const unique = declared
      ? this.#counts.get(key) === 1
      : !this.#counts.has(key) && this.#outside.get(key) === qualified;
    if (unique && !isReserved(short)) return short;
    // A type in the unnamed package has no longer name to fall back on.
    return isReserved(qualified) ? `.${qualified}` : qualified;
  }
}
