import { isObject, read, type Data } from '../../model/objects.js';
import { shown } from '../rules-error.js';
import { child, fail, keyword, lastKey, rootOf, type SchemaFile, type SchemaNode } from './schema-node.js';

/** The address of a document that states none. Nothing is ever fetched from an address. */
const UNNAMED = 'document:/unnamed/';

/** Keywords that hold data, in which an `$id` means nothing, and those whose members may have any name. */
const DATA = /^(enum|const|default|examples?)$/;
const NAMING = /^(properties|patternProperties|dependentSchemas|\$defs|definitions|schemas|responses)$/;

function resolved(address: unknown, base: string): string {
  return typeof address === 'string' && URL.canParse(address, base) ? new URL(address, base).href.split('#')[0]! : base;
}

/** The address that the references in a value start from: that of the nearest `$id`. */
function baseOf({ file, keys }: SchemaNode): string {
  let value = file.root;
  let base = resolved(read(value, '$id') ?? read(value, '$self'), UNNAMED);
  for (const key of keys) base = resolved(read((value = read(value, key)), '$id'), base);
  return base;
}

const indexes = /* @__PURE__ */ new WeakMap<SchemaFile, Map<string, SchemaNode>>();

/** The schemas of a document by address, by address and anchor, and by `#` and anchor alone. */
function indexOf(file: SchemaFile): Map<string, SchemaNode> {
  let found = indexes.get(file);
  if (found) return found;
  indexes.set(file, (found = new Map()));
  const seen = new Set<unknown>([file.root]);
  const queue: [node: SchemaNode, base: string][] = [[rootOf(file), baseOf(rootOf(file))]];
  for (const [node, base] of queue) {
    const { $id, $anchor = /^#(.+)/.exec(typeof $id === 'string' ? $id : '')?.[1] } = node.value as Data;
    const addresses = [base, ...(typeof $anchor === 'string' ? [`${base}#${$anchor}`, `#${$anchor}`] : [])];
    for (const address of addresses) if (!found.has(address)) found.set(address, node);
    for (const [key, value] of Object.entries(node.value as Data)) {
      if (!isObject(value) || seen.has(value) || (DATA.test(key) && !NAMING.test(lastKey(node)))) continue;
      seen.add(value);
      queue.push([child(node, key), resolved(value['$id'], base)]);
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
  const base = baseOf(at);
  if (!address && base === UNNAMED) return rootOf(at.file);
  const embedded = (!address || URL.canParse(address, base)) && indexOf(at.file).get(resolved(address, base));
  if (embedded) return embedded;
  if (!address) return rootOf(at.file);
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

function targetsIn(document: SchemaNode, fragment: string, isLocal: boolean): (SchemaNode | undefined)[] {
  if (/^[^/]/.test(fragment))
    return [baseOf(document), ''].map((at) => indexOf(document.file).get(`${at}#${fragment}`));
  const steps = decoded(fragment).split('/').slice(1);
  const keys = steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  // Bundlers leave an `$id` in place while they point its references at the whole document.
  return [document, ...(isLocal ? [rootOf(document.file)] : [])].map((start) => child(start, ...keys));
}

/** What the reference at `at`, such as the text of a `$ref`, points to. */
export function follow(at: SchemaNode): SchemaNode {
  if (typeof at.value !== 'string') fail(at, `must be text, not ${shown(at.value)}`);
  const [address = '', fragment = ''] = at.value.split('#');
  const target = targetsIn(documentOf(at, address), fragment, !address).find((node) => node?.value !== undefined);
  return target ?? fail(at, `${shown(at.value)} points to nothing`);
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

const ANNOTATION = /^(\$comment|title|summary|description|deprecated|default|examples?|readOnly|writeOnly|x-.*)$/;

/** Whether a schema has no keywords but these, beside those that only describe it. */
export const saysOnly = (node: SchemaNode, ...names: string[]): boolean =>
  Object.keys(node.value ?? {}).every((key) => names.includes(key) || ANNOTATION.test(key));

/** The schema for which a mere reference stands. One with rules beside its `$ref` is a schema of its own. */
export function meantBy(node: SchemaNode): SchemaNode {
  const end = dereference(node);
  let at = node;
  while (at.value !== end.value && saysOnly(at, '$ref')) at = follow(child(at, '$ref'));
  return at;
}
