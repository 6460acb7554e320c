/** A set of code points. */
export type CharTest = (code: number) => boolean;

/** A condition on a position in the text. */
export type PositionTest = (text: string, at: number) => boolean;

/** `X*`, `X*?` or `X*+`, and the other quantifiers. */
export interface Repeat {
  readonly type: 'repeat';
  readonly body: Tree;
  readonly min: number;
  readonly max: number;
  readonly mode: 'greedy' | 'lazy' | 'possessive';
}

/** A parsed regexp. Flags are gone: they are already in the tests. */
export type Tree =
  | { readonly type: 'char'; readonly test: CharTest; readonly inWord?: CharTest }
  | { readonly type: 'position'; readonly test: PositionTest }
  | { readonly type: 'sequence' | 'choice'; readonly items: readonly Tree[] }
  | { readonly type: 'group'; readonly body: Tree; readonly index: number | undefined }
  | { readonly type: 'atomic' | 'lineBreak'; readonly body: Tree }
  | { readonly type: 'ahead'; readonly body: Tree; readonly negated: boolean }
  | { readonly type: 'behind'; readonly body: Tree; readonly negated: boolean; readonly byCodePoint: boolean }
  | { readonly type: 'reference'; readonly index: number; readonly fold: (code: number) => number }
  | Repeat;

/** Thrown for what Java may accept, but this engine cannot match exactly as Java does. */
export class Unsupported extends Error {}

/** The trees directly inside a tree. */
const childrenOf = (tree: Tree): readonly Tree[] => ('items' in tree ? tree.items : 'body' in tree ? [tree.body] : []);

/** Whether the tree, or any inside it, meets the condition. */
export const contains = (tree: Tree, condition: (tree: Tree) => boolean): boolean =>
  condition(tree) || childrenOf(tree).some((child) => contains(child, condition));

/** The fewest and the most code points that a tree can match. */
export function lengthOf(tree: Tree): [min: number, max: number] {
  if (tree.type === 'char') return [1, 1];
  if (tree.type === 'reference') return [0, Infinity];
  if (tree.type === 'ahead' || tree.type === 'behind') return [0, 0];
  const lengths = childrenOf(tree).map(lengthOf);
  if (tree.type === 'choice') return lengths.reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]);
  const [min, max] = lengths.reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
  return tree.type === 'repeat' ? [min * tree.min, max && tree.max && max * tree.max] : [min, max];
}

/** Whether Java takes the tree to match in one way only. It then never backtracks into a repetition of it. */
export function isDeterministic(tree: Tree): boolean {
  if (tree.type === 'lineBreak' || tree.type === 'ahead' || tree.type === 'behind') return true;
  if (tree.type === 'choice' || (tree.type === 'repeat' && tree.min !== tree.max)) return false;
  return childrenOf(tree).every(isDeterministic);
}
