import type { ConstraintOptions, Descriptor } from '../model/constraint.js';
import { jakartaKey, type TextConstraint } from './built-in.js';
import { isEmailAddress } from './email-address.js';
import { alsoMatching, withJsRegexp, type JsRegexp } from './pattern.js';

/** The options of `email`. */
export interface EmailOptions extends ConstraintOptions {
  /** The whole address must also match this. */
  readonly regexp?: RegExp | undefined;
}

/** `@Email`, with a JavaScript regexp if any. */
export const Email: Descriptor<Partial<JsRegexp>, string> = {
  constraint: 'Email',
  attributes: ['regexp', 'jsFlags'],
  messageKey: /* @__PURE__ */ jakartaKey('Email'),
  message: 'must be a well-formed email address',
  checker: (spec) => alsoMatching(isEmailAddress, spec),
};

/** An address as Hibernate Validator reads one: `a@b` and `''` pass. */
export const email = (options?: EmailOptions): TextConstraint => withJsRegexp(Email, options);
