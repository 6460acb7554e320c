import type { ConstraintOptions, Descriptor } from '../model/constraint.js';
import { builtIn, jakartaKey, type TextConstraint } from './built-in.js';
import { isEmailAddress } from './email-address.js';
import { jsRegexp, matchesWhole, type JsRegexp } from './pattern.js';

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
  checker(spec) {
    const matches = spec.regexp && matchesWhole(spec as JsRegexp);
    return matches ? (text) => isEmailAddress(text) && matches(text) : isEmailAddress;
  },
};

/** An address as Hibernate Validator reads one: `a@b` and `''` pass. */
export const email = (options?: EmailOptions): TextConstraint =>
  builtIn(Email, { ...options, ...(options?.regexp && jsRegexp('Email', options.regexp)) });
