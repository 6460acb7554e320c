import type { Step } from './run.js';

/** One construct of the logic. */
export interface Form {
  /** The kinds of its operands. The last may end in `?`, or in `*` for any count, which arrives as a list. */
  readonly operands: readonly string[];
  readonly compile: (...operands: never[]) => Step;
}

/** Forms by name. */
export type Forms = Readonly<Record<string, Form>>;

export const form = (operands: string, compile: Form['compile']): Form => ({ operands: operands.split(' '), compile });
