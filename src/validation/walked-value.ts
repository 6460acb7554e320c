import type { Key } from '../model/objects.js';
import type { Examinee } from './check-value.js';
import type { Check } from './compile.js';
import { idOf, type Findings, type Subject } from './findings.js';
import { pathOf, type Place } from './place.js';
import type { Outcome } from './run-check.js';

/** A value that a walk has reached. What its checks find becomes violations at once. */
export class WalkedValue implements Examinee {
  constructor(
    readonly run: Findings,
    private readonly content: unknown,
    private readonly object: unknown,
    private readonly place: Place | undefined,
    private readonly key: Key,
    private readonly subject: Subject,
  ) {}

  value(): unknown {
    return this.content;
  }

  holder(): unknown {
    return this.object;
  }

  admit(check: Check): boolean {
    const { run } = this;
    if (!check.async || run.ask || check.descriptor?.skips?.(this.content)) return true;
    const where = `${run.root.name ?? 'the model'} at "${pathOf(this.place, this.key)}"`;
    throw new Error(
      `${check.name} on ${where} is async. Use validateAsync, validatePropertyAsync or validateValueAsync.`,
    );
  }

  answer(check: Check): Outcome | 'pending' {
    return this.run.ask!(check, this.content, idOf(this.place, this.key));
  }

  record(check: Check, outcome: Outcome): void {
    const { run, place, key } = this;
    if (!outcome || !run.isNew(check, place, key)) return;
    for (const report of outcome) run.add(check, report, this.content, place, key, this.subject);
  }

  recover(_: Check, error: unknown, isFromMissingValue: boolean): void {
    if (!isFromMissingValue) throw error;
    this.run.hold(error as TypeError);
  }
}
