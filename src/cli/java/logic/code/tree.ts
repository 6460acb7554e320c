import type { Constant, Located, TypeReference } from '../../syntax/declarations.js';

/** An expression inside a method or an initialiser. */
export type Expression = Located &
  (
    | { readonly kind: 'literal'; readonly constant: Constant | null }
    | { readonly kind: 'name'; readonly name: string }
    | { readonly kind: 'member'; readonly target: Expression; readonly name: string }
    | { readonly kind: 'call'; readonly target?: Expression; readonly name: string; readonly arguments: Expression[] }
    | { readonly kind: 'new'; readonly type: TypeReference; readonly arguments: Expression[] }
    | { readonly kind: 'newArray'; readonly type: TypeReference; readonly length: Expression }
    | { readonly kind: 'array'; readonly type?: TypeReference; readonly items: Expression[] }
    | { readonly kind: 'index'; readonly target: Expression; readonly index: Expression }
    | { readonly kind: 'unary'; readonly operator: string; readonly operand: Expression }
    | { readonly kind: 'binary'; readonly operator: string; readonly left: Expression; readonly right: Expression }
    | Assignment
    | { readonly kind: 'conditional'; readonly test: Expression; readonly yes: Expression; readonly no: Expression }
    | { readonly kind: 'cast'; readonly type: TypeReference; readonly operand: Expression }
    | {
        readonly kind: 'instanceof';
        readonly operand: Expression;
        readonly type: TypeReference;
        readonly name?: string | undefined;
      }
    | { readonly kind: 'lambda'; readonly parameters: string[]; readonly body: Statement }
    | { readonly kind: 'reference'; readonly target: Expression; readonly name: string }
    | { readonly kind: 'type' | 'class'; readonly type: TypeReference }
    | Switch
  );

/** `a = b` has the operator `''`. `a++` is `a += 1` with the old value as its result. */
interface Assignment {
  readonly kind: 'assign';
  readonly operator: string;
  readonly target: Expression;
  readonly value: Expression;
  readonly postfix?: boolean;
}

/** A `switch`, as a statement or an expression. */
interface Switch {
  readonly kind: 'switch';
  readonly selector: Expression;
  readonly cases: Case[];
}

/** One `case` or `default`, with the statements up to the next. */
export interface Case {
  readonly labels: Expression[];
  readonly isDefault: boolean;
  readonly pattern?: { readonly type: TypeReference; readonly name: string } | undefined;
  readonly guard?: Expression | undefined;
  /** Whether it has `->`, and so does not fall through. */
  readonly arrow: boolean;
  readonly body: Statement[];
}

/** A statement. A `for` is a block around a `loop`. */
export type Statement = Located &
  (
    | { readonly kind: 'block'; readonly body: Statement[] }
    | { readonly kind: 'declare'; readonly variables: Local[] }
    | { readonly kind: 'expression' | 'throw' | 'yield'; readonly value: Expression }
    | { readonly kind: 'return'; readonly value?: Expression | undefined }
    | { readonly kind: 'if'; readonly test: Expression; readonly yes: Statement; readonly no?: Statement | undefined }
    | Loop
    | { readonly kind: 'each'; readonly variable: Local; readonly body: Statement; readonly label?: string | undefined }
    | { readonly kind: 'break' | 'continue'; readonly label?: string | undefined }
    | { readonly kind: 'try'; readonly body: Statement; readonly catches: Catch[] }
    | Switch
  );

interface Loop {
  readonly kind: 'loop';
  readonly start: Statement[];
  readonly test?: Expression | undefined;
  readonly update: Statement[];
  readonly body: Statement;
  readonly testsLast?: boolean;
  readonly label?: string | undefined;
}

/** A local variable. In a `for` over a collection, the value is that collection. */
export interface Local {
  readonly name: string;
  readonly type: TypeReference;
  readonly value?: Expression | undefined;
}

/** One `catch` clause. */
export interface Catch {
  readonly types: TypeReference[];
  readonly name: string;
  readonly body: Statement;
}

/** The expression or statement of one kind. */
export type Node<K extends string, T = Expression | Statement> = T extends { kind: infer Own }
  ? K extends Own
    ? T
    : never
  : never;
