import { fail, giveUp } from './failures.js';
import { convert, numberAs, numberIn, Tagged, truthIn } from './values/numbers.js';
import { EnumConstant } from './values/objects.js';
import { typeOf, type Value } from './values/value.js';

type Operation = (a: bigint, b: bigint) => bigint | boolean;

/** Each takes two bigints or two numbers, and JavaScript's result for either is Java's before it overflows. */
export const OPERATIONS: Readonly<Record<string, Operation>> = {
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '&': (a, b) => a & b,
  '^': (a, b) => a ^ b,
  '|': (a, b) => a | b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
};

/** The operators that move bits. */
export const SHIFTS = ['<<', '>>', '>>>'];

/** The type in which Java combines numbers. */
function promoted(a: Value, b: Value): 'int' | 'long' | 'float' | 'double' {
  const has = (type: string): boolean => typeOf(a!) === type || typeOf(b!) === type;
  return has('Double') ? 'double' : has('Float') ? 'float' : has('Long') ? 'long' : 'int';
}

function shift(operator: string, left: Value, right: Value): Value {
  const [value, distance] = [BigInt(numberIn(left)), BigInt(numberIn(right))];
  const width = typeof left === 'bigint' ? 64 : 32;
  const bits = operator === '>>>' ? BigInt.asUintN(width, value) : value;
  const by = distance & BigInt(width - 1);
  return numberAs(width === 64 ? 'long' : 'int', operator === '<<' ? bits << by : bits >> by);
}

/** A binary operator on numbers or booleans, with Java's promotion and overflow. */
export function operate(operator: string, left: Value, right: Value): Value {
  if (SHIFTS.includes(operator)) return shift(operator, left, right);
  const operation = OPERATIONS[operator]!;
  if (typeof left === 'boolean') return Boolean(operation(BigInt(left), BigInt(truthIn(right))));
  const numbers = [numberIn(left), numberIn(right)];
  const type = promoted(left, right);
  const isWhole = type === 'int' || type === 'long';
  const [a, b] = numbers.map((number) => (isWhole ? BigInt(number) : numberIn(numberAs(type, number)))) as bigint[];
  if (b === 0n && (operator === '/' || operator === '%')) fail('ArithmeticException');
  const result = operation(a!, b!);
  return typeof result === 'boolean' ? result : numberAs(type, result);
}

/** The unary minus, which differs from `0 - x` for a floating zero. */
export function negate(value: Value): Value {
  return value instanceof Tagged && value.isFloating ? new Tagged(value.type, -value.value) : operate('-', 0, value);
}

/** Java's `==` on references. Whether two equal texts or large numbers are one object is not known here. */
export function isSame(a: Value, b: Value): boolean {
  if (a === null || b === null || typeof a === 'boolean') return a === b;
  if (a instanceof EnumConstant) return b instanceof EnumConstant && a.type === b.type && a.name === b.name;
  if (typeOf(a) !== typeOf(b) && ![a, b].some((value) => typeOf(value) === 'Opaque')) return false;
  if (typeof a === 'string' && a !== b) return false;
  if (typeof a === 'number' || typeof a === 'bigint' || (a instanceof Tagged && !a.isFloating)) {
    const [x, y] = [a, b].map((value) => convert('long', value)) as [bigint, bigint];
    // Java keeps one box for each small number.
    if (x !== y || (x >= -128n && x <= 127n)) return x === y;
  }
  return giveUp('it compares two objects with ==');
}
