import type { Expression } from './declarations.js';
import { readExpression } from './read-expression.js';
import { all, first, isToken, ordered, textOf, tokens, type Node, type Reading } from './tree.js';

/** The `primary` that an expression consists of, if it holds nothing else. */
function lonePrimary(node: Node): Node | undefined {
  if (node.name === 'primary') return node;
  const [only, ...more] = ordered(node);
  return only && !isToken(only) && more.length === 0 ? lonePrimary(only) : undefined;
}

/** Reads a field's initialiser: a constant expression, or else `null` or one call, which may tell its value too. */
export function readInitializer(node: Node, reading: Reading): Expression {
  const primary = lonePrimary(node);
  const prefix = first(primary, 'primaryPrefix');
  const suffixes = all(primary, 'primarySuffix');
  const call = (name: string, holder: Node): Expression => ({
    kind: 'call',
    name,
    scope: reading.scope,
    arguments: all(holder, 'argumentList', 'expression').map((argument) => readInitializer(argument, reading)),
  });
  if (suffixes.length === 0 && first(prefix, 'literal')?.children.Null) return { kind: 'null' };

  const made = first(prefix, 'newExpression', 'unqualifiedClassInstanceCreationExpression');
  if (made && suffixes.length === 0 && !first(made, 'classBody')) {
    return call(tokens(first(made, 'classOrInterfaceTypeToInstantiate'), 'Identifier').map(textOf).join('.'), made);
  }
  const callee = first(prefix, 'fqnOrRefType');
  const invocation = suffixes.length === 1 && first(suffixes[0], 'methodInvocationSuffix');
  return callee && invocation ? call(textOf(callee), invocation) : readExpression(node, reading);
}
