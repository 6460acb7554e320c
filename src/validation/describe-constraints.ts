import { word, type Site } from '../messages/wording.js';
import type { Attributes, Constraint } from '../model/constraint.js';
import type { Group } from '../model/group.js';
import type { Model } from '../model/model.js';
import { joinPath, requirePath, rootProperty } from '../model/path.js';
import type { Property } from '../model/property.js';
import { checksOf, type Check } from './compile.js';
import { checksInForce, type Conversions } from './group-order.js';
import { Run } from './run.js';
import type { Settings } from './settings.js';

/** One constraint in force, as data. */
export interface ConstraintDescription {
  /** The elements of a collection have `[]`. */
  readonly path: string;
  readonly constraint: string;
  /** With their defaults filled in. */
  readonly attributes: Attributes;
  /** The rule in the settings' locale, to show as a hint. */
  readonly description: string;
  readonly groups: readonly Group[];
  readonly payload: unknown;
  /** Whether it refuses an empty input. */
  readonly required: boolean;
  /** Set on a constraint that only warns. */
  readonly severity?: 'warning';
  /** Whether it has `when`. */
  readonly conditional: boolean;
  readonly async: boolean;
  /** Whether the browser can check all of it. If not, it is left to the server. */
  readonly checkable: boolean;
}

const isCheckable = ({ test, constraint, descriptor }: Check): boolean =>
  !!test && !descriptor?.partial && !(constraint.serverOnly && descriptor === constraint.descriptor);

/** Describes one check as it applies at a site. */
export function describeCheck(check: Check, site: Site, run: Run): ConstraintDescription {
  const { name, attributes, descriptor } = check;
  const hint = descriptor?.description;
  const wording = hint ? { name: '', attributes, key: `bound-form.hints.${name}`, english: hint } : check;
  return {
    path: site.path,
    constraint: name,
    attributes,
    description: word(wording, undefined, site, run),
    groups: check.groups,
    payload: check.declared.payload,
    required: !!descriptor?.required && !check.isWarning,
    ...(check.isWarning && { severity: 'warning' as const }),
    conditional: !!check.when,
    async: check.async,
    checkable: isCheckable(check),
  };
}

/**
 * The constraints that `validate` would check in the settings' groups: those on the property at `path`,
 * or without a path all of them. A recursive model is listed to one level.
 */
export function describeConstraints(root: Model, path?: string, settings: Settings = {}): ConstraintDescription[] {
  const run = new Run(settings);
  const found: ConstraintDescription[] = [];

  const describe = (constraints: readonly Constraint[], site: Site, conversions: Conversions): void => {
    const checks = checksOf(constraints, settings.registry);
    for (const check of checksInForce(checks, run, conversions, site.model!))
      found.push(describeCheck(check, site, run));
  };

  const visit = (property: Property, at: string, open: Model[], conversions: Conversions): void => {
    describe(property.constraints, { path: at, property, model: open.at(-1) ?? root, root }, conversions);
    const model = property.cascade === false ? undefined : property.target?.();
    const inner = property.conversions ? [...conversions, property.conversions] : conversions;
    if (model) describe(model.constraints, { path: at, model, root }, inner);
    if (path !== undefined) return;
    for (const part of [property.key, property.element]) if (part) visit(part, `${at}[]`, open, conversions);
    if (!model || open.includes(model)) return;
    for (const [name, each] of Object.entries(model.properties))
      visit(each, joinPath(at, name), [...open, model], inner);
  };

  let property = rootProperty(root);
  const open: Model[] = [];
  const conversions: Conversions[number][] = [];
  for (const step of requirePath(root, path ?? '')) {
    if (property.target) {
      if (property.cascade === false) return [];
      open.push(property.target());
      if (property.conversions) conversions.push(property.conversions);
    }
    property = step.property;
  }
  visit(property, path ?? '', open, conversions);
  return found;
}
