import type { EnumValue, ModelRule, RuleWarning, SchemaRule } from '../rules-format.js';
import type { Catalogue } from './discriminator.js';
import { identifier, ModelNames } from './model-names.js';
import type { NamedSchema } from './named-schemas.js';
import { sourceOf } from './schema-constraints.js';
import type { SchemaNode } from './schema-node.js';

/** The model, or shared schema, and the property that are being read. */
export interface Place {
  readonly model: string;
  readonly property: string;
}

/** A reduced schema that stands once in the rules, under a name, and is still to be read. */
export interface PendingSchema {
  readonly name: string;
  readonly read: () => SchemaRule;
}

/** What is known so far of the document that is being turned into rules. */
export class Reading implements Catalogue {
  readonly models = new Map<string, ModelRule>();
  readonly enums = new Map<string, EnumValue[]>();
  readonly schemas = new Map<string, SchemaRule>();
  readonly warnings = new Map<string, RuleWarning>();
  readonly names = new ModelNames();
  readonly declared = new Map<string, SchemaNode>();
  readonly heirs = new Map<unknown, NamedSchema[]>();
  readonly shared = {
    identity: identifier(),
    /** By identity. One that has been met only once has no name yet. */
    names: new Map<string, string | undefined>(),
    taken: new Set<string>(),
    pending: [] as PendingSchema[],
  };
  readonly wholePatterns: boolean;

  constructor(wholePatterns: boolean) {
    this.wholePatterns = wholePatterns;
  }

  heirsOf(base: SchemaNode): readonly NamedSchema[] {
    return this.heirs.get(base.value) ?? [];
  }

  /** Notes a keyword of `part` that is left to the server. */
  warn({ model, property }: Place, part: SchemaNode, constraint: string, message: string): void {
    const { $source } = sourceOf(part, constraint);
    const warning = { model, property, constraint, message, ...($source && { source: $source }) };
    this.warnings.set(JSON.stringify(warning), warning);
  }
}
