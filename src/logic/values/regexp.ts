import { compile } from '../../constraints/java-regexp/compile.js';
import { parse } from '../../constraints/java-regexp/parse.js';
import { matchAt, type Program } from '../../constraints/java-regexp/run.js';
import { contains, Unsupported, type Tree } from '../../constraints/java-regexp/tree.js';
import type { Budget } from '../budget.js';
import { fail, giveUp } from '../failures.js';
import { JavaObject } from './value.js';

/** The inline letters of `Pattern`'s flags, from the lowest bit up. `LITERAL` and `CANON_EQ` have none. */
const FLAG_LETTERS = 'dixm su U';
const MAX_KEPT = 200;

function translating<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Unsupported) giveUp(`its regexp uses ${error.message}`);
    if (error instanceof SyntaxError) fail('PatternSyntaxException');
    throw error;
  }
}

/** A `Pattern`. */
export class Pattern extends JavaObject {
  readonly type = 'Pattern';
  readonly plain: Program;
  /** The count of capturing groups. */
  groups = 0;
  readonly #tree: Tree;
  #capturing: Program | undefined;

  constructor(
    readonly source: string,
    readonly flags: number,
  ) {
    super();
    const letters = [...FLAG_LETTERS].filter((_, bit) => flags & (1 << bit)).join('');
    if (letters.includes(' ') || flags >>> FLAG_LETTERS.length) giveUp('its regexp has a flag that only Java knows');
    if (source.includes('\\G')) giveUp('its regexp uses \\G');
    this.#tree = translating(() => parse(source, letters.replace('U', 'Uu')));
    this.plain = translating(() => compile(this.#tree));
    contains(this.#tree, (tree) => {
      if (tree.type === 'group') this.groups = Math.max(this.groups, tree.index ?? 0);
      return false;
    });
  }

  /** The slower program that records every group. */
  get capturing(): Program {
    // Java keeps what a look-around or an atomic group captured, even when it backtracks past it.
    const keeps = (tree: Tree): boolean =>
      (['ahead', 'behind', 'atomic'].includes(tree.type) || (tree.type === 'repeat' && tree.mode === 'possessive')) &&
      contains(tree, (inner) => inner.type === 'group' && inner.index !== undefined);
    if (!this.#capturing && contains(this.#tree, keeps)) giveUp('its regexp captures inside a look-around');
    return (this.#capturing ??= translating(() => compile(this.#tree, true)));
  }

  override text(): string {
    return this.source;
  }
}

/** Patterns by flags and source. It only saves time. */
const kept = /* @__PURE__ */ new Map<string, Pattern>();

/** Java's `Pattern.compile`. */
export function patternOf(source: string, flags: number, budget: Budget): Pattern {
  budget.step(source.length * 4);
  const key = `${flags} ${source}`;
  const pattern = kept.get(key) ?? new Pattern(source, flags);
  if (kept.size >= MAX_KEPT) kept.clear();
  kept.set(key, pattern);
  budget.stepOnce(pattern, 200 + pattern.plain.first.id * 4);
  return pattern;
}

/** A `Matcher`. */
export class Matcher extends JavaObject {
  readonly type = 'Matcher';
  /** Where the last match starts and ends, and the end that it had to reach. */
  #match: { start: number; end: number; goal: number } | undefined;
  #next = 0;
  /** Whether `find` was called after an empty match at the end. Java then forgets only a part of that match. */
  #isPastEnd = false;

  constructor(
    readonly pattern: Pattern,
    readonly input: string,
  ) {
    super();
  }

  /** Tries one start. A `goal` of -1 allows any end. */
  tryAt(start: number, goal: number, budget: Budget): boolean {
    const end = matchAt(this.pattern.plain, this.input, start, goal, [], (length) => budget.step(1 + (length >> 3)));
    this.#match = end < 0 ? undefined : { start, end, goal };
    if (end >= 0) this.#next = end === start ? end + 1 : end;
    return end >= 0;
  }

  find(budget: Budget): boolean {
    this.#isPastEnd = this.#next > this.input.length;
    for (let start = this.#next; start <= this.input.length; start++) {
      if (!this.tryAt(start, -1, budget)) continue;
      // Whether Java starts a match inside a surrogate pair depends on the regexp and on the JDK.
      if (start > 0 && this.input.codePointAt(start - 1)! > 0xffff) giveUp('a match starts inside a character');
      return true;
    }
    this.#match = undefined;
    return false;
  }

  /** Where a group starts and ends, or -1 twice. */
  span(group: number, budget: Budget): [number, number] {
    if (!this.#match && this.#isPastEnd) giveUp('it asks for a match after the last one');
    const { start, end, goal } = this.#match ?? fail('IllegalStateException');
    if (group < 0 || group > this.pattern.groups) fail('IndexOutOfBoundsException');
    if (group === 0) return [start, end];
    const slots: number[] = [];
    const { capturing } = this.pattern;
    budget.stepOnce(capturing, capturing.first.id * 4);
    matchAt(capturing, this.input, start, goal, slots, (length) => budget.step(1 + (length >> 3)));
    return [slots[group * 3] ?? -1, slots[group * 3 + 1] ?? -1];
  }

  group(group: number, budget: Budget): string | null {
    const [start, end] = this.span(group, budget);
    return start < 0 ? null : this.input.slice(start, end);
  }
}

/** Whether all of a text matches. */
export const matchesWhole = (pattern: Pattern, text: string, budget: Budget): boolean =>
  new Matcher(pattern, text).tryAt(0, text.length, budget);
