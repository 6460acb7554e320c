import type {
  Annotation,
  Expression,
  Scope,
  SourceFile,
  TypeReference,
  Variable,
} from '../java/syntax/declarations.js';
import type { Literal } from './literals.js';
import type { Outline } from './outline.js';
import type { Parser } from './parser.js';

/** The compiler's options that decide where an annotation ends up. */
export interface KotlinSettings {
  /** `-Xemit-jvm-type-annotations`. */
  readonly typeAnnotations: boolean;
  /** `-Xannotation-default-target`. */
  readonly defaultTarget: 'first-only' | 'param-property';
}

/** An annotation with its use-site target, such as `field`. */
export interface Targeted extends Annotation {
  readonly target: string | undefined;
}

/** A property's annotations, which wait to be placed on the members that the compiler makes of it. */
export interface Unplaced {
  readonly name: string;
  readonly annotations: readonly Targeted[];
  /** The annotations of each of those members, by its use-site target. */
  readonly members: Readonly<Record<'field' | 'get' | 'set' | 'param', Annotation[] | undefined>>;
  readonly type: TypeReference;
}

/** A file as Java would declare it, and what can be settled only once all files are read. */
export interface KotlinFile {
  readonly file: SourceFile;
  readonly settings: KotlinSettings;
  readonly properties: Unplaced[];
  /** The arguments that have no name, with the attributes to add them to. */
  readonly positional: [Annotation, Expression[]][];
  /** Every written type, since any may be an alias. */
  readonly types: TypeReference[];
  /** By simple name. */
  readonly aliases: Map<string, TypeReference>;
  /** The properties whose type is that of their initialiser. */
  readonly untyped: Pick<Variable, 'type' | 'value'>[];
}

/** What the readers of nodes need beside the node. */
export interface Reading {
  readonly result: KotlinFile;
  readonly parse: Parser;
  readonly outline: Outline;
  readonly literals: readonly Literal[];
  /** For an offset in the outline. */
  readonly lineOf: (offset: number) => number;
  readonly scope: Scope;
}
