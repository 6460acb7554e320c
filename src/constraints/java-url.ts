import { isIpv6 } from './ipv6.js';
import { toAsciiDigits } from './java-digits.js';
import { maxInt } from './built-in.js';

/** What `java.net.URL` gives: the protocol in lower case, the host as written, and -1 for no port. */
export interface UrlParts {
  readonly protocol: string;
  readonly host: string;
  readonly port: number;
}

// Java refuses a protocol that it has no handler for.
const outline = /^(https?|ftp|file|jar|mailto|jrt|jmod):(?=[^#])(\/\/([^/?#]*))?([^?#]*)([^#]*)(#[^]*)?$/i;
const illegal = /[\p{Cc}\p{Z}"<>\\^`{|}]|%(?![\da-fA-F]{2})/u;
// These become one of `/?#:@` when a host is normalised.
const disguisedDelimiter =
  /[\u2047-\u2049\u2100\u2101\u2105\u2106\u2a74\ufe55\ufe56\ufe5f\ufe6b\uff03\uff0f\uff1a\uff1f\uff20]/;
const ipv6Authority = /^([^@[\]]*@)?(\[([^%\]]*)(?:%[\w.]+)?\])(?::(\d*))?$/;

function isIpv6Host(text: string): boolean {
  const split = text.lastIndexOf(':') + 1;
  const bytes = text.slice(split).split('.', 5);
  const endsInIpv4 = bytes.length === 4 && bytes.every((byte) => /^\d+$/.test(byte) && Number(byte) < 256);
  return isIpv6(endsInIpv4 ? `${text.slice(0, split)}0:0` : text);
}

function readAuthority(authority: string): [host: string, port: string] | undefined {
  const [, user = '', host, address, port = ''] = ipv6Authority.exec(authority) ?? [];
  if (host) return !illegal.test(user) && isIpv6Host(address!) ? [host, port] : undefined;
  if (illegal.test(authority) || /[[\]]/.test(authority)) return undefined;
  const at = authority.indexOf('@');
  if (at !== authority.lastIndexOf('@')) return ['', ''];
  const colon = authority.indexOf(':', at + 1);
  return colon < 0 ? [authority.slice(at + 1), ''] : [authority.slice(at + 1, colon), authority.slice(colon + 1)];
}

/** Reads text as `new URI(text).toURL()` does, which is far from how a browser reads a URL. */
export function parseJavaUrl(text: string): UrlParts | undefined {
  const [, scheme, slashes, authority = '', path = '', query = '', fragment = ''] = outline.exec(text) ?? [];
  const rest = path + query + fragment;
  if (!scheme || illegal.test(rest) || (slashes && !authority && !rest) || /^\/.*[[\]]/.test(path)) return undefined;
  if (fragment.includes('#', 1)) return undefined;
  const server = readAuthority(authority);
  if (!server) return undefined;

  const protocol = scheme.toLowerCase();
  if (protocol === 'jar') {
    const archive = path + query;
    const end = archive.lastIndexOf('!/');
    const valid = !slashes && end > 0 && !/^jar:/i.test(archive) && outline.test(archive.slice(0, end + 1));
    if (!valid) return undefined;
  }
  if (protocol === 'jar' || protocol === 'mailto') return { protocol, host: '', port: -1 };
  if (disguisedDelimiter.test(server[0])) return undefined;
  const digits = toAsciiDigits(server[1]) || '-1';
  const port = /^[+-]?\d+$/.test(digits) ? Number(digits) : NaN;
  return port >= -1 && port <= maxInt ? { protocol, host: server[0], port } : undefined;
}
