import type { AnyDescriptor, Constraint, ConstraintOptions, Descriptor } from '../model/constraint.js';
import { builtIn, type Optional, type TextConstraint } from './built-in.js';
import { Email } from './email.js';
import { isEmailAddress } from './email-address.js';
import { isEncodableDomain } from './idn.js';
import { isIpv6 } from './ipv6.js';
import { javaMatcher, type JavaFlag, type JavaRegexp } from './java-regexp/java-regexp.js';
import type { UrlParts } from './java-url.js';
import { Pattern } from './pattern.js';
import { Url, urlChecker } from './url.js';

/** The options of `javaPattern`. */
export interface JavaPatternOptions extends ConstraintOptions {
  readonly flags?: readonly JavaFlag[] | undefined;
}

/** The options of `javaEmail`. */
export interface JavaEmailOptions extends JavaPatternOptions {
  /** The whole text must also match this regexp, in Java's syntax. */
  readonly regexp?: string | undefined;
}

/** The options of `javaUrl`. */
export type JavaUrlOptions = JavaEmailOptions & Optional<UrlParts>;

type TextTest = (text: string) => boolean;

/** The twin of a descriptor that reads its regexp in Java's syntax, and checks `also` first. */
function inJavaSyntax<S>(twin: AnyDescriptor, also: (spec: S) => TextTest): Descriptor<S & JavaRegexp, string> {
  return {
    ...twin,
    attributes: twin.attributes!.map((name) => (name === 'jsFlags' ? 'flags' : name)) as never,
    defaults: { ...twin.defaults, regexp: '.*', flags: [] } as never,
    checker(spec) {
      const isValid = also(spec);
      // Hibernate Validator skips the default regexp of `@Email`, so an address may hold U+0085.
      if (twin === Email && spec.regexp === '.*' && !spec.flags.length) return isValid;
      const { test } = javaMatcher(twin.constraint, spec);
      return (text) => isValid(text) && test(text);
    },
  };
}

function withJavaRegexp(descriptor: AnyDescriptor, options: JavaEmailOptions): Constraint<unknown, never> {
  const made = builtIn(descriptor, options);
  const { serverOnly } = javaMatcher(made.name, { regexp: options.regexp ?? '', flags: options.flags ?? [] });
  return serverOnly ? { ...made, serverOnly } : made;
}

const linkLocal = /^fe80:(?::[\da-f]{0,4}){0,4}%[\da-z]+$/i;
const endsInIpv4 = /^(?:::(?:ffff(?::0{1,4})?:)?|(?:[\da-f]{1,4}:){1,4}:)(?:(?:25[0-5]|2[0-4]\d|1?\d?\d)(?:\.|$)){4}$/i;

function isExactEmailAddress(text: string): boolean {
  if (!text) return true;
  const domain = text.slice(text.lastIndexOf('@') + 1);
  if (!isEncodableDomain(domain) || !isEmailAddress(text)) return false;
  const literal = /^\[IPv6:(.*)\]$/i.exec(domain)?.[1];
  return !literal || isIpv6(literal) || linkLocal.test(literal) || (endsInIpv4.test(literal) && !literal.endsWith('.'));
}

const JavaPattern = /* @__PURE__ */ inJavaSyntax(Pattern, () => () => true);
const JavaEmail = /* @__PURE__ */ inJavaSyntax(Email, () => isExactEmailAddress);
const JavaUrl = /* @__PURE__ */ inJavaSyntax(Url, urlChecker);

/** `@Pattern` as Java reads it. A regexp that cannot be matched exactly passes, and is marked `serverOnly`. */
export function javaPattern(regexp: string, options?: JavaPatternOptions): TextConstraint {
  // `null` is refused where `undefined` would take the default.
  return withJavaRegexp(JavaPattern, { ...options, regexp: regexp ?? null });
}

/** `email` with a regexp in Java's syntax, and with all of Java's checks on international domains and IPv6. */
export const javaEmail = (options: JavaEmailOptions = {}): TextConstraint => withJavaRegexp(JavaEmail, options);

/** `url` with a regexp in Java's syntax. */
export const javaUrl = (options: JavaUrlOptions = {}): TextConstraint => withJavaRegexp(JavaUrl, options);
