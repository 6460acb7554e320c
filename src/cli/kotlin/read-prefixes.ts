import type { Declaration } from '../java/syntax/declarations.js';
import { nameOf, type Node } from './parser.js';
import { readAnnotation } from './read-expression.js';
import type { Reading, Targeted } from './reading.js';
import { matchBrackets } from './spans.js';

/** A declaration whose annotations still have their use-site targets. */
export interface Declared extends Declaration {
  readonly modifiers: string[];
  readonly annotations: Targeted[];
}

/** Reads `@A`, `@field:A(1)` or `@get:[A B(2)]`. */
function readAnnotations(code: string, line: number, reading: Reading): Targeted[] {
  const [head, target] = /^@(?:(\w+)\s*:\s*)?/.exec(code)!;
  const ends = matchBrackets(reading.scope.file.path, code);
  const names = /([\p{L}_`][\p{L}\p{N}_`.]*)(?:<[^<>]*>)?/gu;
  const found: Targeted[] = [];
  names.lastIndex = head.length;
  for (let match; (match = names.exec(code));) {
    const open = names.lastIndex;
    const end = code[open] === '(' ? ends.get(open)! : open;
    const annotation = readAnnotation(match[1]!.replaceAll('`', ''), code.slice(open + 1, end), line, reading);
    found.push(Object.assign(annotation, { target }));
    names.lastIndex = end;
  }
  return found;
}

/** The modifiers and annotations that stand before any of these offsets. */
export function prefixesAt(offsets: readonly number[], reading: Reading): Pick<Declared, 'modifiers' | 'annotations'> {
  const prefixes = [...new Set(offsets)].flatMap((offset) => reading.outline.prefixes.get(offset) ?? []);
  const annotations = prefixes.filter(({ code }) => code[0] === '@');
  return {
    modifiers: prefixes.filter(({ code }) => code[0] !== '@').map(({ code }) => code),
    annotations: annotations.flatMap(({ code, offset }) => readAnnotations(code, reading.lineOf(offset), reading)),
  };
}

/** Reads what stands before a declaration's keyword. `name` is the node of its name, where it has one. */
export function readDeclared(node: Node, name: Node | undefined, reading: Reading): Declared {
  const keyword = node.children.find(({ type }) => type !== 'modifiers') ?? node;
  return {
    ...prefixesAt([node.startIndex, keyword.startIndex], reading),
    name: nameOf(name),
    line: reading.lineOf((name ?? node).startIndex),
    scope: reading.scope,
  };
}
