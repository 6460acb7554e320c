import { OPERATIONS } from '../../../logic/operators.js';
import { floatingText } from '../../../logic/values/numbers.js';
import type { Constant } from '../syntax/declarations.js';

type Result = Constant | undefined;

const WIDTHS: Record<string, number> = { byte: 8, short: 16, int: 32, long: 64 };

const truth = (value: boolean): Constant => ({ type: 'boolean', value });
const isNumeric = ({ type }: Constant): boolean => type !== 'String' && type !== 'boolean';

/** The type in which Java combines numbers. */
function promoted(...operands: Constant[]): string {
  return ['double', 'float', 'long'].find((wide) => operands.some(({ type }) => type === wide)) ?? 'int';
}

/** A fraction is cut off, and a value out of range stops at the limit. */
function truncate(value: number, width: number): bigint {
  const limit = 2 ** (width - 1);
  return value >= limit ? BigInt(limit) - 1n : BigInt(Math.trunc(Math.max(value, -limit)) || 0);
}

function convert(type: string, value: number | bigint): Result {
  if (type === 'double') return { type, value: Number(value) };
  if (type === 'float') return { type, value: Math.fround(Number(value)) };
  const whole = typeof value === 'number' ? truncate(value, type === 'long' ? 64 : 32) : value;
  if (type === 'char') return { type, value: BigInt.asUintN(16, whole) };
  if (!Object.hasOwn(WIDTHS, type)) return undefined;
  return { type: type === 'long' ? type : 'int', value: BigInt.asIntN(WIDTHS[type]!, whole) };
}

/** Converts to a primitive type or `String`, as a cast or an assignment does. */
export function cast(type: string, operand: Constant): Result {
  if (isNumeric(operand)) return convert(type, operand.value as number | bigint);
  return type.replace('java.lang.', '') === operand.type ? operand : undefined;
}

/** What Java writes when it joins a value to a string. */
export function toText({ type, value }: Constant): string {
  if (type === 'char') return String.fromCharCode(Number(value));
  return typeof value === 'number' ? floatingText(value, type === 'float') : String(value);
}

/** Applies `+`, `-`, `~` or `!`. */
export function unary(operator: string, operand: Constant): Result {
  if (!isNumeric(operand)) return operator === '!' ? truth(!operand.value) : undefined;
  const value = operand.value as bigint;
  if (operator === '+') return convert(promoted(operand), value);
  return operator === '-' || operator === '~'
    ? convert(promoted(operand), operator === '-' ? -value : ~value)
    : undefined;
}

function shift(operator: string, left: Constant, right: Constant): Result {
  if (typeof left.value !== 'bigint' || typeof right.value !== 'bigint') return undefined;
  const type = promoted(left);
  const distance = right.value & BigInt(WIDTHS[type]! - 1);
  const value = operator === '>>>' ? BigInt.asUintN(WIDTHS[type]!, left.value) : left.value;
  return convert(type, operator === '<<' ? value << distance : value >> distance);
}

/** Applies a binary operator, with Java's overflow. */
export function binary(operator: string, left: Constant, right: Constant): Result {
  if (operator === '+' && (left.type === 'String' || right.type === 'String')) {
    return { type: 'String', value: toText(left) + toText(right) };
  }
  if (!isNumeric(left) || !isNumeric(right)) {
    if (operator[0] === '&') return truth(Boolean(left.value && right.value));
    if (operator[0] === '|') return truth(Boolean(left.value || right.value));
    return ['==', '!=', '^'].includes(operator)
      ? truth((left.value === right.value) === (operator === '=='))
      : undefined;
  }
  if (/^(<<|>>)/.test(operator)) return shift(operator, left, right);
  const type = promoted(left, right);
  const [a, b] = [cast(type, left)!.value as bigint, cast(type, right)!.value as bigint];
  const result = b === 0n && '/%'.includes(operator) ? undefined : OPERATIONS[operator]?.(a, b);
  return typeof result === 'boolean' ? truth(result) : result === undefined ? result : convert(type, result);
}

/** The result of `?:`, whose two branches decide its type together. */
export function choose(chosen: Constant, other: Constant): Result {
  if (!isNumeric(chosen) || !isNumeric(other) || chosen.type === other.type) return chosen;
  const fitsChar = [chosen, other].every((operand) => cast('char', operand)!.value === operand.value);
  const type = promoted(chosen, other);
  return cast(type === 'int' && fitsChar ? 'char' : type, chosen);
}
