import { isObject, isPlain, read, type Data, type Key } from '../../model/objects.js';
import { shown } from '../rules-error.js';
import type { RuleSource } from '../rules-format.js';

/** A parsed document. The command adds what only a file on disk has. */
export interface SchemaFile {
  readonly root: unknown;
  /** Names a schema that is the whole document and has no title. */
  readonly name?: string;
  readonly locate?: (keys: readonly Key[]) => RuleSource;
  /** Reads the file that a relative `$ref` names. */
  readonly open?: (path: string) => SchemaFile;
}

/** A value in a document, and the way to it. */
export interface SchemaNode {
  readonly value: unknown;
  readonly file: SchemaFile;
  readonly keys: readonly Key[];
}

export const rootOf = (file: SchemaFile): SchemaNode => ({ value: file.root, file, keys: [] });

export function child(node: SchemaNode, ...keys: Key[]): SchemaNode {
  return { value: keys.reduce(read, node.value), file: node.file, keys: [...node.keys, ...keys] };
}

/** One keyword of a schema. */
export const keyword = (node: SchemaNode, name: string): unknown => read(node.value, name);

export function fail(node: SchemaNode, cause: string): never {
  const source = node.file.locate?.(node.keys);
  const pointer = ['#', ...node.keys.slice(0, 20)].join('/');
  throw new Error(`${source ? `${source.file}:${source.line}: ` : ''}${pointer}: ${cause}`);
}

/** The members of a keyword that holds a list, or an object. */
export function members(node: SchemaNode, name: string, holds: 'a list' | 'an object'): SchemaNode[] {
  const holder = child(node, name);
  if (holder.value == null) return [];
  if (holds === 'a list' ? !Array.isArray(holder.value) : !isPlain(holder.value)) {
    fail(holder, `must be ${holds}, not ${shown(holder.value)}`);
  }
  return Object.keys(holder.value).map((key) => child(holder, key));
}

const identifiers = /* @__PURE__ */ new WeakMap<SchemaFile, Map<string, SchemaNode>>();

/** The schemas of a document by `$id`, and by `#` and `$anchor`. */
function identified(file: SchemaFile): Map<string, SchemaNode> {
  let found = identifiers.get(file);
  if (found) return found;
  identifiers.set(file, (found = new Map()));
  const seen = new Set<unknown>([file.root]);
  const queue = [rootOf(file)];
  for (const node of queue) {
    const { $id, $anchor } = node.value as Data;
    if (typeof $id === 'string') found.set($id.replace(/#$/, ''), node);
    if (typeof $anchor === 'string') found.set(`#${$anchor}`, node);
    for (const [key, value] of Object.entries(node.value as Data)) {
      if (isObject(value) && !seen.has(value) && seen.add(value)) queue.push(child(node, key));
    }
  }
  return found;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // Generators leave a `%` in a name as it is.
    return text;
  }
}

function documentOf(at: SchemaNode, address: string): SchemaNode {
  if (!address) return rootOf(at.file);
  const embedded = identified(at.file).get(address);
  if (embedded) return embedded;
  if (/^([a-z][\w+.-]*:|[/\\])/i.test(decoded(address))) {
    fail(at, `${shown(at.value)} is remote, and is not fetched. Save it, and refer to it by a relative path`);
  }
  if (!at.file.open) fail(at, `${shown(at.value)} is in another file. Bundle the files, or use bound-form generate`);
  try {
    return rootOf(at.file.open(decoded(address)));
  } catch (error) {
    return fail(at, (error as Error).message);
  }
}

/** What the reference at `at`, such as the text of a `$ref`, points to. */
export function follow(at: SchemaNode): SchemaNode {
  if (typeof at.value !== 'string') fail(at, `must be text, not ${shown(at.value)}`);
  const [address = '', fragment = ''] = at.value.split('#');
  const document = documentOf(at, address);
  const steps = decoded(fragment).split('/').slice(1);
  const target = /^[^/]/.test(fragment)
    ? identified(document.file).get(`#${fragment}`)
    : child(document, ...steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~')));
  return target?.value === undefined ? fail(at, `${shown(at.value)} points to nothing`) : target;
}

/** Follows `$ref` until it reaches something else. */
export function dereference(node: SchemaNode): SchemaNode {
  const seen = new Set<unknown>();
  let at = node;
  while (keyword(at, '$ref') !== undefined) {
    if (seen.has(at.value)) fail(child(node, '$ref'), 'leads round in a cycle, and never to a schema');
    seen.add(at.value);
    at = follow(child(at, '$ref'));
  }
  return at;
}
