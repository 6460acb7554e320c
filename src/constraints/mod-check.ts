import type { ConstraintOptions, Descriptor } from '../model/constraint.js';
import { builtIn, demand, demandOneOf, hibernateKey, maxInt, type Optional, type TextConstraint } from './built-in.js';
import {
  checkDigitChecker,
  luhn,
  mod10,
  sumFromRight,
  wholeText,
  type Checksum,
  type DigitSpan,
} from './check-digit.js';

interface Mod10Spec extends DigitSpan {
  /** The factor of the digit next to the check digit, and of every other one. Default: 3. */
  readonly multiplier: number;
  /** The factor of the rest. Default: 1. */
  readonly weight: number;
}

interface Mod11Spec extends DigitSpan {
  /** The highest factor, after which they start again from 2. Default: none. */
  readonly threshold: number;
  /** Default: `'X'`. */
  readonly treatCheck10As: string;
  /** Default: `'0'`. */
  readonly treatCheck11As: string;
  /** The way in which the factors grow. Default: `'RIGHT_TO_LEFT'`. */
  readonly processingDirection: 'RIGHT_TO_LEFT' | 'LEFT_TO_RIGHT';
}

function modCheck<S extends DigitSpan>(
  constraint: string,
  algorithm: string,
  own: Omit<S, keyof typeof wholeText>,
  checksum: (spec: S) => Checksum,
): Descriptor<S, string> {
  const defaults = { ...wholeText, ...own } as S;
  return {
    constraint,
    attributes: Object.keys(defaults) as never,
    defaults,
    messageKey: hibernateKey(constraint),
    message: `the check digit for \${validatedValue} is invalid, ${algorithm} checksum failed`,
    description: 'must have a valid check digit',
    checker: (spec) => checkDigitChecker(constraint, spec, checksum(spec)),
  };
}

const LuhnCheck = /* @__PURE__ */ modCheck<DigitSpan>(
  'LuhnCheck',
  'Luhn Modulo 10',
  { ignoreNonDigitCharacters: true },
  () => luhn,
);

const Mod10Check = /* @__PURE__ */ modCheck<Mod10Spec>(
  'Mod10Check',
  'Modulo 10',
  { ignoreNonDigitCharacters: true, multiplier: 3, weight: 1 },
  ({ multiplier, weight }) => {
    demand(multiplier >= 0 && weight >= 0, 'Mod10Check', 'a multiplier and a weight of 0 or more');
    return mod10(multiplier, weight);
  },
);

const Mod11Check = /* @__PURE__ */ modCheck<Mod11Spec>(
  'Mod11Check',
  'Modulo 11',
  {
    ignoreNonDigitCharacters: false,
    threshold: maxInt,
    treatCheck10As: 'X',
    treatCheck11As: '0',
    processingDirection: 'RIGHT_TO_LEFT',
  },
  ({ threshold, treatCheck10As, treatCheck11As, processingDirection }) => {
    const valid = [treatCheck10As, treatCheck11As].every((char) => char.length === 1 && /[\p{L}\p{Nd}]/u.test(char));
    demand(valid, 'Mod11Check', 'one letter or digit as treatCheck10As, and one as treatCheck11As');
    demandOneOf(processingDirection, ['RIGHT_TO_LEFT', 'LEFT_TO_RIGHT'], 'Mod11Check', 'processingDirection');
    const cycle = Math.max(1, threshold - 1);
    return (digits) => {
      if (processingDirection === 'LEFT_TO_RIGHT') digits.reverse();
      const check = 11 - (sumFromRight(digits, (digit, place) => digit * (2 + (place % cycle))) % 11);
      return check < 10 ? check : check === 10 ? treatCheck10As : treatCheck11As;
    };
  },
);

/** Luhn's check digit. Characters other than digits are skipped unless `ignoreNonDigitCharacters` is `false`. */
export const luhnCheck = (options?: ConstraintOptions & Optional<DigitSpan>): TextConstraint =>
  builtIn(LuhnCheck, options);

/** A modulo 10 check digit, by default that of barcodes. */
export const mod10Check = (options?: ConstraintOptions & Optional<Mod10Spec>): TextConstraint =>
  builtIn(Mod10Check, options);

/** A modulo 11 check digit. Characters other than digits fail unless `ignoreNonDigitCharacters` is `true`. */
export const mod11Check = (options?: ConstraintOptions & Optional<Mod11Spec>): TextConstraint =>
  builtIn(Mod11Check, options);
