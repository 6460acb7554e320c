import type {
  EnumConstant,
  Located,
  Method,
  Scope,
  SourceFile,
  TypeDeclaration,
  TypeReference,
  Variable,
} from '../../syntax/declarations.js';
import { stop } from '../stop.js';
import { Cursor } from './cursor.js';
import { scanMembers, type Members, type MethodTokens } from './members.js';
import { parseArguments, parseExpression, parseParameterNames } from './parse-expression.js';
import { GRAMMAR } from './parse-statement.js';
import { tokenize, type Token } from './tokens.js';
import type { Expression, Statement } from './tree.js';

/** A piece of code that is parsed only when it is asked for. */
export interface Piece<T> {
  /** Its tokens with a space around each, to be searched. Literals are blanked. */
  readonly text: string;
  /** The index of its first token, and of the one after its last. */
  readonly span: readonly [number, number];
  parse(): T;
}

/** The body of a method, with the names that it gives its parameters. */
export interface MethodCode extends Piece<Statement> {
  readonly parameters: readonly string[];
}

const spaced = (tokens: readonly Token[]): string =>
  ` ${tokens.map(({ kind, text }) => (kind === 'text' ? '""' : text)).join(' ')} `;

/** The code inside the declarations. A file is split into tokens when its code is first asked for. */
export class SourceCode {
  readonly #files = new Map<SourceFile, { tokens: Token[]; members: Members }>();

  /** `texts` has the Java files by path. */
  constructor(readonly texts: ReadonlyMap<string, string>) {}

  #file(at: Located): { tokens: Token[]; members: Members } {
    const { file } = at.scope;
    if (!this.#files.has(file)) {
      const tokens = tokenize(this.texts.get(file.path) ?? stop(at, 'runs code that is not Java'));
      this.#files.set(file, { tokens, members: scanMembers(new Cursor(tokens, 0, { file }, GRAMMAR), tokens.length) });
    }
    return this.#files.get(file)!;
  }

  #members(type: TypeDeclaration): Members {
    const outer = type.scope.type ? this.#members(type.scope.type) : this.#file(type).members;
    return outer.types.get(type.name) ?? stop(type, `has a class ${type.name} whose code cannot be read`);
  }

  #cursor(type: TypeDeclaration, index: number): Cursor {
    const scope: Scope = type.fields[0]?.scope ?? type.methods[0]?.scope ?? { file: type.scope.file, type };
    return new Cursor(this.#file(type).tokens, index, scope, GRAMMAR);
  }

  #block(type: TypeDeclaration, index: number): Piece<Statement> {
    const { tokens } = this.#file(type);
    const span = [index, tokens[index]!.end! + 1] as const;
    return { span, text: spaced(tokens.slice(...span)), parse: () => GRAMMAR.block(this.#cursor(type, index)) };
  }

  #method(type: TypeDeclaration, found: MethodTokens | undefined): MethodCode | undefined {
    if (found?.body === undefined) return undefined;
    return { ...this.#block(type, found.body), parameters: parseParameterNames(this.#cursor(type, found.parameters)) };
  }

  #tokensOf(method: Method): MethodTokens | undefined {
    const type = method.scope.type!;
    const namesakes = [...type.constructors, ...type.methods].filter(({ name }) => name === method.name);
    if (!namesakes.includes(method)) return undefined;
    return this.#members(type).methods.filter(({ name }) => name === method.name)[namesakes.indexOf(method)];
  }

  /** Nothing for a method that is abstract, or that Lombok writes. */
  body(method: Method): MethodCode | undefined {
    return this.#method(method.scope.type!, this.#tokensOf(method));
  }

  /** The bounds of a method's own type variables. */
  typeParameters(method: Method): Map<string, TypeReference | undefined> {
    const found = this.#tokensOf(method);
    if (!found) return new Map();
    const cursor = this.#cursor(method.scope.type!, found.start);
    for (
      cursor.skipModifiers();
      /^(public|protected|private|static|default|abstract|synchronized)$/.test(cursor.peek().text);
      cursor.skipModifiers()
    )
      cursor.next();
    const read = (): [string, TypeReference | undefined] => {
      const parameter: [string, TypeReference | undefined] = [
        cursor.word(),
        cursor.accept('extends') ? cursor.type() : undefined,
      ];
      while (cursor.accept('&')) cursor.type();
      return parameter;
    };
    return new Map(cursor.accept('<') ? cursor.list('>', read) : []);
  }

  /** Whether its last parameter has `...`. */
  isVarargs(method: Method): boolean {
    const found = method.parameters.at(-1)?.type.name === '[]' && this.#tokensOf(method);
    const { tokens } = found ? this.#file(method) : { tokens: [] };
    return !!found && tokens[tokens[found.parameters]!.end! - 2]!.text === '...';
  }

  initializer(field: Variable): Expression | undefined {
    const index = field.value && this.#members(field.scope.type!).initializers.get(field.name);
    return index ? parseExpression(this.#cursor(field.scope.type!, index)) : undefined;
  }

  /** A class's static blocks, or else its other ones and its compact constructor. */
  blocks(type: TypeDeclaration, isStatic: boolean): Piece<Statement>[] {
    return this.#members(type)[isStatic ? 'staticBlocks' : 'blocks'].map((index) => this.#block(type, index));
  }

  constantArguments({ scope, name }: EnumConstant): Expression[] {
    const index = this.#members(scope.type!).constants.get(name)?.arguments;
    return index ? parseArguments(this.#cursor(scope.type!, index)) : [];
  }

  /** The methods of one name that an enum constant declares for itself. */
  constantMethods({ scope, name }: EnumConstant, method: string): MethodCode[] {
    const methods = this.#members(scope.type!).constants.get(name)?.body?.methods ?? [];
    return methods.filter((each) => each.name === method).flatMap((each) => this.#method(scope.type!, each) ?? []);
  }

  /** The file that something stands in, written like the text of a piece, without some pieces. */
  fileText(at: Located, without: readonly Piece<unknown>[] = []): string {
    return spaced(
      this.#file(at).tokens.filter((_, index) => !without.some(({ span }) => index >= span[0] && index < span[1])),
    );
  }
}
