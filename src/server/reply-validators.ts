// What a server sends when it passes on the result of zod or Valibot as it is.
import type { Model } from '../model/model.js';
import { isObject, read, type Data } from '../model/objects.js';
import { hasOnly, isText, isTextList, MAX_REPLY_DEPTH, type Finding } from './reply-entry.js';
import { hasField, splitPath } from './reply-path.js';

const entriesOf = (node: unknown): [string, unknown][] => (isObject(node) ? Object.entries(node) : []);

const findingsAt = (keys: readonly string[], texts: unknown): Finding[] =>
  (Array.isArray(texts) ? texts.filter(isText) : []).map((message) => ({ keys, message }));

/** zod's `treeifyError`: `{ errors, properties: { name: { errors } }, items: [...] }`. */
function readZodTree(tree: Data): Finding[] | undefined {
  if (!Array.isArray(tree['errors']) || !tree['errors'].every(isText)) return undefined;
  const branches = (node: unknown) => [...entriesOf(read(node, 'properties')), ...entriesOf(read(node, 'items'))];
  if (!branches(tree).some(([, branch]) => Array.isArray(read(branch, 'errors')))) return undefined;

  const seen = new Set<unknown>();
  function visit(node: unknown, keys: readonly string[]): Finding[] {
    if (seen.has(node) || keys.length > MAX_REPLY_DEPTH) return [];
    seen.add(node);
    const inner = branches(node).flatMap(([key, branch]) => visit(branch, [...keys, key]));
    return [...findingsAt(keys, read(node, 'errors')), ...inner];
  }
  return visit(tree, []);
}

/** Valibot's `flatten`: `{ root, nested: { 'lines.0.sku': texts }, other }`. */
function readValibotFlat(flat: Data, model: Model | undefined): Finding[] | undefined {
  const { root, nested, other } = flat;
  if (!hasOnly(flat, /^(root|nested|other)$/) || Object.keys(flat).some((key) => hasField([key], model)))
    return undefined;
  const byPath = entriesOf(nested);
  if (Array.isArray(nested) || !(byPath.length || isTextList(root ?? other))) return undefined;
  if (!byPath.every(([, texts]) => isTextList(texts))) return undefined;
  const fields = byPath.flatMap(([path, texts]) => findingsAt(splitPath(path), texts));
  return [...findingsAt([], root), ...fields, ...findingsAt([], other)];
}

/** The messages of such a result, or `undefined` when the object is none. */
export function readValidatorResult(node: Data, model: Model | undefined): Finding[] | undefined {
  return readZodTree(node) ?? readValibotFlat(node, model);
}

/** The issues in the `message` of a zod error, which is itself JSON. */
export function issuesIn(text: string): unknown[] | undefined {
  if (!/^\s*\[\s*\{/.test(text)) return undefined;
  try {
    const issues = JSON.parse(text) as unknown[];
    return issues.every((issue) => isText(read(issue, 'message'))) ? issues : undefined;
  } catch {
    return undefined;
  }
}
