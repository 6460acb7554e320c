import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** A node of tree-sitter's syntax tree. Its own types are not imported, because the package is optional. */
export interface Node {
  readonly type: string;
  readonly text: string;
  readonly startIndex: number;
  readonly hasError: boolean;
  readonly isMissing: boolean;
  readonly children: readonly Node[];
  readonly namedChildren: readonly Node[];
}

/** Parses a text, and frees the tree once `read` is done with it. */
export type Parser = <T>(text: string, read: (root: Node) => T) => T;

const GRAMMAR = '@tree-sitter-grammars/tree-sitter-kotlin';

/** Imports the optional peers, or says how to install them. */
export async function loadKotlinParser(): Promise<Parser> {
  try {
    const { Language, Parser } = await import('web-tree-sitter');
    const grammar = readFileSync(createRequire(import.meta.url).resolve(`${GRAMMAR}/tree-sitter-kotlin.wasm`));
    await Parser.init();
    const parser = new Parser().setLanguage(await Language.load(grammar));
    return (text, read) => {
      const tree = parser.parse(text)!;
      try {
        return read(tree.rootNode as unknown as Node);
      } finally {
        tree.delete();
      }
    };
  } catch (cause) {
    if (!(cause as { code?: string }).code?.endsWith('MODULE_NOT_FOUND')) throw cause;
    const message = `Reading Kotlin sources needs two packages. Run: npm install -D web-tree-sitter ${GRAMMAR}`;
    throw new Error(message, { cause });
  }
}

/** The first child of one of these types. */
export const child = (node: Node | undefined, ...types: string[]): Node | undefined =>
  node?.children.find(({ type }) => types.includes(type));

/** Every child of a type. */
export const children = (node: Node | undefined, type: string): Node[] =>
  node?.children.filter((each) => each.type === type) ?? [];

/** A name without its backticks. */
export const nameOf = (node: Node | undefined): string => node?.text.replaceAll('`', '') ?? '';

/** The parts of a dotted name. */
export const dottedName = (node: Node | undefined): string => children(node, 'identifier').map(nameOf).join('.');

/** The innermost node that holds a tree's first syntax error. */
export function faultIn(node: Node): Node {
  const inner = node.children.find((each) => each.hasError || each.isMissing);
  return inner ? faultIn(inner) : node;
}
