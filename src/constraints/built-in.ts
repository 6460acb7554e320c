import type { AnyDescriptor, Constraint } from '../model/constraint.js';
import type { AppliesTo } from '../model/kind.js';
import { withoutUndefined } from '../model/objects.js';
import { createConstraint } from '../registry/define-constraint.js';

/** A constraint on text. */
export type TextConstraint = Constraint<string, false> & AppliesTo<'string' | 'enum' | 'custom'>;

/** Attributes that may each be left out. */
export type Optional<S> = { readonly [K in keyof S]?: S[K] | undefined };

/** Java's `Integer.MAX_VALUE`, the default of many upper bounds. */
export const maxInt = 2147483647;

/** The bundle key of a standard constraint's message. */
export const jakartaKey = (name: string): string => `jakarta.validation.constraints.${name}.message`;

/** The bundle key of the message of one of Hibernate Validator's own constraints. */
export const hibernateKey = (name: string): string => `org.hibernate.validator.constraints.${name}.message`;

/** Throws when a constraint is misdeclared. `need` completes "<name> needs". */
export function demand(condition: unknown, name: string, need: string): asserts condition {
  if (!condition) throw new TypeError(`${name} needs ${need}.`);
}

/** Throws when an attribute is not one of its choices. */
export function demandOneOf(value: unknown, choices: readonly unknown[], name: string, attribute: string): void {
  demand(choices.includes(value), name, `one of ${choices.join(', ')} as its ${attribute}, not ${String(value)}`);
}

/** Uses a built-in descriptor. An option that is `undefined` counts as left out. */
export function builtIn(descriptor: AnyDescriptor, options: object | undefined): Constraint<unknown, never> {
  const given = withoutUndefined(options);
  // Making a checker now shows a misdeclared constraint at its declaration, not at the first check.
  descriptor.checker({ ...descriptor.defaults, ...given } as never);
  return { ...createConstraint(descriptor.constraint, given, descriptor), builtIn: true };
}
