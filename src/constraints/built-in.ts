import type { AnyDescriptor, Constraint } from '../model/constraint.js';
import { createConstraint } from '../registry/define-constraint.js';

/** The bundle key of a standard constraint's message. */
export const jakartaKey = (name: string): string => `jakarta.validation.constraints.${name}.message`;

/** Uses a built-in descriptor. */
export function builtIn(descriptor: AnyDescriptor, options: object | undefined): Constraint<unknown, never> {
  return createConstraint(descriptor.constraint, options, descriptor);
}
