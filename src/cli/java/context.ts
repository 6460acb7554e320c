import type { EnumValue } from '../../rules/rules-format.js';
import type { JavaType } from './language/generics.js';
import type { Sources } from './language/sources.js';
import type { Names } from './names.js';
import type { Notes } from './notes.js';
import type { TypeDeclaration } from './syntax/declarations.js';

/** What every step from declarations to rules shares. */
export interface Context {
  readonly sources: Sources;
  /** The Java files by path, for the code inside their declarations. */
  readonly texts: ReadonlyMap<string, string>;
  readonly names: Names;
  readonly notes: Notes;
  /** The qualified names of the types that some annotation uses as a group. */
  readonly groups: ReadonlySet<string>;
  /** The declarations that become models. */
  readonly beans: ReadonlySet<TypeDeclaration>;
  /** The models to write, by name. It grows while it is read, as properties give arguments to generic types. */
  readonly models: Map<string, JavaType>;
  readonly enums: Map<string, EnumValue[]>;
}
