import type { ConstraintOptions, Descriptor } from '../model/constraint.js';
import { hibernateKey, type TextConstraint } from './built-in.js';
import { parseJavaUrl, type UrlParts } from './java-url.js';
import { alsoMatching, withJsRegexp, type JsRegexp } from './pattern.js';

/** Each part that is given must be written exactly so. */
export interface UrlOptions extends ConstraintOptions {
  /** In lower case and without the colon: `'https'`. */
  readonly protocol?: string | undefined;
  readonly host?: string | undefined;
  readonly port?: number | undefined;
  /** The whole URL must also match this. */
  readonly regexp?: RegExp | undefined;
}

/** Checks a URL and the parts that are fixed. */
export function urlChecker({ protocol, host, port }: UrlParts): (text: string) => boolean {
  return (text) => {
    const found = parseJavaUrl(text);
    if (!found) return !text;
    return (
      (!protocol || found.protocol === protocol) &&
      (!host || found.host === host) &&
      (port === -1 || found.port === port)
    );
  };
}

/** `@URL`, with a JavaScript regexp if any. */
export const Url: Descriptor<UrlParts & Partial<JsRegexp>, string> = {
  constraint: 'URL',
  attributes: ['protocol', 'host', 'port', 'regexp', 'jsFlags'],
  defaults: { protocol: '', host: '', port: -1 },
  messageKey: /* @__PURE__ */ hibernateKey('URL'),
  message: 'must be a valid URL',
  checker: (spec) => alsoMatching(urlChecker(spec), spec),
};

/** An absolute URL as Java reads one. `file:` and `mailto:` pass unless `protocol` is given. */
export const url = (options?: UrlOptions): TextConstraint => withJsRegexp(Url, options);
