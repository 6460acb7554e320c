import type { Check } from '../validation/compile.js';
import { askCheck, type Outcome } from '../validation/run-check.js';
import { Run } from '../validation/run.js';
import type { Settings } from '../validation/settings.js';
import { batch, reveal } from './batch.js';
import { draftOf } from './draft.js';
import { equal } from './equal.js';
import { enqueue, type Node } from './node.js';

/** One async check of one value. The last answer of each check is kept, so that submit need not ask again. */
export interface Ask {
  /** The check's name and position. A constraint that is written inline is a new object at each render. */
  readonly id: string;
  readonly check: Check;
  readonly value: unknown;
  readonly content: unknown;
  readonly holds: boolean;
  run?: Run;
  timer?: ReturnType<typeof setTimeout> | undefined;
  done?: boolean;
  outcome?: Outcome;
  rejected?: boolean;
}

/** A container may change in place, so its leaves stand for it. */
const contentOf = (node: Node): unknown =>
  node.children.length ? node.children.flatMap((child) => [child.key, contentOf(child)].flat()) : draftOf(node);

/** The ask for a node's present value: the one that is known, or else a new one that has not started. */
export function askFor(node: Node, id: string, check: Check, value: unknown, holds: boolean): Ask {
  const known = node.asks?.get(id);
  const content = contentOf(node);
  return known && equal(known.content, content) ? known : { id, check, value, content, holds };
}

function start(node: Node, ask: Ask): void {
  const run = (ask.run = new Run(node.form.options as Settings));
  const { signal } = run;
  const finish = (outcome: Outcome, rejected?: boolean): void => {
    if (signal.aborted) return;
    Object.assign(ask, { done: true, outcome, rejected });
    batch(node.form, () => {
      reveal(node.form);
      enqueue(node);
    });
  };
  askCheck(ask.check, ask.value, run).then(finish, () => finish([{}], true));
}

/** Aborts the checks that are no longer wanted, and starts those that are due. */
export function updateChecks(node: Node, wanted: readonly Ask[]): void {
  const { form, due } = node;
  node.waiting = wanted.some((ask) => ask.holds);
  for (const ask of node.asks?.values() ?? []) {
    if (ask.done || wanted.includes(ask)) continue;
    clearTimeout(ask.timer);
    node.asks!.delete(ask.id);
    ask.run?.controller!.abort();
  }
  for (const ask of due === undefined ? [] : wanted) {
    if (ask.run || (due && ask.timer)) continue;
    (node.asks ??= new Map()).set(ask.id, ask);
    clearTimeout(ask.timer);
    if (due) ask.timer = setTimeout(() => start(node, ask), due);
    else start(node, ask);
  }
  if (wanted.some((ask) => ask.run ?? ask.timer)) form.asking.add(node);
  else form.asking.delete(node);
}

/** Aborts a node's checks. They start again when it is next settled. */
export function abortChecks(node: Node): void {
  node.due = undefined;
  if (node.asks) updateChecks(node, []);
}

/** Lets the checks of a node start now, also those that were rejected. */
export function hurryChecks(node: Node): void {
  node.due = 0;
  node.asks?.forEach((ask) => ask.rejected && node.asks!.delete(ask.id));
}
