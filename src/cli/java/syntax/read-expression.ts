import type { Annotation, Constant, Expression } from './declarations.js';
import { readFloat, readInteger, readText } from './literals.js';
import { all, first, isToken, ordered, textOf, tokens, type Node, type Reading } from './tree.js';

const COMPUTED: Expression = { kind: 'computed' };

function readLiteral(node: Node, { outline }: Reading): Constant | undefined {
  const text = textOf(node);
  if (first(node, 'integerLiteral')) return readInteger(text);
  if (first(node, 'floatingPointLiteral')) return readFloat(text);
  if (first(node, 'booleanLiteral')) return { type: 'boolean', value: text === 'true' };
  return text === 'null' ? undefined : readText(outline.literals[Number(text.slice(1, -1))]!);
}

function readPrimary(node: Node, reading: Reading): Expression {
  const prefix = ordered(first(node, 'primaryPrefix')!)[0]!;
  const suffixes = all(node, 'primarySuffix');
  if (isToken(prefix)) return COMPUTED;
  if (suffixes.length === 1 && first(suffixes[0], 'classLiteralSuffix')) {
    return { kind: 'class', name: textOf(prefix), scope: reading.scope };
  }
  return suffixes.length > 0 ? COMPUTED : readExpression(prefix, reading);
}

function readBinary(node: Node, reading: Reading): Expression {
  if (node.children.Instanceof || node.children.AssignmentOperator) return COMPUTED;
  const operands = all(node, 'unaryExpression').map((operand) => readExpression(operand, reading));
  if (operands.length === 1) return operands[0]!;
  const operators = ordered(node).filter((element) => isToken(element) || element.name === 'shiftOperator');
  return { kind: 'binary', operators: operators.map(textOf), operands };
}

/** Reads an expression or an annotation's value, as far as it can be a constant. */
export function readExpression(node: Node, reading: Reading): Expression {
  const read = (child: Node): Expression => readExpression(child, reading);
  const nodes = (): Node[] => ordered(node).filter((element): element is Node => !isToken(element));
  switch (node.name) {
    case 'elementValue':
    case 'variableInitializer':
    case 'expression':
    case 'parenthesisExpression':
    case 'castExpression':
      return read(nodes()[0]!);
    case 'annotation':
      return readAnnotation(node, reading);
    case 'elementValueArrayInitializer':
      return { kind: 'array', items: all(node, 'elementValueList', 'elementValue').map(read) };
    case 'conditionalExpression': {
      const operands = nodes().map(read);
      return operands.length === 1 ? operands[0]! : { kind: 'conditional', operands };
    }
    case 'binaryExpression':
      return readBinary(node, reading);
    case 'unaryExpression':
    case 'unaryExpressionNotPlusMinus':
      return [...tokens(node, 'UnaryPrefixOperator'), ...tokens(node, 'UnaryPrefixOperatorNotPlusMinus')].reduceRight(
        (operand: Expression, { image }) => ({ kind: 'unary' as const, operator: image, operand }),
        readPrimary(first(node, 'primary')!, reading),
      );
    case 'primitiveCastExpression':
    case 'referenceTypeCastExpression':
      return { kind: 'cast', operator: textOf(nodes()[0]!), operand: read(nodes().at(-1)!) };
    case 'fqnOrRefType':
      return { kind: 'name', name: textOf(node), scope: reading.scope };
    case 'literal': {
      const constant = readLiteral(node, reading);
      return constant ? { kind: 'literal', constant } : COMPUTED;
    }
    default:
      return COMPUTED;
  }
}

/** Reads an `annotation` node. A lone value gets its implied name, `value`. */
export function readAnnotation(node: Node, reading: Reading): Annotation {
  const line = node.location.startLine + (reading.firstLine ?? 1) - 1;
  const text = reading.firstLine ? undefined : reading.outline.annotations.get(node.location.startOffset);
  if (text) return readAnnotation(reading.parseAnnotation(text, line), { ...reading, firstLine: line });
  const values = new Map<string, Expression>();
  for (const pair of [node, ...all(node, 'elementValuePairList', 'elementValuePair')]) {
    const value = first(pair, 'elementValue');
    if (value) values.set(tokens(pair, 'Identifier')[0]?.image ?? 'value', readExpression(value, reading));
  }
  const name = textOf(first(node, 'typeName')!);
  return { kind: 'annotation', name, values, scope: reading.scope, line };
}
