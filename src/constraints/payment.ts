import type { ConstraintOptions, Descriptor } from '../model/constraint.js';
import { builtIn, hibernateKey, type Optional, type TextConstraint } from './built-in.js';
import { checkDigitChecker, luhn, wholeText } from './check-digit.js';

interface CardSpec {
  /** Lets spaces and dashes pass. Default: `false`. */
  readonly ignoreNonDigitCharacters: boolean;
}

const CreditCardNumber: Descriptor<CardSpec, string> = {
  constraint: 'CreditCardNumber',
  attributes: ['ignoreNonDigitCharacters'],
  defaults: { ignoreNonDigitCharacters: false },
  messageKey: /* @__PURE__ */ hibernateKey('CreditCardNumber'),
  message: 'invalid credit card number',
  description: 'must be a valid credit card number',
  checker: (spec) => checkDigitChecker('CreditCardNumber', { ...wholeText, ...spec }, luhn),
};

// The countries of the IBAN registry (ISO 13616), by the length of their numbers.
const ibanCountries: Record<number, string> = {
  15: 'NO',
  16: 'BE',
  18: 'DK FI FK FO GL NL SD',
  19: 'MK SI',
  20: 'AT BA EE KZ LT LU MN XK',
  21: 'CH HR LI LV',
  22: 'BG BH CR DE GB GE IE ME RS VA',
  23: 'AE GI IL IQ OM SO TL',
  24: 'AD CZ ES MD PK RO SA SE SK TN VG',
  25: 'LY PT ST',
  26: 'IS TR',
  27: 'BI DJ FR GR IT MC MR SM',
  28: 'AL AZ BY CY DO GT HN HU LB NI PL SV',
  29: 'BR EG PS QA UA',
  30: 'JO KW MU YE',
  31: 'MT SC',
  32: 'LC',
  33: 'RU',
};

function isIban(text: string): boolean {
  const compact = text.replace(/[ \xa0]/g, '');
  // Check digits run from 02 to 98, though 00, 01 and 99 can leave the right remainder too.
  if (!/^[a-z]{2}(?!0[01]|99)\d\d[a-z\d]{11,30}$/i.test(compact)) return false;
  if (!ibanCountries[compact.length]?.includes(compact.slice(0, 2).toUpperCase())) return false;
  const digits = (compact.slice(4) + compact.slice(0, 4)).replace(/\D/g, (letter) => String(parseInt(letter, 36)));
  return BigInt(digits) % 97n === 1n;
}

const Iban: Descriptor<object, string> = {
  constraint: 'Iban',
  message: 'must be a valid IBAN',
  checker: () => isIban,
};

const Bic: Descriptor<object, string> = {
  constraint: 'Bic',
  message: 'must be a valid BIC',
  checker: () => (text) => /^[a-z\d]{4}[a-z]{2}[a-z\d]{2}(?:[a-z\d]{3})?$/i.test(text),
};

/** Luhn's check digit, and nothing about the length or the issuer. */
export const creditCardNumber = (options?: ConstraintOptions & Optional<CardSpec>): TextConstraint =>
  builtIn(CreditCardNumber, options);

/** An account number's country, length and check digits. Spaces and lower case pass. */
export const iban = (options?: ConstraintOptions): TextConstraint => builtIn(Iban, options);

/** The form of a bank's code (ISO 9362): 8 or 11 characters, in either letter case. */
export const bic = (options?: ConstraintOptions): TextConstraint => builtIn(Bic, options);
