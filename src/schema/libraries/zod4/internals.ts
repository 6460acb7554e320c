// The members of zod 4 that are read. They are those of `zod/v4/core`, which classic and mini share.
import type { Key } from '../../../model/objects.js';

export interface RawIssue {
  readonly code: string;
  readonly message?: string | undefined;
  readonly input?: unknown;
  readonly path?: Key[];
  readonly continue?: boolean;
  readonly inst?: Schema | Check | undefined;
}

export interface Payload {
  readonly value: unknown;
  readonly issues: readonly RawIssue[];
  readonly aborted?: boolean;
}

/** What a schema and a check both have, since a format such as `z.email()` is both. */
interface CheckDefinition {
  readonly check?: string;
  readonly format?: string;
  readonly precision?: number | null;
  readonly local?: boolean;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly length?: number;
  readonly fn?: (value: unknown) => unknown;
  readonly when?: (payload: Payload) => boolean;
  readonly error?: (issue: RawIssue) => unknown;
}

export interface Check {
  readonly _zod: { readonly def: CheckDefinition; readonly check: (payload: Payload) => unknown };
}

/** Each member is there for the types that have it. */
export interface Definition extends CheckDefinition {
  readonly type: string;
  readonly checks?: readonly Check[];
  readonly shape: Readonly<Record<string, Schema>>;
  readonly element: Schema;
  readonly keyType: Schema;
  readonly valueType: Schema;
  readonly mode?: string;
  readonly partial?: boolean;
  readonly options: readonly Schema[];
  readonly discriminator?: string;
  readonly left: Schema;
  readonly right: Schema;
  readonly innerType: Schema;
  readonly in: Schema;
  readonly out: Schema;
  readonly transform: (value: unknown, context: object) => unknown;
  readonly getter: () => Schema;
}

export interface Schema {
  readonly _zod: {
    readonly def: Definition;
    readonly constr: new (def: Definition) => Schema;
    run: (
      payload: Payload,
      context: { readonly async: boolean; readonly jitless?: boolean },
    ) => Payload | Promise<Payload>;
    readonly values?: ReadonlySet<unknown>;
    readonly innerType: Schema;
    readonly optin?: string;
    readonly optout?: string;
  };
  readonly '~standard': { validate(value: unknown): { readonly issues: readonly { message: string; path?: Key[] }[] } };
}

/** A schema like another. A getter, such as that of a default which is made anew each time, stays one. */
export function copyWith({ _zod }: Schema, changes: Partial<Definition>): Schema {
  const members = { ...Object.getOwnPropertyDescriptors(_zod.def), ...Object.getOwnPropertyDescriptors(changes) };
  // zod keeps the schema that a lazy one stands for on the definition.
  delete (members as PropertyDescriptorMap)['_cachedInner'];
  return new _zod.constr(Object.defineProperties({}, members) as Definition);
}
