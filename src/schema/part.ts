// What `fromSchema` knows of a schema, whichever library made it. `libraries` writes this, and all else reads it.
import type { Converter } from '../conversion/converter.js';
import type { Constraint } from '../model/constraint.js';
import type { Key } from '../model/objects.js';

/** One thing that a schema has against a value. */
export interface Issue {
  readonly path: readonly Key[];
  readonly message: string;
  /** Set when it is about the value's type: in the schema's own words, or in the library's, which are for programmers. */
  readonly typeWording?: 'own' | 'technical' | undefined;
}

/** What a schema makes of a value. */
export interface Parsed {
  readonly issues: readonly Issue[];
  readonly value?: unknown;
  /** Whether `value` is fit for a refinement to read. A text that is merely too short still is. */
  readonly hasValue: boolean;
  /** Whether something async was left out. */
  readonly isPartial?: boolean | undefined;
}

export interface Parser {
  /** Leaves out whatever is async. */
  readonly parseNow: (value: unknown) => Parsed;
  readonly parseLater: (value: unknown) => Promise<Parsed>;
}

export type LeafKind =
  'string' | 'integer' | 'number' | 'bigint' | 'boolean' | 'enum' | 'file' | 'jsDate' | 'custom' | IsoKind;

export type IsoKind = 'date' | 'time' | 'dateTime' | 'instant';

export type Entries = Readonly<Record<string, Part>>;

/** What a value is made of. Parts are behind functions, since a schema may hold itself. */
export type Structure =
  | {
      readonly kind: LeafKind;
      /** All the values of an enum or a literal. */
      readonly values?: readonly unknown[] | undefined;
      /** How many digits a time must have after its seconds. It is -1 when it must have no seconds. */
      readonly precision?: number | null | undefined;
    }
  | { readonly kind: 'object'; readonly entries: () => Entries }
  | { readonly kind: 'list'; readonly element: () => Part }
  | { readonly kind: 'record'; readonly key?: Part | undefined; readonly element: () => Part }
  | { readonly kind: 'union'; readonly variants: readonly Part[]; readonly discriminator?: string | undefined }
  | { readonly kind: 'unsupported'; readonly what: string; readonly isAnything?: boolean | undefined };

export interface Traits {
  /** Whether its object may lack the key. */
  readonly isOptional?: boolean | undefined;
  readonly takesUndefined?: boolean | undefined;
  readonly takesNull?: boolean | undefined;
  /** Whether it names `''` as a value of its own, as an alternative to an email address may. */
  readonly takesEmptyText?: boolean | undefined;
  /** Whether it names `NaN`, which is how a schema for `valueAsNumber` allows an empty input. */
  readonly takesNaN?: boolean | undefined;
  /** What stands for `false` and for `true`, where the schema reads a checkbox as text. */
  readonly booleanTexts?: readonly [string, string] | undefined;
  /** The one alternative of a union that is not empty. It has better words for a refusal than the union has. */
  readonly filled?: Parser | undefined;
  /** The message of a rule such as `min(1, 'Enter your name')`. */
  readonly emptyTextMessage?: (() => string | undefined) | undefined;
  /** The rules on an object or collection as a whole. They get it with the output of each part. */
  readonly refinements?: readonly Parser[] | undefined;
  /** Whether its output is more than the outputs of its parts. Rules that come after that are no `refinements`. */
  readonly isTransformed?: boolean | undefined;
}

export type Layout = Structure & Traits;

/** What the second argument of `fromSchema` adds to one field. */
export interface FieldAdditions<T> {
  /** Names the field in `<Label>`, in messages and in the error summary. A `{key}` is looked up in the bundles. */
  readonly label?: string | undefined;
  /** Replaces the field's converter. An object or a collection that has one is a single field. */
  readonly converter?: Converter<T> | undefined;
  /** Checked beside the schema. */
  readonly constraints?: readonly Constraint<T>[] | undefined;
  /** Gives the schema `''` for an empty input, which is then not required. */
  readonly emptyAs?: '' | undefined;
  /** Makes it a single field without text, whatever its type. Code or a custom input sets its value. */
  readonly whole?: boolean | undefined;
}

/** One place in a schema. */
export type Part = Layout &
  Parser & {
    /** Makes the output. It need not repeat the async refinements, whose answers a form has by then. */
    readonly finish: (value: unknown) => Parsed | Promise<Parsed>;
    readonly additions?: FieldAdditions<unknown> | undefined;
  };

/** The result of a parse that cannot begin without waiting. */
export const PENDING: Parsed = { issues: [], hasValue: false, isPartial: true };

export const accepted = (value: unknown): Parsed => ({ issues: [], value, hasValue: true });

export const unsupported = (what: string): Layout => ({ kind: 'unsupported', what });

/** `any` or `unknown`. It is no field by itself, but what it is piped into may tell its type. */
export const anything = (name: string): Layout => ({
  kind: 'unsupported',
  what: `of the type ${name}`,
  isAnything: true,
});

/** Whether the things in a value are fields of their own. */
export const hasParts = ({ kind }: Layout): boolean =>
  kind === 'object' || kind === 'list' || kind === 'record' || kind === 'union';
