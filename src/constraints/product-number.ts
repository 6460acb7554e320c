import type { ConstraintOptions, Descriptor } from '../model/constraint.js';
import { builtIn, demandOneOf, hibernateKey, type Optional, type TextConstraint } from './built-in.js';
import { checkDigitChecker, mod10, sumFromRight, wholeText } from './check-digit.js';

interface EanSpec {
  /** Default: `'EAN13'`. */
  readonly type: 'EAN13' | 'EAN8';
}

interface IsbnSpec {
  /** Default: `'ISBN_13'`. */
  readonly type: 'ISBN_13' | 'ISBN_10' | 'ANY';
}

const Ean: Descriptor<EanSpec, string> = {
  constraint: 'EAN',
  attributes: ['type'],
  defaults: { type: 'EAN13' },
  messageKey: /* @__PURE__ */ hibernateKey('EAN'),
  message: 'invalid {type} barcode',
  description: 'must be a valid {type} barcode',
  checker({ type }) {
    demandOneOf(type, ['EAN13', 'EAN8'], 'EAN', 'type');
    const hasCheckDigit = checkDigitChecker('EAN', { ...wholeText, ignoreNonDigitCharacters: true }, mod10(3, 1));
    return (text) => text.length === (type === 'EAN8' ? 8 : 13) && hasCheckDigit(text);
  },
};

const Isbn: Descriptor<IsbnSpec, string> = {
  constraint: 'ISBN',
  attributes: ['type'],
  defaults: { type: 'ISBN_13' },
  messageKey: /* @__PURE__ */ hibernateKey('ISBN'),
  message: 'invalid ISBN',
  description: 'must be a valid ISBN',
  checker({ type }) {
    demandOneOf(type, ['ISBN_13', 'ISBN_10', 'ANY'], 'ISBN', 'type');
    return (text) => {
      const kept = text.replace(/[^\dX]/g, '');
      const short = kept.length === 10;
      if (short ? type === 'ISBN_13' : kept.length !== 13 || type === 'ISBN_10') return false;
      // An X is ten as the last of ten. Hibernate Validator counts any other by its distance from 0.
      const digits = Array.from(kept, (char, at) => (short && at === 9 && char === 'X' ? 10 : char.charCodeAt(0) - 48));
      const sum = sumFromRight(digits, (digit, place) => digit * (short ? place + 1 : place % 2 ? 3 : 1));
      return sum % (short ? 11 : 10) === 0;
    };
  },
};

/** The number of a barcode, with its length and its check digit. */
export const ean = (options?: ConstraintOptions & Optional<EanSpec>): TextConstraint => builtIn(Ean, options);

/** A book's number. Dashes and other separators are skipped. */
export const isbn = (options?: ConstraintOptions & Optional<IsbnSpec>): TextConstraint => builtIn(Isbn, options);
