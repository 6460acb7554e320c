import type { Value } from '../../../logic/values/value.js';
import { isNumeric, isPrimitive, unboxed, type Type } from './types.js';

/**
 * Code in the making. A function stands for code that depends on the whole program, such as a call that may reach any
 * class that the program uses. It is asked again until nothing changes.
 */
export type Draft = null | boolean | number | string | readonly Draft[] | (() => Draft);

/** A translated expression. */
export interface Typed {
  readonly code: Draft;
  readonly type: Type;
  /** Its value, where that is the same in every check. */
  readonly known?: Value | undefined;
}

/** Whether some code is a form of this name. */
export const isForm = (code: Draft, name: string): code is readonly Draft[] => Array.isArray(code) && code[0] === name;

/** The steps of some code, to stand in a longer sequence. */
export const stepsOf = (code: Draft): readonly Draft[] => (isForm(code, 'do') ? code.slice(1) : [code]);

/** Steps one after another. */
export function sequence(...codes: Draft[]): Draft {
  const steps = codes.flatMap(stepsOf);
  return steps.length === 1 ? steps[0]! : ['do', ...steps];
}

/** Pairs of a condition and its code, and the code for when none holds. */
export function choice(branches: readonly (readonly [Draft, Draft])[], otherwise?: Draft): Draft {
  if (branches.length === 0) return otherwise ?? null;
  const rest = otherwise === undefined ? [] : isForm(otherwise, 'if') ? otherwise.slice(1) : [otherwise];
  return ['if', ...branches.flat(), ...rest];
}

/** The code of a value as it is assigned or passed to a type. */
export function coerce({ code, type }: Typed, to: Type): Draft {
  if (type.name === to.name) return code;
  if (isPrimitive(to)) return [to.name, code];
  // A constant `int` may be assigned to a `Short` or a `Character`.
  return isPrimitive(type) && isNumeric(to) && unboxed(to).name !== type.name ? [unboxed(to).name, code] : code;
}
