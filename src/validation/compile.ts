import { INVALID } from '../messages/form-texts.js';
import type { Wording } from '../messages/wording.js';
import type { AnyDescriptor, Checker, Constraint } from '../model/constraint.js';
import { DEFAULT_GROUPS, type Group } from '../model/group.js';
import { withoutUndefined, type Data } from '../model/objects.js';
import { countRegistrations, defaultRegistry, descriptorOf, type Registry } from '../registry/registry.js';
import { warnLeftToServer } from './left-to-server.js';
import { withoutRepeats } from './repeated-checks.js';

/** A constraint joined with its descriptor, ready to run. */
export interface Check extends Wording {
  /** As it was declared. For a part of a composed constraint, that is the whole. */
  readonly declared: Constraint;
  readonly constraint: Constraint;
  readonly descriptor: AnyDescriptor | undefined;
  readonly groups: readonly Group[];
  readonly when: ((object: never) => unknown) | undefined;
  /** Missing when the constraint is left to the server. */
  readonly test: Checker<never> | undefined;
  readonly checksNull: boolean;
  readonly async: boolean;
  /** Whether a form only shows it. Nothing else runs it. */
  readonly isWarning: boolean;
  /** Whether its verdict depends only on the value and the clock. */
  readonly isPure: boolean;
  /** The message, where it is the same for every violation. */
  fixedMessage: string | undefined;
}

/** For a constraint by name, only its registered checker can tell that `severity` is an attribute of its own. */
const isWarning = (constraint: Constraint, registry: Registry | undefined): boolean =>
  constraint.severity === 'warning' &&
  !(
    constraint.attributes['severity'] === 'warning' &&
    descriptorOf(constraint, registry)?.attributes?.includes('severity')
  );

function compile(constraint: Constraint, declared: Constraint, registry: Registry | undefined): Check[] {
  const { name, message, descriptor: carried } = constraint;
  let descriptor = descriptorOf(constraint, registry);
  const attributes: Data = {
    ...carried?.defaults,
    ...descriptor?.defaults,
    ...withoutUndefined(constraint.attributes),
  };
  const spec: Data = {};
  for (const key of descriptor?.attributes ?? []) spec[key] = attributes[key];
  let test = descriptor?.checker(spec as never);
  const parts = constraint.parts?.flatMap((part) => compile(part, declared, registry));
  if (process.env.NODE_ENV !== 'production') {
    if (descriptor && typeof test !== 'function') {
      throw new TypeError(`The checker of ${name} must return a function: checker: (spec) => (value) => boolean.`);
    }
    if (constraint.serverOnly ? descriptor === carried : !test && !parts) warnLeftToServer(constraint);
  }
  if (test && declared.adapt) [descriptor, test] = declared.adapt(descriptor!, test);
  if (parts && constraint.merge) [descriptor, test] = constraint.merge([...parts, { constraint, descriptor, test }]);
  const check: Check = {
    name,
    attributes,
    message,
    key: descriptor?.messageKey ?? carried?.messageKey ?? `bound-form.constraints.${name}.message`,
    english: descriptor?.message ?? carried?.message ?? `{${INVALID.key}}`,
    declared,
    constraint,
    descriptor,
    groups: declared.groups?.length ? declared.groups : DEFAULT_GROUPS,
    when: declared.when,
    test,
    checksNull: !!descriptor?.checksNull,
    async: !!descriptor?.async,
    isWarning: isWarning(declared, registry) || isWarning(constraint, registry),
    isPure: !!constraint.builtIn && descriptor === carried && !descriptor?.async && !declared.when,
    fixedMessage: undefined,
  };
  if (!parts || constraint.merge) return [check];
  return test || constraint.serverOnly ? [...parts, check] : parts;
}

const caches = /* @__PURE__ */ new WeakMap<object, { registrations: number; compiled: WeakMap<object, unknown> }>();

/** Where compiled things are kept for a registry. Any registration empties it. */
export function cacheOf(given: Registry | undefined): WeakMap<object, unknown> {
  const registry = given ?? defaultRegistry;
  const registrations = countRegistrations();
  let cache = caches.get(registry);
  if (cache?.registrations !== registrations)
    caches.set(registry, (cache = { registrations, compiled: new WeakMap() }));
  return cache.compiled;
}

/** The checks of a property's or a model's constraints. */
export function checksOf(constraints: readonly Constraint[], registry: Registry | undefined): readonly Check[] {
  if (!constraints.length) return constraints as [];
  const cache = cacheOf(registry);
  let checks = cache.get(constraints) as Check[] | undefined;
  if (!checks)
    cache.set(constraints, (checks = withoutRepeats(constraints.flatMap((one) => compile(one, one, registry)))));
  return checks;
}
