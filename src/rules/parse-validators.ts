import { assertFalse, assertTrue, type BooleanConstraint } from '../constraints/boolean.js';
import type { TextConstraint } from '../constraints/built-in.js';
import { email } from '../constraints/email.js';
import { javaPattern } from '../constraints/java-pattern.js';
import { max, min } from '../constraints/min-max.js';
import type { NumericConstraint } from '../constraints/number-bound.js';
import { notBlank } from '../constraints/presence.js';
import { size, sizeOf } from '../constraints/size.js';
import type { Checker, Constraint } from '../model/constraint.js';

interface ConstraintByName {
  required: Constraint<unknown, true>;
  minlength: ReturnType<typeof size>;
  maxlength: ReturnType<typeof size>;
  min: NumericConstraint;
  max: NumericConstraint;
  regexp: TextConstraint;
  email: TextConstraint;
  checked: BooleanConstraint;
  unchecked: BooleanConstraint;
}

type Trim<S> = S extends ` ${infer Rest}` | `${infer Rest} ` ? Trim<Rest> : S;

type ConstraintNamed<Name> = Name extends keyof ConstraintByName ? ConstraintByName[Name] : Constraint<unknown, false>;

/** The constraints that a shorthand stands for, so that `required` rules out `null` and `email` needs text. */
type ConstraintsOf<S extends string> = S extends `${infer First},${infer Rest}`
  ? ConstraintsOf<First> | ConstraintsOf<Rest>
  : ConstraintNamed<Trim<Lowercase<S extends `${infer Name}=${string}` ? Name : S>>>;

/** What each validator needs after its `=`, as a pattern and in words. */
const VALUES: Record<keyof ConstraintByName | 'none', [RegExp, string] | undefined> = {
  required: undefined,
  minlength: [/^\d{1,9}$/, 'a length, as in minlength=5'],
  maxlength: [/^\d{1,9}$/, 'a length, as in maxlength=30'],
  min: [/^-?\d+$/, 'a whole number, as in min=1'],
  max: [/^-?\d+$/, 'a whole number, as in max=99'],
  regexp: [/./, 'a pattern, as in regexp=[a-z]+'],
  email: undefined,
  checked: undefined,
  unchecked: undefined,
  none: undefined,
};

/** `NotBlank` for a value of any type: Tapestry also refuses an empty collection, and takes any number. */
function required(): Constraint {
  const base = notBlank();
  const hasText = base.descriptor!.checker({} as never) as Checker<string>;
  const isGiven: Checker<unknown> = (value, context) => {
    if (typeof value === 'string') return hasText(value, context);
    // A plain object may be a nested one, which counts as given however empty it is.
    const isCollection = Array.isArray(value) || value instanceof Set || value instanceof Map;
    return isCollection ? sizeOf(value) > 0 : value != null;
  };
  return { ...base, descriptor: { ...base.descriptor!, checker: () => isGiven } };
}

function readValidators(shorthand: string): Map<string, string> {
  const validators = new Map<string, string>();
  for (const item of shorthand.split(',').map((text) => text.trim())) {
    if (!item) continue;
    const refuse = (cause: string): never => {
      throw new SyntaxError(`Cannot read "${item}" in the validators "${shorthand}": ${cause}.`);
    };
    const [, written = '', value] = /^([a-z]+)(?:\s*=\s*(\S*))?$/i.exec(item) ?? [];
    const name = written.toLowerCase();
    if (!written) refuse('a value can hold no comma and no space. Add such a pattern with javaPattern()');
    if (!Object.hasOwn(VALUES, name)) refuse(`the validators are ${Object.keys(VALUES).join(', ')}`);
    if (validators.has(name)) refuse(`${name} is given twice`);
    const need = VALUES[name as keyof typeof VALUES];
    if (need ? !need[0].test(value ?? '') : value !== undefined) refuse(`${name} takes ${need?.[1] ?? 'no value'}`);
    validators.set(name, value ?? '');
  }
  return validators;
}

/** Reads Apache Tapestry's shorthand. Spread the result: `string(...parseValidators('required,maxlength=30'))`. */
export function parseValidators<S extends string>(shorthand: S): ConstraintsOf<S>[];
export function parseValidators(shorthand: string): Constraint[] {
  const validators = readValidators(shorthand);
  const length = (name: string): number | undefined =>
    validators.has(name) ? Number(validators.get(name)) : undefined;
  const bound = (digits: string): number | string => (Number.isSafeInteger(+digits) ? +digits : digits);
  const bounds = () => size({ min: length('minlength'), max: length('maxlength') });
  const factories: Record<string, ((value: string) => Constraint) | false> = {
    required,
    minlength: bounds,
    // Both bounds make one constraint, so that its message names both.
    maxlength: !validators.has('minlength') && bounds,
    min: (value) => min(bound(value)),
    max: (value) => max(bound(value)),
    regexp: (value) => javaPattern(value),
    email: () => email(),
    checked: () => assertTrue(),
    unchecked: () => assertFalse(),
  };
  return [...validators].flatMap(([name, value]) => (factories[name] ? factories[name](value) : []));
}
