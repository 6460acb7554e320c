import { sourceError } from '../java/syntax/declarations.js';
import { lineAt } from './literals.js';

/** The modifiers that the grammar need not see. */
export const MODIFIERS =
  `public private protected internal open final abstract sealed override lateinit const data annotation
  inner value inline suspend operator infix tailrec external expect actual vararg noinline crossinline`.split(/\s+/);

/** What starts the line after an expression has ended. */
const NEXT_DECLARATION = new RegExp(
  String.raw`\s*(?:@|(?:(?:${MODIFIERS.join('|')}|enum|companion)\s+)*(?:(?:val|var|fun|class|interface|typealias)\s|object(?!\s*:)\b|(?:get|set|constructor|context)\s*[(\n};]|init\s*\{)|companion\s)`,
  'y',
);
const TYPE_ARGUMENTS = /(?<=[\p{L}\p{N}_])<[\p{L}\p{N}_\s,.?*@<>]*>(?=\s*[({.:,)\n?])/uy;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** The offset of each opening bracket's partner. */
export function matchBrackets(path: string, code: string): Map<number, number> {
  const ends = new Map<number, number>();
  const open: number[] = [];
  const unmatched = (at: number): Error => sourceError(path, lineAt(code, at), 'this bracket has no partner');
  for (const { 0: bracket, index } of code.matchAll(/`[^`\n]*`|[()[\]{}]/g)) {
    if (bracket.length > 1) continue;
    if (CLOSERS[bracket]) open.push(index);
    else if (CLOSERS[code[open.at(-1) ?? -1]!] === bracket) ends.set(open.pop()!, index);
    else throw unmatched(index);
  }
  if (open.length > 0) throw unmatched(open.at(-1)!);
  return ends;
}

/** What a sticky pattern matches at an offset. */
export function matchAt(pattern: RegExp, code: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(code)?.[0];
}

/** Where the expression that starts at `from` ends. In a list, a comma ends it and a line does not. */
export function expressionEnd(code: string, from: number, ends: Map<number, number>, inList: boolean): number {
  let end = from;
  for (let at = from; at < code.length; at++) {
    const character = code[at]!;
    if (')]};'.includes(character) || (character === ',' && inList)) break;
    if (!inList && at === end && end > from && /^\s*\n/.test(matchAt(NEXT_DECLARATION, code, at) ?? '')) break;
    if (character === '<') at += (matchAt(TYPE_ARGUMENTS, code, at)?.length ?? 1) - 1;
    at = ends.get(at) ?? at;
    if (/\S/.test(character)) end = at + 1;
  }
  return end;
}
