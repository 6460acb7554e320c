import { isPlain } from '../../model/objects.js';
import { shown } from '../rules-error.js';
import { child, dereference, fail, keyword, members, rootOf, type SchemaFile, type SchemaNode } from './schema-node.js';

/** A name and the schema that has it. */
export type NamedSchema = readonly [name: string, node: SchemaNode];

export const lastKey = (node: SchemaNode): string => String(node.keys.at(-1));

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

function bodySchemas(operation: SchemaNode): SchemaNode[] {
  const body = dereference(child(operation, 'requestBody'));
  const parameters = members(operation, 'parameters', 'a list').map(dereference);
  return [...members(body, 'content', 'an object'), ...parameters.filter((node) => keyword(node, 'in') === 'body')]
    .map((holder) => child(holder, 'schema'))
    .filter((schema) => isPlain(schema.value));
}

/** The request body of each operation, which is where a form's value goes. */
function requestBodies(root: SchemaNode): NamedSchema[] {
  const paths = named(root, 'paths').filter(([path]) => path.startsWith('/'));
  return paths.flatMap(([path, item]) =>
    ['post', 'put', 'patch', 'delete'].flatMap((method) => {
      const operation = child(dereference(item), method);
      const id = keyword(operation, 'operationId');
      const name = `${pascalCase(typeof id === 'string' ? id : `${method} ${path}`)}Request`;
      return bodySchemas(operation)
        .slice(0, 1)
        .map((schema): NamedSchema => [name, schema]);
    }),
  );
}

/** The schemas that a document names, and its request bodies. */
export function schemasOf(file: SchemaFile): { declared: NamedSchema[]; bodies: NamedSchema[] } {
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
      bodies: [],
    };
  }
  if (!/^(2(\.0)?$|3$|3\.[01]\b)/.test(String(keyword(root, key)))) {
    fail(child(root, key), `version ${shown(keyword(root, key))} is unknown; bound-form reads 2.0, 3.0 and 3.1`);
  }
  return { declared, bodies: requestBodies(root) };
}
