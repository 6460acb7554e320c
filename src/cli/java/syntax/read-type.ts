import type { Annotation, TypeReference } from './declarations.js';
import { readAnnotation } from './read-expression.js';
import { all, first, isToken, ordered, textOf, tokens, type Node, type Reading } from './tree.js';

/** The annotations that stand directly in a node. */
export function annotationsIn(node: Node | undefined, reading: Reading): Annotation[] {
  return all(node, 'annotation').map((annotation) => readAnnotation(annotation, reading));
}

/** An array of the given type. */
export function arrayOf(component: TypeReference, annotations: Annotation[] = []): TypeReference {
  return { name: '[]', scope: component.scope, arguments: [component], annotations };
}

/** Adds the `[]` that follow a type or a variable's name. */
export function withDimensions(type: TypeReference, node: Node | undefined, reading: Reading): TypeReference {
  const dimensions = first(node, 'dims');
  return tokens(dimensions, 'LSquare').reduceRight(
    (component, _, index) => arrayOf(component, index === 0 ? annotationsIn(dimensions, reading) : []),
    type,
  );
}

/** Reads any of the grammar's many productions for a type. */
export function readType(node: Node, reading: Reading): TypeReference {
  const { scope } = reading;
  const annotations = annotationsIn(node, reading);
  if (node.name === 'wildcard') {
    const bounds = first(node, 'wildcardBounds');
    const upper = bounds?.children.Extends ? all(bounds, 'referenceType') : [];
    return { name: '?', scope, arguments: upper.map((bound) => readType(bound, reading)), annotations };
  }
  if (node.children.Identifier) {
    const written = all(all(node, 'typeArguments').at(-1), 'typeArgumentList', 'typeArgument');
    const name = tokens(node, 'Identifier').map(textOf).join('.');
    return { name, scope, arguments: written.map((argument) => readType(argument, reading)), annotations };
  }
  const inner = ordered(node).find((element) => isToken(element) || element.name !== 'annotation')!;
  if (isToken(inner)) return { name: inner.image, scope, arguments: [], annotations };
  const type = readType(inner, reading);
  const annotated = annotations.length > 0 ? { ...type, annotations: [...annotations, ...type.annotations] } : type;
  return withDimensions(annotated, node, reading);
}
