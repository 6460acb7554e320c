import { mapSchema } from '../../rules/matching/map-schema.js';
import { resolveType } from '../../rules/resolve-type.js';
import type { SchemaRule } from '../../rules/rules-format.js';
import { array, literal, object, prefixed, print, suffixed, type Code } from './code.js';
import { propertyCode } from './property-code.js';
import type { Scope } from './scope.js';

/** Source code that stands among JSON values. */
class Written {
  readonly code: Code;

  constructor(code: Code) {
    this.code = code;
  }
}

function codeOf(value: unknown): Code {
  if (value instanceof Written) return value.code;
  if (Array.isArray(value)) return array(value.map(codeOf));
  if (typeof value !== 'object' || !value) return literal(value);
  return object(Object.entries(value).map(([name, entry]) => [name, codeOf(entry)]));
}

/** A reduced schema as source code. */
export function schemaCode(rule: SchemaRule, scope: Scope): Code {
  return codeOf(
    mapSchema(rule, {
      value: (value) => new Written(propertyCode(resolveType({ models: {} }, value, []), scope, new Set()).code),
      ref: (name) => new Written(scope.schema(name)),
    }),
  );
}

/** A shared schema is a function, so that it may stand in any order, and a bundler can drop it. */
export function sharedSchemaText(name: string, rule: SchemaRule, scope: Scope): string {
  const body = print(suffixed(prefixed('return ', schemaCode(rule, scope)), ';'), '  ');
  return `function ${scope.schema(name)}(): ${scope.use('ReducedSchema')} {\n${body}\n}`;
}
