import type { AnyDescriptor, ConstraintOptions, Descriptor } from '../model/constraint.js';
import { builtIn, demand, jakartaKey, type TextConstraint } from './built-in.js';

/** A JavaScript regexp as attributes. `jsFlags`, even when empty, is what tells it from one in Java's syntax. */
export interface JsRegexp {
  readonly regexp: string;
  readonly jsFlags: string;
}

type TextTest = (text: string) => boolean;

function matchesWhole({ regexp, jsFlags }: JsRegexp): TextTest {
  // With `m`, `^` and `$` would be content with one line. `g` and `y` would carry state from call to call.
  const source = jsFlags.includes('m') ? `(?<![^])(?:${regexp})(?![^])` : `^(?:${regexp})$`;
  const whole = new RegExp(source, jsFlags.replace(/[gy]/g, ''));
  return (text) => whole.test(text);
}

/** Adds the regexp in `spec`, if there is one, to a test. */
export function alsoMatching(test: TextTest, spec: Partial<JsRegexp>): TextTest {
  const matches = spec.regexp && matchesWhole(spec as JsRegexp);
  return matches ? (text) => test(text) && matches(text) : test;
}

/** Uses a descriptor, with the `regexp` among the options taken apart into plain data. */
export function withJsRegexp(descriptor: AnyDescriptor, options?: { regexp?: RegExp | undefined }): TextConstraint {
  const regexp = options?.regexp;
  if (process.env.NODE_ENV !== 'production')
    demand(regexp === undefined || regexp?.source, descriptor.constraint, 'a RegExp');
  return builtIn(descriptor, { ...options, regexp: regexp?.source, jsFlags: regexp?.flags });
}

/** `@Pattern` with a JavaScript regexp. */
export const Pattern: Descriptor<JsRegexp, string> = {
  constraint: 'Pattern',
  attributes: ['regexp', 'jsFlags'],
  messageKey: /* @__PURE__ */ jakartaKey('Pattern'),
  message: 'must match "{regexp}"',
  checker: matchesWhole,
};

/** The whole text must match, with or without `^` and `$`. For a regexp in Java's syntax, use `javaPattern`. */
export const pattern = (regexp: RegExp, options?: ConstraintOptions): TextConstraint =>
  withJsRegexp(Pattern, { ...options, regexp: regexp ?? null });
