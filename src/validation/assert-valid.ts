import type { Model } from '../model/model.js';
import type { Settings } from './settings.js';
import { validate } from './validate.js';
import type { Violation } from './violation.js';

const LISTED = 10;

/** Thrown by `assertValid`, and by a function that `validated` wraps. */
export class ConstraintViolationError extends Error {
  override readonly name = 'ConstraintViolationError';
  readonly violations: readonly Violation[];
  /** For `validated`: whether the caller or the function is at fault. */
  readonly side: 'parameters' | 'returns' | undefined;

  constructor(violations: readonly Violation[], side?: 'parameters' | 'returns') {
    const lines = violations.slice(0, LISTED).map(({ path, message }) => (path ? `${path}: ${message}` : message));
    if (violations.length > LISTED) lines.push(`and ${violations.length - LISTED} more`);
    const start = side ? `Invalid ${side === 'returns' ? 'return value' : side}. ` : '';
    super(start + lines.join(', '));
    this.violations = violations;
    this.side = side;
  }
}

/** Throws a `ConstraintViolationError` unless the object is valid, and narrows its type. */
export function assertValid<T>(model: Model<T>, object: unknown, settings?: Settings): asserts object is T {
  const violations = validate(model, object, settings);
  if (violations.length) throw new ConstraintViolationError(violations);
}
