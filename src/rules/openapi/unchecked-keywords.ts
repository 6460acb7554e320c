import { isPlain } from '../../model/objects.js';
import { CHECKED_KEYWORDS } from './schema-constraints.js';
import { keyword, type SchemaNode } from './schema-node.js';
import { branches, onlyBranch } from './schema-parts.js';

/** Every keyword that can refuse a value, but for `type`, `$ref` and `allOf`, which always apply. */
const ASSERTIONS = [
  'enum const format oneOf anyOf not if $dynamicRef $recursiveRef',
  'items prefixItems additionalItems unevaluatedItems contains',
  'properties additionalProperties unevaluatedProperties patternProperties propertyNames',
  'dependencies dependentRequired dependentSchemas',
];

/** Formats that only say how a value is stored or shown. */
const PLAIN_FORMATS = /^(int(32|64)|float|double|decimal|password|binary|byte|string|text|html|commonmark)$/;

function asserts(part: SchemaNode, name: string): boolean {
  const value = keyword(part, name);
  if (value === undefined) return false;
  if (name === 'format') return !PLAIN_FORMATS.test(String(value));
  if (name === 'oneOf' || name === 'anyOf') return branches(part, name).length > onlyBranch(part, name).length;
  if (/^min[A-Z]|^exclusive|^unique/.test(name) && (value === false || (value === 0 && name[0] === 'm'))) return false;
  if (/^(not|if|const|contains)$/.test(name)) return true;
  return value !== true || name === 'uniqueItems' ? !isPlain(value) || Object.keys(value).length > 0 : false;
}

/** Each keyword of a schema that could refuse a value and is not among the `checked` ones, with the reason. */
export function uncheckedKeywords(part: SchemaNode, checked: readonly string[]): [name: string, reason: string][] {
  if (part.value === false) return [['false', 'the schema allows no value, which is not checked']];
  const typed = Object.values(CHECKED_KEYWORDS).flat();
  return [...typed, ...ASSERTIONS.join(' ').split(' ')]
    .filter((name) => !checked.includes(name) && asserts(part, name))
    .map((name) => {
      if (name === 'format') return [name, `the format ${String(keyword(part, name))} is not checked`];
      if (name === 'oneOf' || name === 'anyOf') return [name, `${name} needs a discriminator to be checked`];
      return [name, `${name} is not checked${typed.includes(name) ? ' on a value of this type' : ''}`];
    });
}
