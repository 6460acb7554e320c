import type { Sources } from '../language/sources.js';
import type { Located, TypeDeclaration, TypeReference } from '../syntax/declarations.js';
import type { Expression, Statement } from './code/tree.js';
import type { Draft, Typed } from './draft.js';
import { instantiate, resolveType, type Type, type TypeParameters } from './types.js';
import type { Translator, Unit } from './unit.js';

/** The translation of expressions and statements. It is handed down, as each kind of code can hold any other. */
export interface Language {
  expression(place: Place, node: Expression, expected?: Type): Typed;
  statement(place: Place, node: Statement): Draft;
}

/** A local variable, or a name that stands for an expression. */
export interface Local {
  readonly get: () => Typed;
  /** Missing where it cannot be assigned. */
  readonly slot?: string;
}

/** Where `break`, `continue` or `yield` can go. */
export interface Exit {
  readonly kind: 'break' | 'continue' | 'yield';
  /** The label in Java. */
  readonly name?: string | undefined;
  readonly label: string;
  isUsed?: boolean;
  /** Turns a yielded value into code. */
  readonly take?: (value: Expression, place: Place) => Draft;
}

/** What differs between a place and those inside it. */
interface Surroundings {
  readonly self?: Typed | undefined;
  readonly typeParameters?: TypeParameters | undefined;
  /** Turns a returned value into code. */
  readonly returns?: ((value: Expression, place: Place) => Draft) | undefined;
  readonly exits?: readonly Exit[];
}

/** A place in the code that is being translated, with the names that it can see. */
export class Place {
  readonly #locals = new Map<string, Local>();
  readonly #counter: { count: number };

  constructor(
    readonly unit: Unit,
    readonly language: Language,
    readonly around: Surroundings = {},
    private readonly outer?: Place,
  ) {
    this.#counter = outer ? outer.#counter : { count: 0 };
  }

  get translator(): Translator {
    return this.unit.translator;
  }

  get sources(): Sources {
    return this.translator.context.sources;
  }

  /** A block inside this one. */
  inner(changes: Surroundings = {}): Place {
    return new Place(this.unit, this.language, { ...this.around, ...changes }, this);
  }

  /** The start of another function, or of another unit. */
  fresh(around: Surroundings = {}, unit = this.unit): Place {
    return new Place(unit, this.language, around);
  }

  expression(node: Expression, expected?: Type): Typed {
    return this.language.expression(this, node, expected);
  }

  statement(node: Statement): Draft {
    return this.language.statement(this, node);
  }

  type(written: TypeReference): Type {
    return instantiate(resolveType(this.sources, written, this.around.typeParameters));
  }

  local(name: string): Local | undefined {
    return this.#locals.get(name) ?? this.outer?.local(name);
  }

  declare(name: string, type: Type): Typed {
    const typed = { code: ['get', name], type };
    this.#locals.set(name, { get: () => typed, slot: name });
    return typed;
  }

  /** Lets a name stand for an expression. */
  define(name: string, get: () => Typed): void {
    this.#locals.set(name, { get });
  }

  /** A name that no Java code has. */
  unique(prefix = ''): string {
    return `${prefix}#${++this.#counter.count}`;
  }

  /** A value that can be used several times, and the code that must run first. */
  hold(value: Typed): [Typed, ...Draft[]] {
    const isPlain =
      value.known !== undefined || (Array.isArray(value.code) && value.code[0] === 'get' && value.code[1] === 'this');
    const name = isPlain ? '' : this.unique();
    return isPlain ? [value] : [{ code: ['get', name], type: value.type }, ['set', name, value.code]];
  }

  /** An expression that stands for one which is already translated. */
  alias(value: Typed, { scope, line }: Located): Expression {
    const name = this.unique();
    this.define(name, () => value);
    return { scope, line, kind: 'name', name };
  }
}

/** The class whose code a node is. */
export const ownerOf = ({ scope }: Located): TypeDeclaration => scope.type!;
