import {
  bigintConverter,
  decimalConverter,
  integerConverter,
  longConverter,
  MAX_LONG,
  numberConverter,
  rangeConverter,
} from '../conversion/number-converters.js';
import { MAX_DIGITS } from '../conversion/plain-decimal.js';
import { createProperty, type PropertyFactory, type PropertyType } from './property.js';

const DIGITS = /^-?\d{1,1000}$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,3})?$/i;

/** A number past the safe range has already lost digits, so it does not count. */
function isWhole(value: unknown): boolean {
  return typeof value === 'string' ? DIGITS.test(value) : Number.isSafeInteger(value) || typeof value === 'bigint';
}

function isLong(value: unknown): boolean {
  if (!isWhole(value)) return false;
  if (typeof value === 'number' || (value as string).length < 19) return true;
  const exact = BigInt(value as string | bigint);
  return exact <= MAX_LONG && exact >= -MAX_LONG - 1n;
}

function isDecimal(value: unknown): boolean {
  // The sign and the point are not digits.
  return typeof value === 'string' ? value.length <= MAX_DIGITS + 2 && DECIMAL.test(value) : Number.isFinite(value);
}

const integerType: PropertyType = {
  kind: 'integer',
  accepts: (value) => Number.isSafeInteger(value),
  converter: /* @__PURE__ */ integerConverter(),
  javaType: 'java.lang.Integer',
  inputMode: 'numeric',
};

/** A safe integer. */
export const integer: PropertyFactory<number, 'integer'> = (...declarations) =>
  createProperty(integerType, declarations);

const int32Type: PropertyType = {
  kind: 'int32',
  accepts: (value) => typeof value === 'number' && (value | 0) === value,
  converter: /* @__PURE__ */ rangeConverter(-2147483648, 2147483647),
  javaType: 'java.lang.Integer',
  inputMode: 'numeric',
};

/** An integer in the range of Java's `int`. */
export const int32: PropertyFactory<number, 'int32'> = (...declarations) => createProperty(int32Type, declarations);

const int16Type: PropertyType = {
  kind: 'int16',
  accepts: (value) => typeof value === 'number' && (value << 16) >> 16 === value,
  converter: /* @__PURE__ */ rangeConverter(-32768, 32767),
  javaType: 'java.lang.Short',
  inputMode: 'numeric',
};

/** An integer in the range of Java's `short`. */
export const int16: PropertyFactory<number, 'int16'> = (...declarations) => createProperty(int16Type, declarations);

const longType: PropertyType = {
  kind: 'long',
  accepts: isLong,
  converter: /* @__PURE__ */ longConverter(),
  javaType: 'java.lang.Long',
  inputMode: 'numeric',
};

/** Java's `Long`: a number when it is safe, else a string of digits. A bigint is read too. */
export const long: PropertyFactory<number | string, 'long'> = (...declarations) =>
  createProperty(longType, declarations);

const bigintType: PropertyType = {
  kind: 'bigint',
  accepts: isWhole,
  converter: /* @__PURE__ */ bigintConverter(),
  javaType: 'java.math.BigInteger',
  inputMode: 'numeric',
};

/** A whole number of any size. JSON has no bigint, so a safe integer or a string of digits is read too. */
export const bigint: PropertyFactory<bigint, 'bigint'> = (...declarations) => createProperty(bigintType, declarations);

const numberType: PropertyType = {
  kind: 'number',
  accepts: (value) => Number.isFinite(value),
  converter: /* @__PURE__ */ numberConverter(),
  javaType: 'java.lang.Double',
  inputMode: 'decimal',
};

/** A finite number, like Java's `Double`. */
export const number: PropertyFactory<number, 'number'> = (...declarations) => createProperty(numberType, declarations);

const decimalType: PropertyType = {
  kind: 'decimal',
  accepts: isDecimal,
  converter: /* @__PURE__ */ decimalConverter(),
  javaType: 'java.math.BigDecimal',
  inputMode: 'decimal',
};

/** An exact decimal as a string, `'1234.50'`. A number is read too. */
export const decimal: PropertyFactory<string, 'decimal'> = (...declarations) =>
  createProperty(decimalType, declarations);
