import type { Property } from '../model/definition.js';
import { mapSchema } from './matching/map-schema.js';
import { targetOf, type ReducedSchema } from './matching/reduced-schema.js';
import type { PropertyRule, SchemaRule } from './rules-format.js';

type WriteValue = (property: Property) => PropertyRule;

/** Writes reduced schemas as rules, and gathers those that they refer to. */
export class SchemaWriter {
  private readonly met = new Map<() => ReducedSchema, { name: string; owner: string; value: WriteValue }>();

  /** A schema that is referred to is named for `owner`, the model in which it is first met. */
  write(schema: ReducedSchema, owner: string, value: WriteValue): SchemaRule {
    const ref = (target: () => ReducedSchema): string => {
      if (!this.met.has(target)) this.met.set(target, { name: `${owner}.${this.met.size + 1}`, owner, value });
      return this.met.get(target)!.name;
    };
    return structuredClone(mapSchema(schema, { value, ref }));
  }

  /** The file's `schemas`. Writing one may meet further ones. */
  shared(): Record<string, SchemaRule> {
    const entries: [string, SchemaRule][] = [];
    for (const [target, { name, owner, value }] of this.met)
      entries.push([name, this.write(targetOf(target), owner, value)]);
    return Object.fromEntries(entries);
  }
}
