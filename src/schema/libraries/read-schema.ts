import type { Part } from '../part.js';
import { readArkType } from './read-arktype.js';
import { readJsonSchema } from './read-json-schema.js';
import { readValibot } from './valibot/read-valibot.js';
import { readZod3 } from './zod3/read-zod3.js';
import { readZod4 } from './zod4/read-zod4.js';

interface Unknown {
  readonly _zod?: unknown;
  readonly _def?: { readonly typeName?: string };
  readonly '~run'?: unknown;
  readonly internal?: unknown;
  readonly '~standard'?: { readonly vendor: string; readonly jsonSchema?: unknown };
}

/** Finds a schema's library by its members, since an adapter around a schema keeps the name of the vendor. */
export function readSchema(source: unknown): Part {
  const schema = (source ?? {}) as Unknown;
  const standard = schema['~standard'];
  if (schema._zod) return readZod4(source as never);
  if (schema._def?.typeName?.startsWith('Zod')) return readZod3(source as never);
  if (schema['~run']) return readValibot(source as never);
  if (standard?.vendor === 'arktype' && schema.internal) return readArkType(schema.internal as never);
  if (standard?.jsonSchema) return readJsonSchema(standard as never);
  throw new TypeError(
    standard
      ? `fromSchema() cannot see the fields of this ${standard.vendor} schema, as it offers no Standard JSON Schema. Write a model, and give it schema(...) as a constraint.`
      : 'fromSchema() takes a schema of zod, Valibot or ArkType, such as z.object({ ... }).',
  );
}
