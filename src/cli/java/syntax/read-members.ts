import type { Declaration, EnumConstant, Method, TypeReference, Variable } from './declarations.js';
import { readExpression } from './read-expression.js';
import { readInitializer } from './read-initializer.js';
import { annotationsIn, arrayOf, readType, withDimensions } from './read-type.js';
import { all, first, ordered, textOf, tokens, type Node, type Reading } from './tree.js';

/** The modifiers and annotations in `node`, with the name that `named` holds. */
export function readDeclaration(node: Node, named: Node, reading: Reading): Declaration {
  const written = Object.keys(node.children).flatMap((key) => (key.endsWith('Modifier') ? all(node, key) : []));
  const name = tokens(named, 'Identifier')[0] ?? tokens(named, 'Underscore')[0]!;
  return {
    name: name.image,
    line: name.startLine,
    scope: reading.scope,
    modifiers: written.filter((modifier) => !modifier.children.annotation).map(textOf),
    annotations: written.flatMap((modifier) => annotationsIn(modifier, reading)),
  };
}

/** One declaration may hold several fields, and its annotations apply to each. */
export function readFields(node: Node, reading: Reading): Variable[] {
  const type = readType(first(node, 'unannType')!, reading);
  return all(node, 'variableDeclaratorList', 'variableDeclarator').map((declarator) => {
    const id = first(declarator, 'variableDeclaratorId')!;
    const initializer = first(declarator, 'variableInitializer');
    const declaration = readDeclaration(node, id, reading);
    return {
      ...declaration,
      ...(node.name === 'constantDeclaration' && { modifiers: ['static', 'final'] }),
      type: withDimensions(type, id, reading),
      value: initializer && readInitializer(initializer, reading),
    };
  });
}

/** Reads a parameter or a record component. */
export function readParameter(node: Node, reading: Reading): Variable {
  const named = first(node, 'variableDeclaratorId') ?? first(node, 'variableArityRecordComponent') ?? node;
  const type = withDimensions(readType(first(node, 'unannType')!, reading), named, reading);
  return { ...readDeclaration(node, named, reading), type: named.children.DotDotDot ? arrayOf(type) : type };
}

function readParameters(declarator: Node, reading: Reading): Variable[] {
  return all(declarator, 'formalParameterList', 'formalParameter').map((parameter) =>
    readParameter(ordered(parameter)[0] as Node, reading),
  );
}

/** Reads a method of a class or an interface. */
export function readMethod(node: Node, reading: Reading): Method {
  const header = first(node, 'methodHeader')!;
  const declarator = first(header, 'methodDeclarator')!;
  const block = first(node, 'methodBody', 'block');
  const declaration = readDeclaration(node, declarator, reading);
  return {
    ...declaration,
    annotations: [...declaration.annotations, ...annotationsIn(header, reading)],
    type: withDimensions(readType(first(header, 'result')!, reading), declarator, reading),
    parameters: readParameters(declarator, reading),
    body: block && (reading.outline.bodies.get(block.location.startOffset) ?? {}),
  };
}

/** Reads a constructor with a parameter list. */
export function readConstructor(node: Node, reading: Reading): Method {
  const declarator = first(node, 'constructorDeclarator')!;
  const type: TypeReference = { name: 'void', scope: reading.scope, arguments: [], annotations: [] };
  const declaration = readDeclaration(node, first(declarator, 'simpleTypeName', 'typeIdentifier')!, reading);
  return { ...declaration, type, parameters: readParameters(declarator, reading), body: {} };
}

/** Reads an element of an annotation type, with its default. */
export function readElement(node: Node, reading: Reading): Method {
  const value = first(node, 'defaultValue', 'elementValue');
  return { ...readParameter(node, reading), parameters: [], value: value && readExpression(value, reading) };
}

/** Reads an `enumConstant` node. */
export function readEnumConstant(node: Node, reading: Reading): EnumConstant {
  const values = all(node, 'argumentList', 'expression').map((argument) => readExpression(argument, reading));
  return { ...readDeclaration(node, node, reading), arguments: values };
}
