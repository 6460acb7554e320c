// What passes between a form and one input, whatever draws it.
import type { ConversionContext, Converter } from '../conversion/converter.js';
import type { Constraint } from '../model/constraint.js';
import type { Violation } from '../validation/violation.js';

/** What one input adds to its property. */
export interface FieldOptions<T> {
  /** Replaces the property's converter for this input. On a list, it converts the elements. */
  readonly converter?: Converter<T extends readonly (infer E)[] ? NonNullable<E> : T> | undefined;
  /** Checked beside the model's, while this input is there. */
  readonly constraints?: readonly Constraint<T>[] | undefined;
  /** Names the field in messages and in the error summary. */
  readonly label?: string | undefined;
  /** Drops text that was not assigned, and its errors, when the input goes. */
  readonly resetOnUnmount?: boolean | undefined;
  /** The id of the input, which its label follows. */
  readonly id?: string | undefined;
}

/** How an input's text is read and written. */
export interface Format {
  readonly converter?: Converter<unknown> | undefined;
  /** As in `ConversionContext`. */
  readonly inputType?: string | undefined;
}

/** An input that is attached to a field. */
export interface Input extends Format {
  readonly options: FieldOptions<never>;
  /** What it stands for while the value is `null`: `false` for a checkbox, and `[]` for a group of them. */
  readonly blank?: unknown;
  /** Set when it only lays out the rows of a list, and so shows no error. */
  readonly isLayout?: boolean;
  /** Takes in a change that came with no event. */
  pull?(): void;
  /** Whether it takes a password or the like just now. */
  isSecret?(): boolean;
}

/** Text as it was typed. It is shown in place of the value until that is settled and accepted. */
export interface Typed {
  readonly text: string;
  /** What the field held once the text was read. */
  readonly value: unknown;
  readonly inputType: string | undefined;
  /** The locale and time zone in which it was begun. */
  readonly context: ConversionContext;
  /** Set while an input method composes the text, which is then not read. */
  readonly isComposing?: boolean | undefined;
  /** Set when a native input holds text that it cannot read, and hides that. */
  readonly isJunk?: boolean | undefined;
}

/** What the inputs of one field show. */
export interface FieldState {
  readonly path: string;
  /** The draft. That of an object or a collection is there only in the field's `valueStore`. */
  readonly value: unknown;
  readonly typed: Typed | undefined;
  /** A new object whenever texts have to be written again. */
  readonly context: ConversionContext;
  readonly violations: readonly Violation[];
  readonly warnings: readonly Violation[];
  readonly touched: boolean;
  readonly dirty: boolean;
  readonly validating: boolean;
  readonly required: boolean;
  readonly readOnly: boolean;
  /** A new object whenever a list's rows are added, removed or moved. */
  readonly arrangement: object;
  /** The id of its first input, where the caller chose one. */
  readonly inputId: string | undefined;
}

/** The reading side of a store. */
export interface Readable<S> {
  readonly getState: () => S;
  readonly subscribe: (listener: (state: S, before: S) => void) => () => void;
}
