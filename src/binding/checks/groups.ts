import { shallowEqual } from '../../model/equal.js';
import type { Group } from '../../model/group.js';
import { countRegistrations } from '../../registry/registry.js';
import type { Conversions } from '../../validation/group-order.js';
import type { SubmitOptions } from '../bound-form.js';
import { logThrown } from '../log.js';
import { NONE, type Form, type Node } from '../state.js';
import { markAllStale, markStale } from '../tree/marks.js';
import { draftOf } from '../values/draft.js';

/** The group conversions down to the properties of an object. */
export function conversionsOf(node: Node | undefined): Conversions {
  if (!node) return NONE;
  const { target, conversions } = node.property;
  return target && conversions ? [...conversionsOf(node.parent), conversions] : conversionsOf(node.parent);
}

function askForGroups(form: Form): readonly Group[] | undefined {
  const { checks } = form;
  const given = checks.submit?.groups ?? form.operations.options.groups;
  checks.areGroupsUnknown = false;
  if (typeof given !== 'function') return given;
  try {
    return given(draftOf(form.root) as object, { submitter: checks.submit?.submitter ?? null });
  } catch (error) {
    logThrown(form, 'The groups function', error);
    checks.areGroupsUnknown = true;
    return checks.groups;
  }
}

/** Finds the groups in force. When they are others than before, everything is checked again and it returns `true`. */
export function pickGroups(form: Form): boolean {
  const wereUnknown = !!form.checks.areGroupsUnknown;
  const groups = askForGroups(form);
  if (shallowEqual(groups, form.checks.groups) && wereUnknown === form.checks.areGroupsUnknown) return false;
  form.checks.groups = groups;
  markAllStale(form.root);
  return true;
}

/** Sets the groups of a step, whose errors show beside the form's own. */
export function setStepGroups({ checks, root }: Form, groups: readonly Group[] | undefined): void {
  if (groups ?? checks.stepGroups) markAllStale(root);
  checks.stepGroups = groups;
}

/** Lets a submit have its say on the groups, until `leaveSubmitGroups`. */
export function enterSubmitGroups({ checks, root }: Form, submit: SubmitOptions): void {
  checks.submit = submit;
  markStale(root);
}

/** Goes back to the form's own groups. What a refused submit found in others goes on showing. */
export function leaveSubmitGroups(form: Form, isRefused: boolean): void {
  const { groups, submit } = form.checks;
  if (!submit) return;
  form.checks.submit = undefined;
  if (pickGroups(form) && isRefused) setStepGroups(form, groups ?? NONE);
}

/** Has everything checked again if a checker was registered since the last call. */
export function followRegistrations({ checks, root }: Form): void {
  if (checks.registrations !== countRegistrations()) markAllStale(root);
  checks.registrations = countRegistrations();
}
