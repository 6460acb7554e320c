import type { Model } from '../model/model.js';
import { addAt, type SchemaAdditions } from './additions.js';
import { assertFields } from './assert-fields.js';
import { buildModel } from './build-model.js';
import { objectConstraints } from './checking/constraints.js';
import { outputOf } from './checking/output.js';
import { readSchema } from './libraries/read-schema.js';
import type { FieldAdditions, Part } from './part.js';

/** A schema of zod, Valibot, ArkType or another library, as far as its types go. */
export interface TypedSchema<Input = unknown, Output = Input> {
  readonly '~standard': { readonly types?: { readonly input: Input; readonly output: Output } | undefined };
}

/** A model whose fields hold a schema's `Input`, and whose `onSubmit` and `parseFormData` give its `Output`. */
export interface SchemaModel<Input, Output = Input> extends Model<Input> {
  /** For the compiler alone. */
  readonly '~output': Output;
}

type Types<S extends TypedSchema> = NonNullable<S['~standard']['types']>;

function withAdditions(root: Part, additions: object): Part {
  return Object.entries(additions as Record<string, FieldAdditions<unknown> | undefined>).reduce(
    (part, [path, each]) => {
      const changed = each ? addAt(part, path, each) : part;
      if (changed) return changed;
      throw new RangeError(
        `The schema has no field "${path}". Write a path such as address.zip, or lines[].sku for rows.`,
      );
    },
    root,
  );
}

/** Makes a model of a schema, which goes on giving every verdict. Define it once, outside your components. */
export function fromSchema<S extends TypedSchema>(
  schema: S,
  additions?: NoInfer<SchemaAdditions<Types<S>['input']>>,
): SchemaModel<Types<S>['input'], Types<S>['output']>;
export function fromSchema(schema: TypedSchema, additions: object = {}): Model {
  const root = withAdditions(readSchema(schema), additions);
  assertFields(root);
  if (root.kind !== 'object' && root.kind !== 'union') {
    throw new TypeError('fromSchema() needs the schema of an object. Put this one in a property of one.');
  }
  const model: Model = {
    ...buildModel(root, [...objectConstraints(root), ...(root.additions?.constraints ?? [])]),
    outputOf: (value, settings) => outputOf(root, model, value, settings),
  };
  return model;
}
