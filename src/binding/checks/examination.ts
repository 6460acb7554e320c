import type { Report } from '../../model/constraint.js';
import { checkInGroups, classify, type Examinee } from '../../validation/check-value.js';
import { checksOf, type Check } from '../../validation/compile.js';
import type { Outcome } from '../../validation/run-check.js';
import { Run } from '../../validation/run.js';
import type { Settings } from '../../validation/settings.js';
import { COULD_NOT_CHECK } from '../../validation/type-mismatch.js';
import type { Cause } from '../../validation/violation.js';
import { logThrown } from '../log.js';
import type { Ask, Finding, Node } from '../state.js';
import { pathOf } from '../tree/paths.js';
import { draftOf } from '../values/draft.js';
import { locate } from '../values/locate.js';
import { askFor } from './async-checks.js';
import { conversionsOf } from './groups.js';
import type { RuleSet } from './rule-sets.js';

/** One check of one node. `validation` runs the rules, and this collects what they come to for a form. */
export class Examination implements Examinee {
  readonly run: Run;
  readonly found: Finding[] = [];
  /** The async checks whose answer is missing. */
  readonly unanswered: Ask[] = [];
  isRequired = false;
  isVolatile = false;
  /** Whether the groups of a step have a rule here. */
  isInStep = false;
  private rules!: RuleSet;
  private compiled!: readonly Check[];
  private setCount = 0;
  private isOfStep = false;

  /** With `isSkipped`, it only finds out which rules are in force. */
  constructor(
    private readonly node: Node,
    private readonly isSkipped: boolean,
  ) {
    this.run = new Run(node.form.operations.options as Settings);
  }

  /** Checks one set of rules in the form's groups, and in those of a step. A sequence orders each set on its own. */
  check(rules: RuleSet): void {
    const { form, checks } = this.node;
    const { groups, stepGroups } = form.checks;
    this.rules = rules;
    this.compiled = checksOf(rules.constraints, form.operations.options.registry);
    this.setCount++;
    if (!this.compiled.length) return;
    const { owner } = rules;
    const standing = {
      model: owner.checks.model!,
      conversions: conversionsOf(owner),
      holdsFaults: checks.faultyChildren > 0,
    };
    this.isOfStep = false;
    checkInGroups(this, this.compiled, groups, standing);
    this.isOfStep = true;
    if (stepGroups) checkInGroups(this, this.compiled, stepGroups, standing);
  }

  value(): unknown {
    const { node } = this;
    const value = this.rules.key ?? draftOf(node) ?? node.inputs.blank ?? draftOf(node);
    return value === '' && this.rules.key === undefined && classify(node.property, value) === 'empty' ? null : value;
  }

  holder(): unknown {
    const { owner } = this.rules;
    if (owner !== this.node) (owner.checks.dependants ??= new Set()).add(this.node);
    this.isVolatile = true;
    this.isInStep ||= this.isOfStep;
    // The fields of a required object that is missing are checked too.
    return draftOf(owner) ?? {};
  }

  admit(check: Check): boolean {
    this.isVolatile ||= !check.isPure;
    this.isInStep ||= this.isOfStep;
    this.isRequired ||= !!check.descriptor?.required && !check.isWarning && this.rules.key === undefined;
    return !this.isSkipped && !this.hasFound(check);
  }

  answer(check: Check): Outcome | 'pending' {
    const id = `${check.name} ${this.setCount} ${this.compiled.indexOf(check)}`;
    const ask = askFor(this.node, id, check, this.value(), this.holdsBack(check));
    if (ask.answer?.isRejected) this.failToCheck(check, this.holdsBack(check));
    if (ask.answer) return ask.answer.outcome;
    if (!this.unanswered.some((other) => other.id === id)) this.unanswered.push(ask);
    return 'pending';
  }

  record(check: Check, outcome: readonly Report[]): void {
    for (const report of outcome) this.add(check, check, report, this.holdsBack(check));
  }

  recover(check: Check, error: unknown, isFromMissingValue: boolean): void {
    const { node } = this;
    if (!isFromMissingValue || process.env.NODE_ENV !== 'production') {
      logThrown(node.form, `${check.name} on ${node.parent ? `"${pathOf(node)}"` : 'the form'}`, error);
    }
    this.isVolatile = true;
    // A rule across fields may trip over a value that is still missing, which has an error of its own.
    if (this.isSkipped || (isFromMissingValue && node.checks.faultyChildren)) return;
    this.failToCheck(check, isFromMissingValue ? this.holdsBack(check) : this.rules.owner !== node && !this.isOfStep);
  }

  /** A rule across fields blocks a submit, but not the assignment of any one of them. */
  private holdsBack(check: Check): boolean {
    return !this.isOfStep && !check.when && !check.isWarning && this.rules.owner !== this.node;
  }

  private hasFound(cause: Cause): boolean {
    return this.found.some((each) => each.cause === cause && each.isOfStep === this.isOfStep);
  }

  private failToCheck(check: Check, holdsBack: boolean): void {
    if (check.isWarning) return;
    for (const path of [check.declared.path ?? check.constraint.path].flat()) {
      const isSaid = this.hasFound(COULD_NOT_CHECK) && !path;
      if (!isSaid) this.add(check, COULD_NOT_CHECK, { path }, holdsBack);
    }
  }

  private add({ isWarning, declared }: Check, cause: Cause, report: Report, holdsBack: boolean): void {
    const { node, isOfStep } = this;
    // A getter has no input, so its error shows on a field that it reads.
    const read = declared.reads?.map((path) => locate(node, path));
    const shown = read?.find((each) => each?.inputs.attached.length) ?? read?.[0];
    const target = shown || (report.path && locate(node, report.path)) || node;
    const { model } = this.rules.owner.checks;
    this.found.push({ cause, report, value: this.value(), target, model, holdsBack, isOfStep, isWarning });
    if (!isWarning) this.run.stops++;
  }
}
