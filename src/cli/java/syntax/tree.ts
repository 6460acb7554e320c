import type { Scope } from './declarations.js';
import type { Outline } from './outline.js';

/** A token of java-parser. Its own types are not imported, because the package is optional. */
export interface Token {
  readonly image: string;
  readonly startOffset: number;
  readonly startLine: number;
}

/** A node of java-parser's syntax tree, named after a production of the Java specification. */
export interface Node {
  readonly name: string;
  readonly children: Readonly<Record<string, readonly (Node | Token)[] | undefined>>;
  readonly location: { readonly startOffset: number; readonly startLine: number };
}

/** What the readers of nodes need beside the node. */
export interface Reading {
  readonly outline: Outline;
  readonly scope: Scope;
  /** Parses one of the outline's annotations, which starts on the given line. */
  readonly parseAnnotation: (text: string, line: number) => Node;
  /** Set inside such an annotation, where the tree's lines and offsets start again. */
  readonly firstLine?: number;
}

/** Tells a token from a node. */
export const isToken = (element: Node | Token): element is Token => 'image' in element;

const offsetOf = (element: Node | Token): number => (isToken(element) ? element : element.location).startOffset;

/** Every node at the end of a path of productions. */
export function all(node: Node | undefined, ...path: string[]): Node[] {
  let nodes = node ? [node] : [];
  for (const name of path) nodes = nodes.flatMap((parent) => (parent.children[name] ?? []) as Node[]);
  return nodes;
}

/** The first node at the end of a path of productions. */
export function first(node: Node | undefined, ...path: string[]): Node | undefined {
  for (const name of path) node = node?.children[name]?.[0] as Node | undefined;
  return node;
}

/** A node's own tokens of one type. */
export function tokens(node: Node | undefined, type: string): readonly Token[] {
  return (node?.children[type] ?? []) as Token[];
}

/** A node's children in source order. The tree groups them by name. */
export function ordered(node: Node): (Node | Token)[] {
  return (Object.values(node.children).flat() as (Node | Token)[]).sort((a, b) => offsetOf(a) - offsetOf(b));
}

/** The tokens under an element, with no space between them. */
export function textOf(element: Node | Token): string {
  return isToken(element) ? element.image : ordered(element).map(textOf).join('');
}
