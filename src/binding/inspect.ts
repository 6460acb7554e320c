import { INVALID, NOT_CHECKED } from '../messages/form-texts.js';
import type { Constraint } from '../model/constraint.js';
import {
  usesBlanks,
  usesCollections,
  usesGroups,
  usesModelOptions,
  usesNesting,
  usesOwnChecks,
} from '../model/features.js';
import type { Group } from '../model/group.js';
import { checksOf, type Check } from '../validation/compile.js';
import { isIn, runGroupsAt, type Conversions } from '../validation/group-order.js';
import { runCheck, takes, type Outcome } from '../validation/run-check.js';
import { Run } from '../validation/run.js';
import type { Settings } from '../validation/settings.js';
import { wrongType } from '../validation/type-mismatch.js';
import type { Cause } from '../validation/violation.js';
import { askFor, updateChecks, type Ask } from './async-checks.js';
import { draftOf, isAbsent } from './draft.js';
import { setFindings, type Finding } from './findings.js';
import { locate } from './locate.js';
import { currentOf, isContainer, NONE, type Node } from './node.js';

/** The nearest object at or above a node. */
export const ownerOf = (node: Node): Node => (usesCollections && !node.property.target ? ownerOf(node.parent!) : node);

/** The group conversions down to the properties of an object. */
export function conversionsOf(node: Node | undefined): Conversions {
  if (!node) return NONE;
  const { target, conversions } = node.property;
  return target && conversions ? [...conversionsOf(node.parent), conversions] : conversionsOf(node.parent);
}

const NOT_ANSWERED: Cause = { ...NOT_CHECKED, name: 'notChecked', attributes: {} };

const isBuiltIn = ({ descriptor, constraint }: Check): boolean =>
  descriptor === constraint.descriptor && /^(jakarta|org\.hibernate)\./.test(descriptor?.messageKey ?? '');

/** Why a node's value cannot be checked at all. */
function obstacleOf(node: Node): Pick<Finding, 'cause' | 'report' | 'value'> | undefined {
  const { edit, property } = node;
  const value = currentOf(node);
  if (edit?.failure) return { cause: edit.failure(), report: {}, value: node.typed?.text };
  if (edit?.thrown !== undefined) {
    const cause = { ...INVALID, name: 'methodInvocation', attributes: {} };
    return { cause, report: { message: edit.thrown || undefined }, value };
  }
  const isWrong = node.active && value != null && value !== property.empty && !property.accepts(value);
  return isWrong ? { cause: wrongType(property), report: {}, value } : undefined;
}

/** The value that a node's rules see. */
function checkedValue(node: Node): unknown {
  const value = usesBlanks ? (draftOf(node) ?? node.blank) : draftOf(node);
  return value === '' && !node.property.accepts(value) ? null : value;
}

/** Runs a node's own rules on the draft: those of its property, of its inputs, and of its model. */
export function inspect(node: Node, isDeclared = true): void {
  const { form, parent, property } = node;
  const run = new Run(form.options as Settings);
  const found: Finding[] = [];
  const wanted: Ask[] = [];
  const obstacle = isDeclared && obstacleOf(node);
  let inStep = false;
  let lists = 0;
  node.required = node.volatile = false;

  const apply = (constraints: readonly Constraint[], owner: Node, key?: unknown): void => {
    const checks = checksOf(constraints, form.options.registry);
    const list = usesOwnChecks ? lists++ : 0;

    const test = (check: Check, index: number, step: boolean): void => {
      const { when } = check;
      const holds = !step && !when && owner !== node;
      const value = (usesCollections ? key : undefined) ?? checkedValue(node);
      let cause: Cause = check;
      let outcome: Outcome;
      if (when || (usesOwnChecks && (check.async || !isBuiltIn(check)))) node.volatile = true;
      try {
        if (when && owner !== node) (owner.dependants ??= new Set()).add(node);
        if (when && !when(draftOf(owner) as never)) return;
        if (check.descriptor?.required && key === undefined) node.required = true;
        if (obstacle || !takes(check, value)) return;
        if (usesOwnChecks && check.async) {
          const ask = askFor(node, `${check.name} ${list} ${index}`, check, value, holds);
          if (!ask.done) run.stops += wanted.push(wanted.find(({ id }) => id === ask.id) ?? ask);
          if (ask.rejected) cause = NOT_ANSWERED;
          outcome = ask.outcome;
        } else outcome = runCheck(check, value, run);
      } catch (error) {
        // A rule across fields may trip over a value that is still missing. It blocks submit, and typing goes on.
        if (!(error instanceof TypeError && (when ?? isContainer(node)))) throw error;
        if (!node.faultCount) [cause, outcome] = [NOT_ANSWERED, [{}]];
      }
      for (const report of outcome ?? NONE) {
        const target = usesOwnChecks && report.path ? (locate(node, report.path) ?? node) : node;
        found.push({ cause, report, value, target, model: owner.model, holds, step });
        if (usesGroups) run.stops++;
      }
    };

    const runIn = (groups: readonly Group[] | undefined, step: boolean): void =>
      runGroupsAt(run, groups, conversionsOf(owner), owner.model!, (group, scope) => {
        checks.forEach((check, index) => {
          if (!isIn(check, group, scope) || found.some((each) => each.cause === check && each.step === step)) return;
          inStep ||= step;
          test(check, index, step);
        });
        // The next step of a sequence may count on all that the node holds being valid.
        run.stops += node.faultCount;
      });

    if (!usesGroups) checks.forEach((check, index) => test(check, index, false));
    else if (checks.length) {
      runIn(form.groups, false);
      if (form.step) runIn(form.step, true);
    }
  };

  const owner = parent && ownerOf(parent);
  if (node.active && owner) {
    apply(property.constraints, owner);
    for (const constraints of node.extras) apply(constraints, owner);
    const key = usesCollections ? parent.property.key : undefined;
    if (key) apply(key.constraints, owner, parent.property.collection!.keyOf!(node.key as string));
  }
  if (usesModelOptions && node.model && node.open) {
    if (!usesNesting || !isAbsent(node)) apply(node.model.constraints, node);
  }
  if (run.time) node.volatile = true;
  if (obstacle) {
    const finding = { ...obstacle, target: node, model: owner?.model, holds: true };
    found.push(finding);
    // Text in a later step must not keep the user from getting there to mend it.
    if (usesGroups && form.step && (inStep || node.controls.length))
      found.push({ ...finding, holds: false, step: true });
  }
  // A required object that is missing shows its errors on its fields.
  const isExplained = usesNesting
    ? node.faultCount && property.target && currentOf(node) == null && !draftOf(node)
    : undefined;
  setFindings(node, isExplained ? NONE : found);
  if (usesOwnChecks && (node.asks || wanted.length || node.waiting)) {
    updateChecks(node, found.length || node.faultCount ? NONE : wanted);
  }
}
