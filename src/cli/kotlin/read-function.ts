import type { Body, Method, Variable } from '../java/syntax/declarations.js';
import { child, type Node } from './parser.js';
import { readCode } from './read-expression.js';
import { prefixesAt, readDeclared, type Declared } from './read-prefixes.js';
import { plainType, readType, TYPE_NODES } from './read-type.js';
import type { Reading } from './reading.js';

/** The code that a block, or the expression after `=`, stands for. */
export function codeIn(node: Node | undefined, { outline }: Reading): string | undefined {
  const holder = child(node, 'function_body') ?? node;
  const stand = child(holder, 'block', 'number_literal');
  return stand && outline.lifted.get(stand.startIndex);
}

/** What a function or a getter returns. Its code is not kept, as nothing reads Kotlin's statements. */
export function readBody(code: string | undefined): Body | undefined {
  if (code === undefined) return undefined;
  const expression = code.trim().replace(/^return\s+/, '');
  const [, letters = ''] = /^(?:this\.)?name(?:\.(?:to)?(lower|upper)case\([\w.]*\))?$/i.exec(expression) ?? [];
  // An enum's constant may be read by its name in another case.
  if (letters) return { code: `return name().to${/^l/i.test(letters) ? 'Lower' : 'Upper'}Case();` };
  return { returns: /^(?:this\.)?([\p{L}_][\p{L}\p{N}_]*)$/u.exec(expression)?.[1] };
}

/** Reads a parameter of a class or a function. `value` is the `0` that stands for its default. */
export function readParameter(node: Node, value: Node | undefined, reading: Reading): Variable & Declared {
  const declared = readDeclared(node, child(node, 'identifier'), reading);
  const written = readType(child(node, ...TYPE_NODES)!, reading);
  const code = value?.type === 'number_literal' ? reading.outline.lifted.get(value.startIndex) : undefined;
  const type = declared.modifiers.includes('vararg')
    ? { ...plainType('[]', reading.scope), arguments: [written] }
    : written;
  const within = reading.scope.type?.kind === 'annotation' ? { ...reading, line: declared.line } : reading;
  return { ...declared, type, value: code === undefined ? undefined : readCode(code, within) };
}

/** Reads the parameters of a function or a secondary constructor. */
export function readParameters(node: Node, reading: Reading): Variable[] {
  const parts = child(node, 'function_value_parameters')?.namedChildren ?? [];
  return parts.flatMap((part, at) => (part.type === 'parameter' ? readParameter(part, parts[at + 1], reading) : []));
}

/** An inferred type counts only where the name makes a getter of it. */
export const guessedType = (name: string): string => (/^(is|has)\P{Ll}/u.test(name) ? 'boolean' : 'Object');

/** Reads a member function. An extension function is no member of the object. */
export function readFunction(node: Node, reading: Reading): Method[] {
  if (child(node, '.')) return [];
  const declared = readDeclared(node, child(node, 'identifier'), reading);
  const written = child(node, ...TYPE_NODES);
  const inferred = child(child(node, 'function_body'), '=') ? guessedType(declared.name) : 'void';
  const type = written ? readType(written, reading) : plainType(inferred, reading.scope);
  return [{ ...declared, type, parameters: readParameters(node, reading), body: readBody(codeIn(node, reading)) }];
}

/** A constructor with these parameters, whose `code` may give properties their values. */
export function constructorOf(node: Node, parameters: Variable[], code: string, reading: Reading): Method {
  const { scope } = reading;
  const { annotations, modifiers } = prefixesAt([node.startIndex], reading);
  const line = reading.lineOf(node.startIndex);
  const type = plainType('void', scope);
  return { name: scope.type!.name, scope, line, annotations, modifiers, type, parameters, body: { code } };
}
