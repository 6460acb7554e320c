import { codePointBefore } from './positions.js';
import type { CharTest, PositionTest } from './tree.js';

type Fold = (code: number) => number;

/** One instruction of the matcher. */
export interface Step {
  readonly op:
    | ('char' | 'chars' | 'position' | 'reference' | 'fork' | 'done')
    | ('enter' | 'leave' | 'open' | 'close')
    | ('atomic' | 'ahead' | 'behind' | 'behindCodePoints');
  readonly id: number;
  readonly next: Step;
  /** A fork's second choice, the way out of a repetition, or the body of an atomic group or a look-around. */
  readonly other: Step;
  readonly test: CharTest | PositionTest | Fold;
  /** A count or a length. For a capture, the first of its three slots: start, end, and a start not yet closed. */
  readonly min: number;
  readonly max: number;
  /** Whether a look-around is negated. */
  readonly flag: boolean;
}

/** A compiled regexp. */
export interface Program {
  readonly first: Step;
  readonly hasReferences: boolean;
}

// Short texts are matched before the bookkeeping against repeated work would pay.
const forksBeforeMemo = 200;

const width = (code: number): number => (code > 0xffff ? 2 : 1);

/** Where the captured text ends if it stands again at `at`, else -1. */
function repeatCapture(text: string, at: number, start: number, end: number, fold: Fold): number {
  if (start < 0 || at + end - start > text.length) return -1;
  for (let offset = 0; start + offset < end;) {
    const code = text.codePointAt(start + offset)!;
    if (fold(code) !== fold(text.codePointAt(at + offset)!)) return -1;
    offset += width(code);
  }
  return at + end - start;
}

/**
 * Where a match from `start` ends, else -1. It must end at `goal`, unless that is -1, and leaves its captures in `slots`.
 * It backtracks in Java's order, but on a stack of its own, so a long text is safe.
 * Without back references it tries no fork twice at one position, so `(a+)+` takes linear time.
 */
export function matchAt(
  { first, hasReferences }: Program,
  text: string,
  start: number,
  goal: number,
  slots: number[],
  onWork?: (characters: number) => void,
): number {
  function lookBehind(step: Step, end: number): boolean {
    for (let length = 0, start = end; length <= step.max; length++) {
      const atLimit = start === 0 && step.op === 'behindCodePoints';
      if ((length >= step.min || atLimit) && run(step.other, start, end) >= 0) return true;
      if (start === 0) break;
      start -= step.op === 'behind' ? 1 : width(codePointBefore(text, start));
    }
    return false;
  }

  /** Where the first match from `at` ends, else -1. An `end` of -1 allows any. */
  function run(step: Step, at: number, end: number): number {
    // Triples: a step, a position and `fresh` to go back to; or `undefined`, a slot and the value to restore.
    const stack: (Step | number | undefined)[] = [];
    // How many of the enclosing rounds of repetition have matched nothing yet.
    let fresh = 0;
    let forks = 0;
    let tried: number[][] | undefined;

    for (;;) {
      let to = at;
      let { next } = step;
      const { op } = step;
      if ((op === 'fork' || op === 'chars') && ++forks > forksBeforeMemo && !fresh && !hasReferences) {
        const bits = ((tried ??= [])[step.id] ??= []);
        const word = bits[at >> 5] ?? 0;
        if (word & (1 << at)) to = -1;
        else bits[at >> 5] = word | (1 << at);
      }

      if (to >= 0) {
        switch (op) {
          case 'char': {
            const code = at < text.length ? text.codePointAt(at)! : -1;
            to = code >= 0 && (step.test as CharTest)(code) ? at + width(code) : -1;
            break;
          }
          case 'chars': {
            let count = 0;
            for (; count < step.max && to < text.length; count++) {
              const code = text.codePointAt(to)!;
              if (!(step.test as CharTest)(code)) break;
              if (count >= step.min) stack.push(next, to, count ? 0 : fresh);
              to += width(code);
            }
            if (count < step.min) to = -1;
            break;
          }
          case 'fork':
            stack.push(step.other, at, fresh);
            break;
          case 'position':
            if (!(step.test as PositionTest)(text, at)) to = -1;
            break;
          case 'enter':
            fresh++;
            break;
          case 'leave':
            if (fresh) {
              fresh--;
              next = step.other;
            }
            break;
          case 'open':
            stack.push(undefined, step.min + 2, slots[step.min + 2]);
            slots[step.min + 2] = at;
            break;
          case 'close':
            stack.push(undefined, step.min, slots[step.min], undefined, step.min + 1, slots[step.min + 1]);
            slots[step.min] = slots[step.min + 2]!;
            slots[step.min + 1] = at;
            break;
          case 'reference':
            to = repeatCapture(text, at, slots[step.min] ?? -1, slots[step.min + 1]!, step.test as Fold);
            break;
          case 'atomic':
            to = run(step.other, at, -1);
            break;
          case 'ahead':
            if (run(step.other, at, -1) >= 0 === step.flag) to = -1;
            break;
          case 'done':
            if (end < 0 || at === end) return at;
            to = -1;
            break;
          default:
            if (lookBehind(step, at) === step.flag) to = -1;
        }
      }

      // These two may go through much of the text in one step.
      onWork?.(op === 'chars' || op === 'reference' ? Math.min(step.max || Infinity, text.length - at) : 0);
      if (to > at) fresh = 0;
      while (to < 0) {
        if (!stack.length) return -1;
        const third = stack.pop() as number;
        const second = stack.pop() as number;
        const resume = stack.pop() as Step | undefined;
        if (resume) {
          next = resume;
          to = second;
          fresh = third;
        } else slots[second] = third;
      }
      step = next;
      at = to;
    }
  }

  return run(first, start, goal);
}

/** Whether all of the text matches. */
export const matches = (program: Program, text: string): boolean => matchAt(program, text, 0, text.length, []) >= 0;
