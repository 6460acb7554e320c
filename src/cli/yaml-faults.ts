import { isPair, isScalar, type Scalar, type YAMLError } from 'yaml';

/** What is wrong with a text, and the offset at which it is. */
export type Fault = readonly [offset: number, cause: string];

export const MAX_DEPTH = 500;
export const TOO_DEEP = `is nested more than ${MAX_DEPTH} levels deep`;

/** Spaces that look like any other, and that YAML takes for letters. They come with text that is copied from a page. */
const ODD = '[\\xa0\\u2000-\\u200a\\u202f\\u3000]';

function oddSpaceIn(text: string, offset: number, pattern: string): Fault | undefined {
  const found = new RegExp(pattern, 'm').exec(text);
  if (!found) return undefined;
  const code = new RegExp(ODD).exec(found[0])![0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  const name = /00A0|2007|202F/.test(code) ? 'a no-break space' : 'a typographic space';
  return [offset + found.index, `${name} (U+${code}) stands where YAML needs an ordinary one. Type it again`];
}

/** A fence in the first column cannot be part of a description. */
export function fenceIn(text: string): Fault | undefined {
  const offset = text.search(/^(```|~~~)/m);
  return offset < 0 ? undefined : [offset, 'a Markdown fence stands here. Remove it, and any text around the document'];
}

/** A parser's error, by its cause where the parser's own words would hide that. */
export function explain({ code, message, pos: [start, end] }: YAMLError, text: string): Fault {
  if (code === 'MULTIPLE_DOCS') return [start, 'a second document starts here'];
  if (code === 'RESOURCE_EXHAUSTION' || /call stack/.test(message)) return [start, TOO_DEEP];
  // The parser may notice only on the line after.
  const from = text.lastIndexOf('\n', Math.max(0, text.lastIndexOf('\n', start) - 1)) + 1;
  const near = text.slice(from, end + `${text.slice(end, end + 200)}\n`.indexOf('\n'));
  return oddSpaceIn(near, from, `^[ -]*(${ODD}|[^\\s:]+:${ODD})`) ?? [start, message];
}

/** An odd space that gives no error, but makes another key, or makes one text of a key and its value. */
export function oddSpaceAt(scalar: Scalar, isKey: boolean, parent: unknown, text: string): Fault | undefined {
  const { type, source = '', range } = scalar;
  if (type !== 'PLAIN' || !range) return undefined;
  const [start] = range;
  if (isKey) return oddSpaceIn(source, start, `^${ODD}|${ODD}$|:${ODD}`);
  const key = isPair(parent) && isScalar(parent.key) ? String(parent.key.value) : '';
  const found = !/^(description|summary|title|example)$/.test(key) && oddSpaceIn(source, start, `^([^\\s:]+:|-)${ODD}`);
  return found && /^[ -]*$/.test(text.slice(text.lastIndexOf('\n', start) + 1, start)) ? found : undefined;
}
