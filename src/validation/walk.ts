import { TOO_DEEP } from '../messages/form-texts.js';
import { Default, type Group } from '../model/group.js';
import { selectModel } from '../model/inheritance.js';
import { read, type Data, type Key } from '../model/objects.js';
import { MAX_DEPTH } from '../model/path.js';
import { checkInGroup, classify } from './check-value.js';
import type { Check } from './compile.js';
import type { Findings, Subject } from './findings.js';
import { runGroups, withDefaults, type Scope } from './group-order.js';
import type { Place } from './place.js';
import { modelPlan, type ModelPlan, type PropertyPlan } from './plan.js';
import { outcomeOf } from './run-check.js';
import { wrongType } from './type-mismatch.js';
import { WalkedValue } from './walked-value.js';

/** What one walk over an object's properties does. */
export interface Visit {
  readonly run: Findings;
  readonly group: Group;
  readonly scope: Scope;
  /** What `when` is asked about. Without it, conditional constraints are skipped. */
  readonly holder: unknown;
  readonly checks: boolean;
  readonly cascades: boolean;
}

type At = Place | undefined;

function runChecks(visit: Visit, checks: readonly Check[], value: unknown, place: At, key: Key, on: Subject): void {
  checkInGroup(new WalkedValue(visit.run, value, visit.holder, place, key, on), checks, visit.group, visit.scope);
}

function visitElements(visit: Visit, plan: PropertyPlan, value: unknown, parent: At, key: Key): void {
  const { kind, collection } = plan.property;
  const depth = (parent?.depth ?? 0) + 1;
  const place = { parent, key, kind, depth, model: parent?.model ?? visit.run.root, value, group: visit.group };
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) visitValue(visit, plan.element!, value[index], place, index);
    return;
  }
  for (const [name, item] of collection!.entries(value)) {
    if (plan.key) visitValue(visit, plan.key, collection!.keyOf!(name as string), place, name);
    visitValue(visit, plan.element!, item, place, name);
  }
}

function cascade(visit: Visit, plan: PropertyPlan, value: Data, place: At, key: Key): void {
  const { run } = visit;
  const target = (plan.target ??= modelPlan(plan.property.target!(), run.settings.registry));
  const converted = plan.property.conversions?.get(visit.group);
  if (!converted) return visitObject(run, target, value, place, key, visit.group);
  // A conversion takes several times the stack of a plain step, so it counts as more levels.
  const deeper = place && { ...place, depth: place.depth + 3 };
  runGroups(run, [converted], (group) => visitObject(run, target, value, deeper, key, group));
}

/** Checks one value: its type, what it holds, and then its own constraints. */
export function visitValue(visit: Visit, plan: PropertyPlan, value: unknown, place: At, key: Key): void {
  const { run } = visit;
  const { mismatches } = run;
  if (value === undefined && plan.cascades) value = plan.property.missingAs;
  if (value != null) {
    if (!plan.accepts(value)) {
      if (classify(plan.property, value) === 'empty') return visitValue(visit, plan, null, place, key);
      run.mismatches++;
      // It ends a sequence even when an earlier pass has reported it.
      run.stops++;
      if (run.isNew(plan.property, place, key)) run.add(wrongType(plan.property), {}, value, place, key, plan.property);
    } else if (plan.element) visitElements(visit, plan, value, place, key);
    else if (plan.cascades && visit.cascades) cascade(visit, plan, value as Data, place, key);
  }
  if (!visit.checks || mismatches !== run.mismatches) return;
  const checks = (value != null && visit.group === Default && plan.quick) || plan.checks;
  if (checks.length) runChecks(visit, checks, value, place, key, plan.property);
}

function visitProperties(visit: Visit, plan: ModelPlan, place: Place): void {
  const object = place.value as Data;
  const { run } = visit;
  const { mismatches } = run;
  const { properties } = plan;
  const isPlainPass = visit.checks && visit.group === Default && !visit.scope;
  for (let index = 0; index < properties.length; index++) {
    const each = properties[index]!;
    const { name, quick } = each;
    const value = each.inherited ? read(object, name) : object[name];
    // Most values are well-typed primitives with plain rules. This loop is where validation spends its time.
    const isPrimitive = each.isString
      ? typeof value === 'string'
      : value != null && typeof value !== 'object' && each.accepts(value);
    if (!isPlainPass || !quick || !isPrimitive) {
      visitValue(visit, each, value, place, name);
      continue;
    }
    const measure = each.isString ? (value as string).length : value;
    const checks = typeof measure === 'number' && measure > each.above && measure < each.below ? each.rest : quick;
    for (let at = 0; at < checks.length; at++) {
      const check = checks[at]!;
      const verdict = check.test!(value as never, run);
      if (verdict === true && !run.reports) continue;
      new WalkedValue(run, value, object, place, name, each.property).record(check, outcomeOf(check, verdict, run));
    }
  }
  if (plan.checks.length && visit.checks && mismatches === run.mismatches) {
    runChecks(visit, plan.checks, object, place.parent, place.key, plan.model);
  }
}

/** Checks an object in one group, unless it is already being checked in that group further up. */
export function visitObject(run: Findings, plan: ModelPlan, value: Data, parent: At, key: Key, group: Group): void {
  for (let above = parent; above; above = above.parent) if (above.value === value && above.group === group) return;
  const depth = (parent?.depth ?? 0) + 1;
  if (depth > MAX_DEPTH) {
    run.mismatches++;
    run.stops++;
    const cause = { ...TOO_DEEP, name: 'tooDeep', attributes: { max: MAX_DEPTH } };
    // Once is enough: each such path is thousands of characters long.
    if (!run.tooDeep) run.add(cause, {}, value, parent, key, plan.model);
    run.tooDeep = true;
    return;
  }
  const { discriminator } = plan.model;
  if (discriminator) plan = modelPlan(selectModel(plan.model, read(value, discriminator)), run.settings.registry);
  const { model } = plan;
  const place = { parent, key, kind: 'nested', depth, model, value, group };
  const whole = { run, group, scope: undefined, holder: value, checks: true, cascades: true };
  if (group !== Default || !model.defaults) return visitProperties(whole, plan, place);
  // A default sequence orders the object's own constraints. Nested objects are still checked in Default.
  run.repeats = true;
  const { mismatches } = run;
  visitProperties({ ...whole, checks: false }, plan, place);
  if (mismatches !== run.mismatches) plan = { ...plan, checks: [] };
  withDefaults(run, model, group, (step, scope) =>
    visitProperties({ ...whole, group: step, scope, cascades: false }, plan, place),
  );
}
