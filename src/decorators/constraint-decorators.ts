// Each decorator takes the arguments of the factory that it is made from.
import * as constraints from '../constraints/index.js';
import type { Constraint, ConstraintOptions } from '../model/constraint.js';
import { decoratorOf, type Decorator } from './decorator.js';

type Like<Name extends keyof typeof constraints> = (typeof constraints)[Name] extends (
  ...parameters: infer A
) => Constraint<infer T>
  ? (...parameters: A) => Decorator<T>
  : never;

/** These factories have overloads. Inference sees only the last, whose options are not optional. */
const presence = decoratorOf as <T>(
  factory: (options: ConstraintOptions) => Constraint<T>,
) => (options?: ConstraintOptions) => Decorator<T>;

export const AssertFalse: Like<'assertFalse'> = /* @__PURE__ */ decoratorOf(constraints.assertFalse);
export const AssertTrue: Like<'assertTrue'> = /* @__PURE__ */ decoratorOf(constraints.assertTrue);
export const Bic: Like<'bic'> = /* @__PURE__ */ decoratorOf(constraints.bic);
export const CodePointLength: Like<'codePointLength'> = /* @__PURE__ */ decoratorOf(constraints.codePointLength);
export const CreditCardNumber: Like<'creditCardNumber'> = /* @__PURE__ */ decoratorOf(constraints.creditCardNumber);
export const DecimalMax: Like<'decimalMax'> = /* @__PURE__ */ decoratorOf(constraints.decimalMax);
export const DecimalMin: Like<'decimalMin'> = /* @__PURE__ */ decoratorOf(constraints.decimalMin);
export const Digits: Like<'digits'> = /* @__PURE__ */ decoratorOf(constraints.digits);
export const EAN: Like<'ean'> = /* @__PURE__ */ decoratorOf(constraints.ean);
export const Email: Like<'email'> = /* @__PURE__ */ decoratorOf(constraints.email);
export const FileSize: Like<'fileSize'> = /* @__PURE__ */ decoratorOf(constraints.fileSize);
export const FileType: Like<'fileType'> = /* @__PURE__ */ decoratorOf(constraints.fileType);
export const Future: Like<'future'> = /* @__PURE__ */ decoratorOf(constraints.future);
export const FutureOrPresent: Like<'futureOrPresent'> = /* @__PURE__ */ decoratorOf(constraints.futureOrPresent);
export const Iban: Like<'iban'> = /* @__PURE__ */ decoratorOf(constraints.iban);
export const Null: Like<'isNull'> = /* @__PURE__ */ decoratorOf(constraints.isNull);
export const ISBN: Like<'isbn'> = /* @__PURE__ */ decoratorOf(constraints.isbn);
export const JavaEmail: Like<'javaEmail'> = /* @__PURE__ */ decoratorOf(constraints.javaEmail);
export const JavaPattern: Like<'javaPattern'> = /* @__PURE__ */ decoratorOf(constraints.javaPattern);
export const JavaURL: Like<'javaUrl'> = /* @__PURE__ */ decoratorOf(constraints.javaUrl);
export const Length: Like<'length'> = /* @__PURE__ */ decoratorOf(constraints.length);
export const LuhnCheck: Like<'luhnCheck'> = /* @__PURE__ */ decoratorOf(constraints.luhnCheck);
export const Max: Like<'max'> = /* @__PURE__ */ decoratorOf(constraints.max);
export const Min: Like<'min'> = /* @__PURE__ */ decoratorOf(constraints.min);
export const Mod10Check: Like<'mod10Check'> = /* @__PURE__ */ decoratorOf(constraints.mod10Check);
export const Mod11Check: Like<'mod11Check'> = /* @__PURE__ */ decoratorOf(constraints.mod11Check);
export const Negative: Like<'negative'> = /* @__PURE__ */ decoratorOf(constraints.negative);
export const NegativeOrZero: Like<'negativeOrZero'> = /* @__PURE__ */ decoratorOf(constraints.negativeOrZero);
export const Normalized: Like<'normalized'> = /* @__PURE__ */ decoratorOf(constraints.normalized);
export const NotBlank = /* @__PURE__ */ presence(constraints.notBlank);
export const NotEmpty = /* @__PURE__ */ presence(constraints.notEmpty);
export const NotNull = /* @__PURE__ */ presence(constraints.notNull);
export const Past: Like<'past'> = /* @__PURE__ */ decoratorOf(constraints.past);
export const PastOrPresent: Like<'pastOrPresent'> = /* @__PURE__ */ decoratorOf(constraints.pastOrPresent);
export const Pattern: Like<'pattern'> = /* @__PURE__ */ decoratorOf(constraints.pattern);
export const Positive: Like<'positive'> = /* @__PURE__ */ decoratorOf(constraints.positive);
export const PositiveOrZero: Like<'positiveOrZero'> = /* @__PURE__ */ decoratorOf(constraints.positiveOrZero);
export const Range: Like<'range'> = /* @__PURE__ */ decoratorOf(constraints.range);
export const Size: Like<'size'> = /* @__PURE__ */ decoratorOf(constraints.size);
export const UniqueElements: Like<'uniqueElements'> = /* @__PURE__ */ decoratorOf(constraints.uniqueElements);
export const URL: Like<'url'> = /* @__PURE__ */ decoratorOf(constraints.url);
export const UUID: Like<'uuid'> = /* @__PURE__ */ decoratorOf(constraints.uuid);
