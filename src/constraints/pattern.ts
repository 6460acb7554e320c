import type { ConstraintOptions, Descriptor } from '../model/constraint.js';
import { builtIn, demand, jakartaKey, type TextConstraint } from './built-in.js';

/** A JavaScript regexp as attributes. `jsFlags`, even when empty, is what tells it from one in Java's syntax. */
export interface JsRegexp {
  readonly regexp: string;
  readonly jsFlags: string;
}

/** Takes a regexp apart into plain data. */
export function jsRegexp(name: string, regexp: RegExp): JsRegexp {
  demand(regexp?.source, name, 'a RegExp');
  return { regexp: regexp.source, jsFlags: regexp.flags };
}

/** Tests whether the regexp matches all of a text. */
export function matchesWhole({ regexp, jsFlags }: JsRegexp): (text: string) => boolean {
  // With `m`, `^` and `$` would be content with one line. `g` and `y` would carry state from call to call.
  const source = jsFlags.includes('m') ? `(?<![^])(?:${regexp})(?![^])` : `^(?:${regexp})$`;
  const whole = new RegExp(source, jsFlags.replace(/[gy]/g, ''));
  return (text) => whole.test(text);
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
  builtIn(Pattern, { ...options, ...jsRegexp('Pattern', regexp) });
