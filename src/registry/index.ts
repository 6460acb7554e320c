export { check, type CheckOptions } from './check.js';
export { compose, type ComposeOptions } from './compose.js';
export { constraint, defineConstraint, type ConstraintFactory } from './define-constraint.js';
export { createRegistry, defaultRegistry, type Registry } from './registry.js';
