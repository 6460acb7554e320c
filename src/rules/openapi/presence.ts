import { dereference } from './references.js';
import { keyword, members, textOf, type SchemaNode } from './schema-node.js';
import { CHOICE_KEYWORDS, included, partsOf } from './schema-parts.js';
import { statedTypes, statedValues } from './stated-values.js';

/** The names in `required`. Draft 3, and many a hand-written document, has `required: true` on a property instead. */
export function requiredNames(part: SchemaNode): string[] {
  return typeof keyword(part, 'required') === 'boolean' ? [] : members(part, 'required', 'a list').map(textOf);
}

const namesNull = (part: SchemaNode): boolean =>
  keyword(part, 'nullable') === true ||
  keyword(part, 'x-nullable') === true ||
  statedTypes(part).includes('null') ||
  !!statedValues(part)?.some(({ value }) => value === null);

const offersNull = (part: SchemaNode): boolean =>
  namesNull(part) ||
  CHOICE_KEYWORDS.some((name) => members(part, name, 'a list').some((branch) => namesNull(dereference(branch))));

const isTyped = (part: SchemaNode): boolean => statedTypes(part).length > 0 || !!statedValues(part);

/** Whether one declaration allows `null`, if it says. */
function allowsNull(node: SchemaNode): boolean | undefined {
  if (offersNull(node) || isTyped(node)) return offersNull(node);
  const parts = partsOf([node]);
  // OpenAPI 3.0 has no other way to make a reference nullable than to wrap it, or to put the flag beside it.
  if (parts.some((part) => offersNull(part) && (!isTyped(part) || included(part).length > 0))) return true;
  const typed = parts.filter(isTyped);
  return typed.length > 0 ? typed.every(offersNull) : undefined;
}

/** Whether the declarations of a value offer `null`, and none takes it back, as a child may for its base. */
export function isNullable(nodes: readonly SchemaNode[]): boolean {
  const answers = nodes.map(allowsNull);
  return answers.includes(true) && !answers.includes(false);
}

/** Whether a required value may be missing all the same. A read-only one is required only of the server's replies. */
export const mayBeMissing = (nodes: readonly SchemaNode[]): boolean =>
  isNullable(nodes) || partsOf(nodes).some((part) => keyword(part, 'readOnly') === true);
