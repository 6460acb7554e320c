import { isObject, isPlain, read } from '../model/objects.js';
import { isNumeric, isWhole, javaText } from './java-text.js';

/** Stops an expression that Java could not evaluate either. */
export function fail(): never {
  throw new SyntaxError('The expression cannot be evaluated.');
}

/** A value as an expression prints it, where `null` is nothing. */
export function toText(value: unknown): string {
  return value == null ? '' : javaText(value);
}

/** Only the text `true` is true, and a number is neither true nor false. */
export function toBoolean(value: unknown): boolean {
  if (typeof value === 'string') return value.toLowerCase() === 'true';
  return value == null ? false : typeof value === 'boolean' ? value : fail();
}

function toNumeric(value: unknown): number | bigint | string {
  return value == null || value === '' ? 0 : isNumeric(value) ? value : fail();
}

/** The `empty` operator. */
export function isEmpty(value: unknown): boolean {
  if (value instanceof Map || value instanceof Set) return !value.size;
  return Array.isArray(value) || isPlain(value) ? !Object.keys(value).length : value == null || value === '';
}

/** Reads `holder.key` or `holder[key]`. It reaches no method and nothing that every object inherits. */
export function member(holder: unknown, key: unknown): unknown {
  if (holder == null || key == null) return null;
  if (holder instanceof Map) return holder.get(key);
  if (!isObject(holder) || (Array.isArray(holder) && !isWhole(key))) fail();
  const value = read(holder, toText(key));
  return typeof value === 'function' ? fail() : value;
}

function compare(left: unknown, right: unknown): number {
  // Two texts may be decimals, which compare as numbers.
  const asText = typeof left === typeof right && !(isNumeric(left) && isNumeric(right));
  const [a, b] = [left, right].map((value) =>
    asText ? toText(value) : isWhole(value) ? BigInt(value) : Number(toNumeric(value)),
  );
  return a! < b! ? -1 : a! > b! ? 1 : 0;
}

function equals(left: unknown, right: unknown): boolean {
  if (left == null || right == null) return left == right;
  if ([left, right].some((value) => typeof value !== 'string' && isNumeric(value))) return !compare(left, right);
  if (typeof left === 'boolean' || typeof right === 'boolean') return toBoolean(left) === toBoolean(right);
  return toText(left) === toText(right);
}

type Operator = (left: unknown, right: unknown) => unknown;

function ordering(test: (order: number) => boolean): Operator {
  return (left, right) => left != null && right != null && test(compare(left, right));
}

/** Whole numbers stay exact. A result from a decimal has the fraction digits that `BigDecimal` would give it. */
function arithmetic(apply: (a: number, b: number) => number, scale?: (a: number, b: number) => number): Operator {
  return (left, right) => {
    const [a, b] = [toNumeric(left), toNumeric(right)];
    // JavaScript's operators work on both types, which TypeScript cannot say in one signature.
    if (isWhole(a) && isWhole(b)) return apply(BigInt(a) as never, BigInt(b) as never);
    const result = apply(Number(a), Number(b));
    if (!scale || (typeof a !== 'string' && typeof b !== 'string')) return result;
    const digits = (value: unknown): number => /\.(\d*)/.exec(String(value))?.[1]?.length ?? 0;
    return result.toFixed(scale(digits(a), digits(b)));
  };
}

/** The operators that always evaluate both sides. */
export function binaryOperator(symbol: string): Operator {
  const operators: Record<string, Operator> = {
    '==': equals,
    '!=': (left, right) => !equals(left, right),
    '<': ordering((order) => order < 0),
    '>': ordering((order) => order > 0),
    '<=': ordering((order) => order <= 0),
    '>=': ordering((order) => order >= 0),
    '+=': (left, right) => toText(left) + toText(right),
    '+': arithmetic((a, b) => a + b, Math.max),
    '-': arithmetic((a, b) => a - b, Math.max),
    '*': arithmetic(
      (a, b) => a * b,
      (a, b) => a + b,
    ),
    '%': arithmetic((a, b) => a % b),
    '/': (left, right) => Number(toNumeric(left)) / Number(toNumeric(right)),
  };
  return operators[symbol]!;
}
