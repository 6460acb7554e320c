import { sourceError, type Annotation, type Constant, type Expression } from '../java/syntax/declarations.js';
import { readFloat } from '../java/syntax/literals.js';
import type { Literal } from './literals.js';
import { child, children, nameOf, type Node } from './parser.js';
import type { Reading } from './reading.js';

/** `line` is set inside an annotation, where a call stands for an array or for another annotation. */
interface Within extends Reading {
  readonly line?: number | undefined;
}

const COMPUTED: Expression = { kind: 'computed' };
const INFIX: Record<string, string> = { shl: '<<', shr: '>>', ushr: '>>>', and: '&', or: '|', xor: '^' };
const CONVERSION = /\.to(Int|Long|Double|Float|Short|Byte)$/;
/** No longer initialiser is worth parsing for its value. */
const MAX_LENGTH = 2000;

const literal = (constant: Constant): Expression => ({ kind: 'literal', constant });

function readNumber(text: string): Expression {
  if (/ul?$/i.test(text)) return COMPUTED;
  const value = BigInt(text.replace(/_|l$/gi, ''));
  return literal({ type: /l$/i.test(text) || value >= 2n ** 31n ? 'long' : 'int', value });
}

function readText({ isCharacter, parts }: Literal, reading: Reading): Expression {
  if (isCharacter) return literal({ type: 'char', value: BigInt(parts.join('').charCodeAt(0) || 0) });
  const operands = parts.map((part) =>
    typeof part === 'string' ? literal({ type: 'String', value: part }) : readCode(part.code, reading),
  );
  return operands.length === 1
    ? operands[0]!
    : { kind: 'binary', operators: operands.slice(1).map(() => '+'), operands };
}

/** A dotted name as Java would write it, which has a companion's constants in the class itself. */
function javaName(node: Node): string | undefined {
  const name = nameOf(node).replace(/\s+/g, '');
  if (!/^[\p{L}_][\p{L}\p{N}_.]*$/u.test(name)) return undefined;
  return name
    .replace('.Companion.', '.')
    .replace(/^Int\./, 'Integer.')
    .replace(/^Char\./, 'Character.');
}

function annotationOf(name: string, list: Node | undefined, within: Within): Annotation {
  const values = new Map<string, Expression>();
  const annotation: Annotation = { kind: 'annotation', name, values, scope: within.scope, line: within.line! };
  const positional: Expression[] = [];
  for (const argument of children(list, 'value_argument')) {
    const value = readNode(argument.namedChildren.at(-1)!, within);
    if (child(argument, '=')) values.set(nameOf(argument.children[0]), value);
    else positional.push(value);
  }
  if (positional.length > 0) within.result.positional.push([annotation, positional]);
  return annotation;
}

function readCall(node: Node, within: Within): Expression {
  const callee = node.namedChildren[0]!;
  const list = child(node, 'value_arguments');
  const [, converted] = CONVERSION.exec(callee.text) ?? [];
  if (converted)
    return { kind: 'cast', operator: converted.toLowerCase(), operand: readNode(callee.namedChildren[0]!, within) };
  const name = javaName(callee);
  if (!name || !list) return COMPUTED;
  if (within.line && !/(?:^a|A)rrayOf$|^emptyArray$/.test(name)) return annotationOf(name, list, within);
  const items = children(list, 'value_argument').map((each) => readNode(each.namedChildren.at(-1)!, within));
  return within.line ? { kind: 'array', items } : { kind: 'call', name, scope: within.scope, arguments: items };
}

function readNode(node: Node, within: Within): Expression {
  const { text, type } = node;
  const { scope } = within;
  const operands = (): Expression[] => node.namedChildren.map((each) => readNode(each, within));
  if (text === 'null') return { kind: 'null' };
  if (text === 'true' || text === 'false') return literal({ type: 'boolean', value: text === 'true' });
  switch (type) {
    case 'number_literal':
      return readNumber(text);
    case 'float_literal':
      return literal(readFloat(text));
    case 'string_literal':
      return readText(within.literals[Number(text.slice(1, -1))]!, { ...within, line: undefined } as Reading);
    case 'parenthesized_expression':
    case 'spread_expression':
      return operands()[0]!;
    case 'collection_literal':
      return { kind: 'array', items: operands() };
    case 'unary_expression':
      return /^[-+!]$/.test(node.children[0]!.type)
        ? { kind: 'unary', operator: text[0]!, operand: operands()[0]! }
        : COMPUTED;
    case 'binary_expression':
    case 'infix_expression': {
      const [left, { text: written }, right] = node.children as [Node, Node, Node];
      const operator = type === 'infix_expression' ? INFIX[written] : /^([-+*/%]|&&|\|\|)$/.exec(written)?.[0];
      if (typeof operator !== 'string') return COMPUTED;
      return { kind: 'binary', operators: [operator], operands: [readNode(left, within), readNode(right, within)] };
    }
    case 'call_expression':
      return readCall(node, within);
    default: {
      const isClass = /::\s*class$/.test(text);
      const name = javaName(isClass ? node.children[0]! : node);
      return name ? { kind: isClass ? 'class' : 'name', name, scope } : COMPUTED;
    }
  }
}

/** The grammar has no empty `[]`. */
function parseArguments<T>(code: string, { parse }: Reading, read: (list: Node) => T): T | undefined {
  return parse(`val a = f(${code.replace(/\[\s*\]/g, 'arrayOf()')})\n`, (root) => {
    const list = child(child(root.children[0], 'call_expression'), 'value_arguments');
    return root.hasError || !list ? undefined : read(list);
  });
}

/** Reads an initialiser or a default value, as far as it can tell a value. */
export function readCode(code: string, reading: Reading): Expression {
  if (code.trim() === 'null') return { kind: 'null' };
  if (code.length > MAX_LENGTH || code.includes('{')) return COMPUTED;
  const read = (list: Node): Expression | undefined => {
    const value = child(list, 'value_argument')?.namedChildren[0];
    return value && readNode(value, reading);
  };
  return parseArguments(code, reading, read) ?? COMPUTED;
}

/** Reads one annotation from its name and the code between its parentheses. */
export function readAnnotation(name: string, code: string, line: number, reading: Reading): Annotation {
  const within = { ...reading, line };
  if (!code.trim()) return annotationOf(name, undefined, within);
  const annotation = parseArguments(code, reading, (list) => annotationOf(name, list, within));
  if (annotation) return annotation;
  throw sourceError(reading.scope.file.path, line, `Kotlin syntax error in the arguments of @${name}`);
}
