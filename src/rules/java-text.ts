import { isObject } from '../model/objects.js';

/** A value as Java's `String.valueOf` prints it: `null`, `[a, b]`, `{a=1}`. */
export function javaText(value: unknown, parents: readonly unknown[] = []): string {
  if (!isObject(value)) return String(value ?? null);
  if (value instanceof Date) return value.toJSON() ?? String(value);
  if (typeof File === 'function' && value instanceof File) return value.name;
  // Objects that share their parts would otherwise print at a length exponential in their depth.
  if (parents.includes(value) || parents.length > 3) return '...';
  const inner = (item: unknown): string => javaText(item, [...parents, value]);
  if (Array.isArray(value) || value instanceof Set) return `[${Array.from(value, inner).join(', ')}]`;
  if (typeof value.toString === 'function' && value.toString !== Object.prototype.toString) return String(value);
  const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  return `{${entries.map(([key, item]) => `${inner(key)}=${inner(item)}`).join(', ')}}`;
}

/** Whether a value is a number, or one written out, as decimals and large longs are. */
export function isNumeric(value: unknown): value is number | bigint | string {
  if (typeof value === 'string') return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(value);
  return typeof value === 'number' || typeof value === 'bigint';
}

/** Whether a value prints as a whole number, so that `BigInt` can read it. */
export function isWhole(value: unknown): value is number | bigint | string {
  return isNumeric(value) && /^[+-]?\d+$/.test(String(value));
}

/** Rounds the decimal digits that Java would print, not the binary value, and groups them by three as Java does. */
export function localDigits(
  value: number | bigint | string,
  locale: string,
  options: Intl.NumberFormatOptions,
): string {
  const local = new Intl.NumberFormat(locale, { useGrouping: true });
  const parts = local.formatToParts(1000.5);
  const symbol = (type: string): string | undefined => parts.find((part) => part.type === type)?.value;
  return new Intl.NumberFormat('en', options)
    .format(String(value) as `${number}`)
    .replace(
      /[\d.,]/g,
      (char) => (char === '.' ? symbol('decimal') : char === ',' ? symbol('group') : local.format(+char)) ?? char,
    );
}
