import type { Constraint } from '../model/constraint.js';
import { Default, DEFAULT_GROUPS, type Group } from '../model/group.js';
import type { Model } from '../model/model.js';
import type { Check } from './compile.js';
import type { Run } from './run.js';

/** Narrows a pass to some of a model's constraints. */
export type Scope = ((constraint: Constraint) => boolean) | undefined;

/** Checks the constraints of exactly one group. */
export type Pass = (group: Group, scope?: Scope) => void;

function runGroup(run: Run, group: Group, pass: Pass): void {
  const { stops } = run;
  if (group.sequence) {
    for (const step of group.sequence) if (run.stops === stops) runGroup(run, step, pass);
  } else {
    pass(group);
    for (const parent of group.extends ?? []) runGroup(run, parent, pass);
  }
}

/** Makes a pass for each group and what it extends, and then for the steps of each sequence until one fails. */
export function runGroups(run: Run, groups: readonly Group[] | undefined, pass: Pass): void {
  if (!groups || groups.length === 0) return pass(Default);
  if (!groups.every?.((group) => group === Default || (group?.extends ?? group?.sequence))) {
    throw new TypeError('groups takes a list of what group() returns, not names: groups: [Create].');
  }
  run.repeats = true;
  for (const group of groups) if (!group.sequence) runGroup(run, group, pass);
  for (const group of groups) if (group.sequence) runGroup(run, group, pass);
}

/** Passes a group to a model's own constraints. `Default` becomes the model's default sequence, if it has one. */
export function withDefaults(run: Run, { defaults }: Model, group: Group, pass: Pass): void {
  if (group !== Default || !defaults) return pass(group);
  // An inherited sequence does not govern the constraints that a submodel adds.
  const { sequence, governs } = defaults;
  if (governs) pass(Default, (constraint) => !governs(constraint));
  runGroups(run, [sequence], (step) => pass(step, governs));
}

/** The group conversions on the way from the root to a property. */
export type Conversions = readonly ReadonlyMap<Group, Group>[];

/** Makes the passes that a validation from the root would make on a property of `model`. */
export function runGroupsAt(
  run: Run,
  groups: readonly Group[] | undefined,
  conversions: Conversions,
  model: Model,
  pass: Pass,
): void {
  const descend = (group: Group, depth: number): void => {
    if (depth === conversions.length) return withDefaults(run, model, group, pass);
    const to = conversions[depth]!.get(group);
    if (to) runGroups(run, [to], (next) => descend(next, depth + 1));
    else descend(group, depth + 1);
  };
  runGroups(run, groups, (group) => descend(group, 0));
}

/** Whether a pass includes a check. */
export const isIn = (check: Check, group: Group, scope: Scope): boolean =>
  (check.groups === DEFAULT_GROUPS ? group === Default : check.groups.includes(group)) &&
  (!scope || scope(check.declared));

/** Those of some checks that any pass of `runGroupsAt` reaches, in their own order. */
export function checksInForce(checks: readonly Check[], run: Run, conversions: Conversions, model: Model): Check[] {
  const reached = new Set<Check>();
  runGroupsAt(run, run.settings.groups, conversions, model, (group, scope) => {
    for (const check of checks) if (isIn(check, group, scope)) reached.add(check);
  });
  return checks.filter((check) => reached.has(check));
}
