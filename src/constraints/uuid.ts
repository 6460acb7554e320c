import type { ConstraintOptions, Descriptor } from '../model/constraint.js';
import { builtIn, demand, demandOneOf, hibernateKey, type Optional, type TextConstraint } from './built-in.js';
import { toAsciiDigits } from './java-digits.js';

interface UuidSpec {
  /** Default: `false`. */
  readonly allowEmpty: boolean;
  /** Whether all zeros pass. Default: `true`. */
  readonly allowNil: boolean;
  /** Default: 1 to 5, so version 7 must be listed. */
  readonly version: readonly number[];
  /** Default: 0 to 2. */
  readonly variant: readonly number[];
  /** Default: `'LOWER_CASE'`. */
  readonly letterCase: 'LOWER_CASE' | 'UPPER_CASE' | 'INSENSITIVE';
}

/** The options of `uuid`. */
export type UuidOptions = ConstraintOptions & Optional<UuidSpec>;

// Hibernate Validator limits each group's length and the total, but does not count the dashes.
const groups = /^[\da-f]{0,8}(?:-[\da-f]{0,4}){0,3}(?:-[\da-f]{0,12})?-*$/i;
const wrongCase = { LOWER_CASE: /[A-F]/, UPPER_CASE: /[a-f]/, INSENSITIVE: /[^\s\S]/ };

function demandList(list: readonly number[], attribute: string, min: number, max: number): void {
  const valid = Array.isArray(list) && list.length && list.every((item) => item >= min && item <= max);
  demand(valid, 'UUID', `a list of numbers from ${min} to ${max} as its ${attribute}`);
}

const Uuid: Descriptor<UuidSpec, string> = {
  constraint: 'UUID',
  attributes: ['allowEmpty', 'allowNil', 'version', 'variant', 'letterCase'],
  defaults: {
    allowEmpty: false,
    allowNil: true,
    version: [1, 2, 3, 4, 5],
    variant: [0, 1, 2],
    letterCase: 'LOWER_CASE',
  },
  messageKey: /* @__PURE__ */ hibernateKey('UUID'),
  message: 'must be a valid UUID',
  checker({ allowEmpty, allowNil, version, variant, letterCase }) {
    demandList(version, 'version', 1, 15);
    demandList(variant, 'variant', 0, 2);
    demandOneOf(letterCase, Object.keys(wrongCase), 'UUID', 'letterCase');
    return (value) => {
      if (value.length !== 36) return !value && allowEmpty;
      // Java reads full-width letters as hexadecimal digits too.
      const text = toAsciiDigits(value).replace(/[\uff21-\uff46]/g, (letter) => letter.normalize('NFKC'));
      if (!groups.test(text) || wrongCase[letterCase].test(text)) return false;
      if (!/[^0-]/.test(text)) return allowNil;
      const bits = parseInt(text[19]!, 16);
      return version.includes(parseInt(text[14]!, 16)) && variant.includes([8, 12, 14].findIndex((end) => bits < end));
    };
  },
};

/** A UUID in its 36-character form. As in Hibernate Validator, it must be in lower case and of version 1 to 5. */
export const uuid = (options?: UuidOptions): TextConstraint => builtIn(Uuid, options);
