/** What is kept of one source file once its syntax tree is dropped. */
export interface SourceFile {
  readonly path: string;
  readonly isKotlin?: boolean;
  packageName: string;
  /** Qualified names by simple name, static imports included. */
  readonly imports: Map<string, string[]>;
  /** The packages and types that are imported with `.*`. */
  readonly wildcards: string[];
  readonly types: TypeDeclaration[];
}

/** Where a name is written, which decides what it means. */
export interface Scope {
  readonly file: SourceFile;
  readonly type?: TypeDeclaration | undefined;
  /** In a type's header, its members are not in scope yet. */
  readonly header?: boolean;
}

/** A place in the sources. */
export interface Located {
  readonly scope: Scope;
  readonly line: number;
}

/** A type as written. An array is named `[]` and a wildcard `?`; their component or bound is the one argument. */
export interface TypeReference {
  readonly name: string;
  readonly scope: Scope;
  readonly arguments: readonly TypeReference[];
  /** Set on a Kotlin type that has no `?`. */
  readonly notNull?: boolean | undefined;
  readonly annotations: readonly Annotation[];
}

/** One use of an annotation, with its name as written. */
export interface Annotation extends Located {
  readonly kind: 'annotation';
  readonly name: string;
  readonly values: ReadonlyMap<string, Expression>;
}

/** The value of a constant expression, with its Java type. */
export type Constant =
  | { readonly type: 'int' | 'long' | 'char'; readonly value: bigint }
  | { readonly type: 'float' | 'double'; readonly value: number }
  | { readonly type: 'boolean'; readonly value: boolean }
  | { readonly type: 'String'; readonly value: string };

/** The expressions that an annotation may hold, and in an initialiser `null` and a call. Any other is `computed`. */
export type Expression =
  | Annotation
  | { readonly kind: 'literal'; readonly constant: Constant }
  | { readonly kind: 'name' | 'class'; readonly name: string; readonly scope: Scope }
  | { readonly kind: 'array'; readonly items: readonly Expression[] }
  | { readonly kind: 'unary' | 'cast'; readonly operator: string; readonly operand: Expression }
  | { readonly kind: 'binary'; readonly operators: readonly string[]; readonly operands: readonly Expression[] }
  | { readonly kind: 'conditional'; readonly operands: readonly Expression[] }
  | { readonly kind: 'call'; readonly name: string; readonly scope: Scope; readonly arguments: readonly Expression[] }
  | { readonly kind: 'null' | 'computed' };

/** Anything that has a name, modifiers and annotations. */
export interface Declaration extends Located {
  readonly name: string;
  readonly modifiers: readonly string[];
  readonly annotations: readonly Annotation[];
}

/** A field, record component, parameter or annotation element. */
export interface Variable extends Declaration {
  readonly type: TypeReference;
  /** The initialiser, or an annotation element's default. */
  readonly value?: Expression | undefined;
}

/** A method, or a constructor, whose type is `void`. */
export interface Method extends Variable {
  readonly parameters: readonly Variable[];
  /** Missing where the method is abstract. */
  readonly body?: Body | undefined;
}

/** All that is known of a method's body. */
export interface Body {
  /** The field that it does nothing but return, or `super` where it returns the inherited getter's result. */
  readonly returns?: string | undefined;
  /** What stands between its braces, without comments. A literal is replaced by its index in the file. */
  readonly code?: string | undefined;
}

/** One constant of an enum, with its constructor's arguments. */
export interface EnumConstant extends Declaration {
  readonly arguments: readonly Expression[];
  /** The members that it declares for itself alone. */
  readonly body?: Body | undefined;
}

/** A top-level or member type. Local and anonymous classes are not read. */
export interface TypeDeclaration extends Declaration {
  readonly kind: 'class' | 'interface' | 'enum' | 'record' | 'annotation';
  /** `Outer.Inner`. */
  readonly nestedName: string;
  readonly qualifiedName: string;
  /** The first bound of each type parameter. */
  readonly typeParameters: Map<string, TypeReference | undefined>;
  /** The superclass, if one is written, comes first. */
  readonly supertypes: TypeReference[];
  /** Of an annotation, these are only its constants. */
  readonly fields: Variable[];
  /** Of an annotation, these are its elements. */
  readonly methods: Method[];
  readonly constructors: Method[];
  /** Of a record. */
  compactConstructor?: Body | undefined;
  readonly constants: EnumConstant[];
  readonly types: TypeDeclaration[];
}

/** A fault in the sources, worded as compilers and editors expect: `file:line: cause`. */
export function sourceError(path: string, line: number, cause: string): Error {
  return new Error(`${path}:${line}: ${cause}`);
}
