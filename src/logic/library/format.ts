import type { Budget } from '../budget.js';
import { giveUp } from '../failures.js';
import type { List } from '../values/collections.js';
import { Decimal } from '../values/decimal.js';
import { Tagged } from '../values/numbers.js';
import { textOf, typeOf, type Value } from '../values/value.js';

const SPECIFIER = /%(?:([1-9])\$)?([-0,]?)([1-9]\d{0,2})?(?:\.(\d\d?))?([^]?)/g;

const unknown = (): never => giveUp('its format is one that only Java can fill');

/** The digits that a number is printed with, or nothing where the conversion does not take its type. */
function digitsOf(
  value: NonNullable<Value>,
  letter: string,
  precision: number | undefined,
  budget: Budget,
): string | undefined {
  const type = typeOf(value);
  if (letter === 'd')
    return /^(Byte|Short|(Big)?Integer|Long)$/.test(type) && precision === undefined
      ? textOf(value, budget)
      : undefined;
  if (letter !== 'f' || (type !== 'BigDecimal' && type !== 'Double')) return undefined;
  if (value instanceof Tagged && !Number.isFinite(value.value)) return undefined;
  const text = textOf(value, budget);
  const rounded = Decimal.parse(text.replace(/^-/, '')).withScale(precision ?? 6, 'HALF_UP');
  return (text.startsWith('-') ? '-' : '') + rounded.plainText();
}

function convert(
  value: Value,
  letter: string,
  flag: string,
  width: number,
  precision: number | undefined,
  budget: Budget,
): string {
  if (letter === 's' && (flag === '' || flag === '-')) return textOf(value, budget).slice(0, precision);
  if (flag === '' && precision === undefined) {
    if (letter === 'b') return String(value !== null && value !== false);
    if ('cd'.includes(letter) && (value === null || (letter === 'c' && typeOf(value) === 'Character')))
      return textOf(value, budget);
  }
  const text = (value !== null && digitsOf(value, letter, precision, budget)) || unknown();
  const [, sign, whole, fraction] = /^(-?)(\d+)(.*)/.exec(text)!;
  if (flag === ',') return sign + BigInt(whole!).toLocaleString('en-US') + fraction;
  return sign + (whole! + fraction).padStart(flag === '0' ? width - sign!.length : 0, '0');
}

/** `String.format` in English, for `%s %d %f %b %c %n %%` with a width, a precision and one flag of `-0,`. */
export function format(template: string, { items }: List, budget: Budget): string {
  let next = 0;
  return template.replace(
    SPECIFIER,
    (
      all,
      index: string | undefined,
      flag: string,
      size: string | undefined,
      digits: string | undefined,
      letter: string,
    ) => {
      if (all === '%%' || all === '%n') return all === '%n' ? '\n' : '%';
      const value = items[index ? Number(index) - 1 : next++];
      if (value === undefined || !letter || (!size && /[-0]/.test(flag))) return unknown();
      const width = Number(size ?? 0);
      budget.allocate(width);
      const text = convert(value, letter, flag, width, digits === undefined ? undefined : Number(digits), budget);
      return flag === '-' ? text.padEnd(width) : text.padStart(width);
    },
  );
}
