export { assertValid, ConstraintViolationError } from './assert-valid.js';
export { describeConstraints, type ConstraintDescription } from './describe-constraints.js';
export type { Settings } from './settings.js';
export { schema, toStandardSchema, type StandardSchema } from './standard-schema.js';
export { validateAsync, validatePropertyAsync, validateValueAsync } from './validate-async.js';
export { validate, validateProperty, validateValue } from './validate.js';
export { validated, type Contract } from './validated.js';
export type { Violation } from './violation.js';
