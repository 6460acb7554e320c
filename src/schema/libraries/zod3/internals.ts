// The members of zod 3 that are read, and how one of its schemas is run.
import type { Key } from '../../../model/objects.js';
import { PENDING, type Issue, type Parsed } from '../../part.js';
import type { Runner } from '../../reading/async-refinements.js';

interface RawIssue {
  readonly code: string;
  readonly path: Key[];
  readonly message: string;
}

interface Input {
  readonly data: unknown;
  readonly path: Key[];
  readonly parent: { readonly common: { readonly issues: RawIssue[]; readonly async: boolean }; readonly path: Key[] };
}

interface Result {
  readonly status: 'valid' | 'dirty' | 'aborted';
  readonly value?: unknown;
}

interface Check {
  readonly kind: string;
  readonly value?: unknown;
  readonly message?: string;
  readonly precision?: number | null;
  readonly local?: boolean;
}

/** Each member is there for the types that have it. */
export interface Definition {
  readonly typeName: string;
  readonly checks: readonly Check[];
  readonly value: unknown;
  readonly values: Readonly<Record<string, unknown>>;
  readonly shape: () => Readonly<Record<string, Schema>>;
  /** An array's element, or what is branded. */
  readonly type: Schema;
  readonly minLength: unknown;
  readonly maxLength: unknown;
  readonly exactLength: unknown;
  readonly keyType: Schema;
  readonly valueType: Schema;
  readonly options: readonly Schema[];
  readonly optionsMap: ReadonlyMap<unknown, Schema>;
  readonly discriminator?: string;
  readonly left: Schema;
  readonly right: Schema;
  readonly innerType: Schema;
  readonly in: Schema;
  readonly out: Schema;
  readonly getter: () => Schema;
  readonly schema: Schema;
  readonly effect: {
    readonly type: string;
    readonly refinement: (value: unknown, context: unknown) => unknown;
    readonly transform: (value: unknown, context: object) => unknown;
  };
}

export interface Schema {
  readonly _def: Definition;
  _parseSync(input: Input): Result;
  _parseAsync(input: Input): Promise<Result>;
}

/** Stands in for the inside of a schema, so that only the rules on the whole are left. */
export const ANYTHING = {
  _parseSync: ({ data }: Input): Result => ({ status: 'valid', value: data }),
  _parseAsync: ({ data }: Input): Promise<Result> => Promise.resolve({ status: 'valid', value: data }),
} as Schema;

export const copyWith = (schema: Schema, changes: Partial<Definition>): Schema =>
  new (schema.constructor as new (def: Definition) => Schema)({ ...schema._def, ...changes });

const TYPE_CODES = /^invalid_(type|literal|enum_value|union|union_discriminator|date)$/;

/** zod 3 does not say where a message came from. It has these in English only. */
const TECHNICAL =
  /^(Required$|Expected .+, received |Invalid (input$|date$|(enum|literal|discriminator) value)|Input not instance of )/;

function issueOf({ code, path, message }: RawIssue): Issue {
  if (TYPE_CODES.test(code)) return { path, message, typeWording: TECHNICAL.test(message) ? 'technical' : 'own' };
  return { path, message, typeWording: message.startsWith('Input not instance of ') ? 'technical' : undefined };
}

const inputOf = (data: unknown, async: boolean): Input => ({
  data,
  path: [],
  parent: { common: { issues: [], async }, path: [] },
});

const parsedOf = ({ parent }: Input, { status, value }: Result): Parsed => ({
  value,
  issues: parent.common.issues.map(issueOf),
  hasValue: status !== 'aborted',
});

/** Runs below `parse`, which does not keep the value of a refused input. */
export const runner: Runner<Schema> = {
  now(schema, value) {
    const input = inputOf(value, false);
    try {
      return parsedOf(input, schema._parseSync(input));
    } catch (error) {
      if (/during synchronous parse|parse encountered promise/.test(String(error))) return PENDING;
      throw error;
    }
  },
  async later(schema, value) {
    const input = inputOf(value, true);
    return parsedOf(input, await schema._parseAsync(input));
  },
};
