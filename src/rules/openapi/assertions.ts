import { isPlain } from '../../model/objects.js';
import { CHECKED_KEYWORDS } from './schema-constraints.js';
import { anyHas, keyword, type SchemaNode } from './schema-node.js';
import { CHOICE_KEYWORDS, openChoice } from './schema-parts.js';
import { numberOrText } from './stated-values.js';

/** Every keyword that can refuse a value, by the type that it is for. `type`, `$ref` and `allOf` always apply. */
const FAMILIES: Readonly<Record<string, string>> = {
  any: 'enum const format oneOf anyOf not if $dynamicRef $recursiveRef',
  array: 'items prefixItems unevaluatedItems contains',
  object: `required properties additionalProperties unevaluatedProperties patternProperties propertyNames
    dependencies dependentRequired dependentSchemas`,
};

const FAMILY_OF = /* @__PURE__ */ (() =>
  new Map([
    ...Object.entries(CHECKED_KEYWORDS).flatMap(([family, names]) => names.map((name) => [name, family] as const)),
    ...Object.entries(FAMILIES).flatMap(([family, names]) => names.split(/\s+/).map((name) => [name, family] as const)),
  ]))();

/** The type of value that a keyword is for, or `any`. */
export const familyOf = (name: string): string => FAMILY_OF.get(name) ?? 'any';

/** Formats that only say how a value is stored or shown. */
const PLAIN_FORMATS = /^(int(32|64)|float|double|decimal|password|binary|byte|string|text|html|commonmark)$/;

function asserts(part: SchemaNode, name: string, parts: readonly SchemaNode[]): boolean {
  const value = keyword(part, name);
  if (value == null) return name === 'const' && value === null;
  if (name === 'format') return !PLAIN_FORMATS.test(String(value));
  if (name === 'pattern') return !numberOrText(part);
  if (name === 'required') return Array.isArray(value) && value.length > 0;
  if (name === 'if') return anyHas([part], 'then', 'else');
  if (CHOICE_KEYWORDS.includes(name)) return !!openChoice(part, name, parts);
  if (/^min[A-Z]|^exclusive|^unique/.test(name) && (value === false || (value === 0 && name[0] === 'm'))) return false;
  if (/^(not|const|contains|uniqueItems)$/.test(name)) return true;
  return value !== true && (!isPlain(value) || Object.keys(value).length > 0);
}

/** The keywords of one of some parts that could refuse a value. The schema `false` counts as a keyword of that name. */
export function assertionsOf(part: SchemaNode, parts: readonly SchemaNode[]): string[] {
  if (typeof part.value === 'boolean') return part.value ? [] : ['false'];
  const names = Object.keys(part.value as object).filter((name) => FAMILY_OF.has(name));
  return names.filter((name) => asserts(part, name, parts));
}

/** Why a keyword is left to the server. */
export function reasonFor(part: SchemaNode, name: string): string {
  if (name === 'format') return `the format ${String(keyword(part, name))} is not checked`;
  return `${name} is not checked${/^(unevaluated|\$)/.test(name) ? '' : ' on a value of this type'}`;
}

/** Whether a schema says no more than `type: object`, which generators write for Java's `Object`, and so for any value. */
export const isBareObject = (parts: readonly SchemaNode[], types: readonly string[] | undefined): boolean =>
  types?.join() === 'object' && parts.every((part) => assertionsOf(part, parts).length === 0);
