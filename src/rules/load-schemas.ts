import { read, type Key } from '../model/objects.js';
import type { LoadContext } from './load-constraint.js';
import { loadProperty } from './load-property.js';
import { mapSchema } from './matching/map-schema.js';
import type { ReducedSchema } from './matching/reduced-schema.js';
import { resolveType } from './resolve-type.js';
import { RulesError, shown } from './rules-error.js';
import type { Rules, SchemaRule } from './rules-format.js';

/** Loads the shared schemas of a file, and gives the function that loads one which refers to them. */
export function loadSchemas(rules: Rules, around: Omit<LoadContext, 'schema'>): LoadContext['schema'] {
  const made = new Map<string, ReducedSchema>();
  const refs = new Map(Object.keys(rules.schemas ?? {}).map((name) => [name, () => made.get(name)!]));
  const schema = (rule: SchemaRule, place: readonly Key[]): ReducedSchema =>
    mapSchema(
      rule,
      {
        value: (value, keys) => loadProperty(resolveType({ models: {} }, value, keys), {}, { ...around, schema }),
        ref(name, keys) {
          if (!read(rules.schemas, name)) throw new RulesError(keys, `there is no schema ${shown(name)}`);
          return refs.get(name)!;
        },
      },
      place,
    );
  for (const [name, rule] of Object.entries(rules.schemas ?? {})) made.set(name, schema(rule, ['schemas', name]));
  return schema;
}
