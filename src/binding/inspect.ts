import { INVALID, NOT_CHECKED } from '../messages/form-texts.js';
import type { Constraint } from '../model/constraint.js';
import type { Group } from '../model/group.js';
import { checksOf, type Check } from '../validation/compile.js';
import { isIn, runGroupsAt, type Conversions } from '../validation/group-order.js';
import { runCheck, takes, type Outcome } from '../validation/run-check.js';
import { Run } from '../validation/run.js';
import { wrongType } from '../validation/type-mismatch.js';
import type { Cause } from '../validation/violation.js';
import { askFor, updateChecks, type Ask } from './async-checks.js';
import { draftOf } from './draft.js';
import { setFindings, type Finding } from './findings.js';
import { locate } from './locate.js';
import { currentOf, isContainer, NONE, type Node } from './node.js';

/** The nearest object at or above a node. */
export const ownerOf = (node: Node): Node => (node.property.target ? node : ownerOf(node.parent!));

/** The group conversions down to the properties of an object. */
export function conversionsOf(node: Node | undefined): Conversions {
  if (!node) return NONE;
  const { target, conversions } = node.property;
  return target && conversions ? [...conversionsOf(node.parent), conversions] : conversionsOf(node.parent);
}

const notChecked = ({ name }: Check): Cause => ({ ...NOT_CHECKED, name: 'notChecked', attributes: { name } });

/** Why a node's value cannot be checked at all. */
function obstacleOf(node: Node): Omit<Finding, 'target'> | undefined {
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

/** Runs a node's own rules on the draft: those of its property, of its inputs, and of its model. */
export function inspect(node: Node, isDeclared = true): void {
  const { form, parent, property } = node;
  const run = new Run(form.options);
  const found: Finding[] = [];
  const wanted: Ask[] = [];
  const obstacle = isDeclared ? obstacleOf(node) : undefined;
  let inStep = false;
  let lists = 0;
  node.required = false;

  const apply = (constraints: readonly Constraint[], owner: Node, key?: unknown): void => {
    const checks = checksOf(constraints, form.options.registry);
    const list = lists++;
    const runIn = (groups: readonly Group[] | undefined, step: boolean): void =>
      runGroupsAt(run, groups, conversionsOf(owner), owner.model!, (group, scope) => {
        checks.forEach((check, index) => {
          if (!isIn(check, group, scope) || found.some((each) => each.cause === check && each.step === step)) return;
          const holds = !step && !check.when && owner !== node;
          let cause: Cause = check;
          let outcome: Outcome;
          let value = key ?? draftOf(node) ?? node.blank;
          if (value === '' && !property.accepts(value)) value = null;
          inStep ||= step;
          try {
            if (check.when && owner !== node) (owner.dependants ??= new Set()).add(node);
            if (check.when && !check.when(draftOf(owner) as never)) return;
            node.required ||= key === undefined && !!check.descriptor?.required;
            if (obstacle || !takes(check, value)) return;
            if (check.async) {
              const ask = askFor(node, check.name + list + index, check, value, holds);
              if (!ask.done) run.stops += wanted.push(wanted.find(({ id }) => id === ask.id) ?? ask);
              if (ask.rejected) cause = notChecked(check);
              outcome = ask.outcome;
            } else outcome = runCheck(check, value, run);
          } catch (error) {
            // A rule across fields may trip over a value that is still missing. It blocks submit, and typing goes on.
            if (!(error instanceof TypeError) || !(check.when || isContainer(node))) throw error;
            if (!node.faultCount) [cause, outcome] = [notChecked(check), [{}]];
          }
          for (const report of outcome ?? NONE) {
            const target = (report.path && locate(node, report.path)) || node;
            run.stops += found.push({ cause, report, value, target, model: owner.model, holds, step });
          }
        });
        // The next step of a sequence may count on all that the node holds being valid.
        run.stops += node.faultCount;
      });
    if (checks.length) runIn(form.options.groups, false);
    if (checks.length && form.step) runIn(form.step, true);
  };

  if (node.active && parent) {
    const owner = ownerOf(parent);
    for (const constraints of [property.constraints, ...node.extras]) apply(constraints, owner);
    const { key, collection } = parent.property;
    if (key) apply(key.constraints, owner, collection!.keyOf!(node.key as string));
  }
  if (node.open && node.model?.constraints.length && draftOf(node) != null) apply(node.model.constraints, node);
  if (obstacle) {
    found.push({ ...obstacle, target: node, model: parent && ownerOf(parent).model, holds: true });
    // Text in a later step must not keep the user from getting there to mend it.
    if (form.step && (inStep || node.controls.length)) found.push({ ...found[0]!, step: true });
  }
  // A required object that is missing shows its errors on its fields.
  setFindings(node, node.faultCount && property.target && currentOf(node) == null && !draftOf(node) ? NONE : found);
  if (node.asks || wanted.length || node.waiting) updateChecks(node, found.length || node.faultCount ? NONE : wanted);
}
