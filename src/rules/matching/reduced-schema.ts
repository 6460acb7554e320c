import type { Property } from '../../model/definition.js';

/**
 * What is left of a JSON Schema once its references, dialect and annotations are resolved. docs/reference/rules-format.md
 * describes each key. `P` stands for the rules of one value, and `R` for a reference.
 */
export interface SchemaOf<P, R> {
  ref?: R;
  nullable?: boolean;
  unsure?: boolean;
  type?: string[];
  enum?: unknown[];
  string?: P;
  number?: P;
  array?: P;
  object?: P;
  required?: string[];
  unsureWithout?: string[];
  properties?: Record<string, SchemaOf<P, R>>;
  eachProperty?: SchemaOf<P, R>;
  whoseName?: SchemaOf<P, R>;
  propertyNames?: SchemaOf<P, R>;
  prefixItems?: SchemaOf<P, R>[];
  items?: SchemaOf<P, R>;
  itemsFrom?: number;
  contains?: SchemaOf<P, R>;
  minContains?: number;
  maxContains?: number;
  allOf?: SchemaOf<P, R>[];
  anyOf?: SchemaOf<P, R>[];
  oneOf?: SchemaOf<P, R>[];
  not?: SchemaOf<P, R>;
  if?: SchemaOf<P, R>;
  then?: SchemaOf<P, R>;
  else?: SchemaOf<P, R>;
}

/** The schema that `matchesSchema` takes, as `bound-form generate` writes it. */
export type ReducedSchema = SchemaOf<Property, () => ReducedSchema>;

const targets = /* @__PURE__ */ new WeakMap<object, ReducedSchema>();

/** What a reference leads to. It is made once, when it is first needed. */
export const targetOf = (ref: () => ReducedSchema): ReducedSchema =>
  targets.get(ref) ?? targets.set(ref, ref()).get(ref)!;
