import { equal } from '../../model/equal.js';
import type { Check } from '../../validation/compile.js';
import { askCheck, type Outcome } from '../../validation/run-check.js';
import { Run } from '../../validation/run.js';
import type { Settings } from '../../validation/settings.js';
import { logThrown } from '../log.js';
import { NONE, type Ask, type Node } from '../state.js';
import { pathOf } from '../tree/paths.js';
import { draftOf } from '../values/draft.js';

/** A container may change in place, so its leaves stand for it. */
const contentOf = (node: Node): unknown =>
  node.children.length ? node.children.flatMap((child) => [child.key, contentOf(child)].flat()) : draftOf(node);

/** The ask for a node's present value: the one that is known, or else a new one that has not started. */
export function askFor(node: Node, id: string, check: Check, value: unknown, holdsBack: boolean): Ask {
  const known = node.checks.asks?.get(id);
  const content = contentOf(node);
  return known && equal(known.content, content) ? known : { id, check, value, content, holdsBack };
}

function start(node: Node, ask: Ask): void {
  const { form } = node;
  const run = (ask.run = new Run(form.operations.options as Settings));
  const { signal } = run;
  const finish = (outcome: Outcome, isRejected = false): void => {
    if (signal.aborted) return;
    ask.answer = { outcome, isRejected };
    form.events.checkAnswered(node);
  };
  askCheck(ask.check, ask.value, run).then(finish, (error: unknown) => {
    if (!signal.aborted) logThrown(form, `${ask.check.name} on "${pathOf(node)}"`, error);
    finish(undefined, true);
  });
}

/** Aborts the checks that are no longer wanted, and starts those that are due. */
export function updateAsks(node: Node, wanted: readonly Ask[]): void {
  const { checks } = node;
  const { delay } = checks;
  if (!checks.asks && !checks.isWaiting && !wanted.length) return;
  checks.isWaiting = wanted.some((ask) => ask.holdsBack);
  for (const ask of checks.asks?.values() ?? []) {
    if (ask.answer || wanted.includes(ask)) continue;
    clearTimeout(ask.timer);
    checks.asks!.delete(ask.id);
    ask.run?.controller!.abort();
  }
  for (const ask of delay === undefined ? NONE : wanted) {
    if (ask.run || (delay && ask.timer)) continue;
    (checks.asks ??= new Map()).set(ask.id, ask);
    clearTimeout(ask.timer);
    if (delay) ask.timer = setTimeout(() => start(node, ask), delay);
    else start(node, ask);
  }
  const { asking } = node.form.checks;
  if (wanted.some((ask) => !ask.check.isWarning && (ask.run ?? ask.timer))) asking.add(node);
  else asking.delete(node);
}

/** Says after how many milliseconds a node's async checks may start. With `undefined` they wait for the edit to end. */
export function delayAsks({ checks }: Node, delay: number | undefined): void {
  checks.delay = delay;
}

/** Lets a node's async checks start now, also those that were rejected. */
export function hurryAsks({ checks }: Node): void {
  checks.delay = 0;
  checks.asks?.forEach((ask, id, asks) => ask.answer?.isRejected && asks.delete(id));
}

/** Aborts a node's async checks. They start again when it is next settled. */
export function abortAsks(node: Node): void {
  node.checks.delay = undefined;
  if (node.checks.asks) updateAsks(node, NONE);
}

/** Drops the answers too. */
export function forgetAnswers(node: Node): void {
  abortAsks(node);
  if (node.checks.asks) node.checks.asks = undefined;
}
