import { isPlain } from '../../model/objects.js';
import { shown } from '../rules-error.js';
import { dereference } from './references.js';
import { child, fail, keyword, lastKey, members, rootOf, type SchemaFile, type SchemaNode } from './schema-node.js';

/** A name and the schema that has it. */
export type NamedSchema = readonly [name: string, node: SchemaNode];

const named = (holder: SchemaNode, name: string): NamedSchema[] =>
  members(holder, name, 'an object').map((node) => [lastKey(node), node]);

/** `list pets` and `/pets/{id}` become `ListPets` and `PetsId`. */
function pascalCase(text: string): string {
  return (text.match(/[\p{L}\p{N}]+/gu) ?? []).map((word) => word[0]!.toUpperCase() + word.slice(1)).join('');
}

/** The name of a schema that is a whole file. */
export function rootName(root: SchemaNode): string {
  const title = keyword(root, 'title');
  return pascalCase(typeof title === 'string' ? title : '') || pascalCase(root.file.name ?? '') || 'Root';
}

/** JSON comes first, then what a form posts, then the rest. */
function rankOf(mediaType: string): number {
  const rank = [/[/+]json\b/i, /form-(data|urlencoded)/i, /\*/].findIndex((pattern) => pattern.test(mediaType));
  return rank < 0 ? 3 : rank;
}

/** The schemas of an operation's request body, the likeliest for a form first. */
export function bodySchemas(operation: SchemaNode): SchemaNode[] {
  const content = named(dereference(child(operation, 'requestBody')), 'content')
    .sort(([a], [b]) => rankOf(a) - rankOf(b))
    .map(([, mediaType]) => dereference(mediaType));
  const parameters = members(operation, 'parameters', 'a list').map(dereference);
  return [...content, ...parameters.filter((node) => keyword(node, 'in') === 'body')]
    .map((holder) => child(holder, 'schema'))
    .filter((schema) => isPlain(schema.value));
}

/** The operations of a path that may have a request body, by the name of the body's model. */
export function operationsOf(item: SchemaNode): NamedSchema[] {
  const own = dereference(item);
  const standard = ['post', 'put', 'patch', 'delete', 'query'].map((method) => child(own, method));
  return [...standard, ...members(own, 'additionalOperations', 'an object')].map((operation) => {
    const id = keyword(operation, 'operationId');
    const words = typeof id === 'string' ? id : `${lastKey(operation).toLowerCase()} ${lastKey(item)}`;
    return [`${pascalCase(words)}Request`, operation];
  });
}

/** The schemas that a document names, and its paths. */
export function schemasOf(file: SchemaFile): { declared: NamedSchema[]; paths: SchemaNode[] } {
  const root = rootOf(file);
  if (!isPlain(root.value)) fail(root, `must be a parsed OpenAPI document or JSON Schema, not ${shown(root.value)}`);
  const key = ['openapi', 'swagger'].find((name) => keyword(root, name) !== undefined);
  const declared = [
    ...named(child(root, 'components'), 'schemas'),
    ...named(root, 'definitions'),
    ...named(root, '$defs'),
  ];
  if (!key) {
    const name = rootName(root);
    return {
      declared: [[declared.some(([taken]) => taken === name) ? `${name}Root` : name, root], ...declared],
      paths: [],
    };
  }
  if (!/^(2(\.0)?$|3$|3\.[012]\b)/.test(String(keyword(root, key)))) {
    fail(child(root, key), `version ${shown(keyword(root, key))} is unknown; bound-form reads 2.0 and 3.0 to 3.2`);
  }
  return { declared, paths: members(root, 'paths', 'an object').filter((item) => lastKey(item).startsWith('/')) };
}
