import type { Budget } from '../budget.js';
import { fail } from '../failures.js';
import { FUNCTIONAL } from '../types.js';
import { KeySet } from '../values/keyed.js';
import { truthIn } from '../values/numbers.js';
import { Lambda, Optional, type EnumConstant, type JavaClass } from '../values/objects.js';
import { compare, equal, present, textOf, type Value } from '../values/value.js';
import type { Functions } from './functions.js';

const OPTIONALS = 'Optional<T>|OptionalInt|OptionalLong|OptionalDouble';

const contentOf = ({ value }: Optional): Value => value ?? fail('NoSuchElementException');

/** The constant of an enum that has a name. */
export const constantNamed = ({ constants }: JavaClass, name: Value, budget: Budget): Value | undefined => (
  budget.step(constants.length),
  constants.find((constant) => (constant as EnumConstant).name === name)
);

const negated = (test: Lambda, budget: Budget): Lambda =>
  new Lambda((value) => (budget.step(), !truthIn(test.call(value))));

const both =
  (decisive: boolean) =>
  (first: Lambda, second: Lambda, budget: Budget): Lambda =>
    new Lambda((value) => (budget.step(), truthIn(first.call(value)) === decisive ? decisive : second.call(value)));

/** The one method of each functional interface. */
const INVOCATIONS = [...FUNCTIONAL].map(([name, [parameters, result, method]]) => {
  const variables = [...new Set([...parameters, result].filter((type) => type.length === 1))];
  const owner = variables.length > 0 ? `${name}<${variables.join()}>` : name;
  const invoke = (lambda: Lambda, ...values: Value[]): Value => lambda.call(...values.slice(0, -1));
  return [`${owner}.${method}(${parameters.join(', ')}): ${result}`, invoke];
});

const numberOptional = (name: string, type: string): Functions => ({
  [`Optional${name}.getAs${name}(): ${type}`]: contentOf,
  [`Optional${name}.orElse(${type}): ${type}`]: ({ value }: Optional, otherwise: Value) => value ?? otherwise,
});

export const OBJECTS: Functions = {
  ...Object.fromEntries(INVOCATIONS),
  'Object.equals(Object): boolean': (a: Value, b: Value, budget: Budget) => equal(present(a), b, budget),
  'Object.toString(): String': (value: Value, budget: Budget) => textOf(present(value), budget),
  'Comparable.compareTo(Object): int': compare,
  'Enum.name(): String': ({ name }: EnumConstant) => name,
  'Enum.ordinal(): int': ({ ordinal }: EnumConstant) => ordinal,
  'static Enum.valueOf(Class<T>, String): T': (type: JavaClass, name: string, budget: Budget) =>
    constantNamed(type, name, budget) ?? fail('IllegalArgumentException'),
  'Class<T>.getEnumConstants(): T[]': ({ constants }: JavaClass) => (constants.length > 0 ? [...constants] : null),
  'Class<T>.getSimpleName(): String': ({ name }: JavaClass) => name,
  'static EnumSet.allOf(Class<T>): EnumSet<T>': ({ constants }: JavaClass, budget: Budget) =>
    new KeySet('sorted').addAll(constants, budget),
  'static EnumSet.noneOf(Class<T>): EnumSet<T>': () => new KeySet('sorted'),
  'static Objects.equals(Object, Object): boolean': equal,
  'static Objects.isNull(Object): boolean': (value: Value) => value === null,
  'static Objects.nonNull(Object): boolean': (value: Value) => value !== null,
  'static Objects.requireNonNull(T): T': present,
  'static Objects.requireNonNull(T, String?): T': present,
  'static Objects.requireNonNullElse(T, T): T': (value: Value, otherwise: Value) => present(value ?? otherwise),
  'static Objects.toString(Object): String': textOf,
  'static Objects.toString(Object, String?): String': (value: Value, otherwise: Value, budget: Budget) =>
    value === null ? otherwise : textOf(value, budget),
  'static Function.identity(): Function<T,T>': () => new Lambda((value) => value),
  'static Predicate.not(Predicate<T>): Predicate<T>': negated,
  'Predicate<T>.negate(): This': negated,
  'Predicate<T>.and(This): This': both(false),
  'Predicate<T>.or(This): This': both(true),

  ...numberOptional('Int', 'int'),
  ...numberOptional('Long', 'long'),
  ...numberOptional('Double', 'double'),
  'static Optional.empty(): Optional<T>': () => new Optional(null),
  'static Optional.of(T): Optional<T>': (value: Value) => new Optional(present(value)),
  'static Optional.ofNullable(T): Optional<T>': (value: Value) => new Optional(value),
  [`${OPTIONALS}.isPresent(): boolean`]: ({ value }: Optional) => value !== null,
  [`${OPTIONALS}.isEmpty(): boolean`]: ({ value }: Optional) => value === null,
  'Optional<T>.get|orElseThrow(): T': contentOf,
  'Optional<T>.orElse(T): T': ({ value }: Optional, otherwise: Value) => value ?? otherwise,
  'Optional<T>.orElseGet(Supplier<T>): T': ({ value }: Optional, make: Lambda) => value ?? make.call(),
  'Optional<T>.filter(Predicate<T>): This': ({ value }: Optional, test: Lambda) =>
    new Optional(value !== null && truthIn(test.call(value)) ? value : null),
  'Optional<T>.map(Function<T,R>): Optional<R>': ({ value }: Optional, change: Lambda) =>
    new Optional(value === null ? null : change.call(value)),
  'Optional<T>.flatMap(Function<T,Optional<R>>): Optional<R>': (optional: Optional, change: Lambda) =>
    optional.value === null ? optional : present(change.call(optional.value)),
  'Optional<T>.ifPresent(Consumer<T>): void': ({ value }: Optional, action: Lambda) =>
    value !== null && action.call(value),
};
