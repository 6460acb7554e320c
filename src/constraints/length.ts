import type { ConstraintOptions, Descriptor } from '../model/constraint.js';
import { builtIn, demand, demandOneOf, hibernateKey, maxInt, type TextConstraint } from './built-in.js';
import { describeBounds, within, type Bounds, type SizeOptions } from './size.js';

const forms = ['NFC', 'NFD', 'NFKC', 'NFKD'] as const;

/** A Unicode normal form. */
export type NormalForm = (typeof forms)[number];

/** The options of `codePointLength`. */
export interface CodePointLengthOptions extends SizeOptions {
  /** Applied before counting. Default: `'NONE'`. */
  readonly normalizationStrategy?: NormalForm | 'NONE' | undefined;
}

/** The options of `normalized`. */
export interface NormalizedOptions extends ConstraintOptions {
  /** Default: `'NFC'`. */
  readonly form?: NormalForm | undefined;
}

function countCodePoints(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at += text.codePointAt(at)! > 0xffff ? 2 : 1) count++;
  return count;
}

/** Sorting a run of accents takes quadratic time, so a run that no language has is cut into pieces of 256. */
function normalize(text: string, form: NormalForm): string {
  let result = '';
  let start = 0;
  for (const { index, 0: run } of text.matchAll(/[\p{M}\uff9e\uff9f]{1,256}/gu)) {
    if (run.length >= 256) result += text.slice(start, (start = index + run.length)).normalize(form);
  }
  return result + text.slice(start).normalize(form);
}

const Length: Descriptor<Bounds, string> = {
  constraint: 'Length',
  attributes: ['min', 'max'],
  defaults: { min: 0, max: maxInt },
  messageKey: /* @__PURE__ */ hibernateKey('Length'),
  message: 'length must be between {min} and {max}',
  description: (values) => describeBounds('length', values),
  checker: (bounds) => within('Length', bounds, (text: string) => text.length),
};

const CodePointLength: Descriptor<Bounds & { normalizationStrategy: NormalForm | 'NONE' }, string> = {
  constraint: 'CodePointLength',
  attributes: ['min', 'max', 'normalizationStrategy'],
  defaults: { min: 0, max: maxInt, normalizationStrategy: 'NONE' },
  messageKey: /* @__PURE__ */ hibernateKey('CodePointLength'),
  message: 'length must be between {min} and {max}',
  description: (values) => describeBounds('length', values),
  checker({ normalizationStrategy: form, ...bounds }) {
    demandOneOf(form, ['NONE', ...forms], 'CodePointLength', 'normalizationStrategy');
    return within('CodePointLength', bounds, (text: string) =>
      countCodePoints(form === 'NONE' ? text : normalize(text, form)),
    );
  },
};

const Normalized: Descriptor<{ form: NormalForm }, string> = {
  constraint: 'Normalized',
  attributes: ['form'],
  defaults: { form: 'NFC' },
  messageKey: /* @__PURE__ */ hibernateKey('Normalized'),
  message: 'must be normalized',
  checker({ form }) {
    demandOneOf(form, forms, 'Normalized', 'form');
    return (text) => normalize(text, form) === text;
  },
};

/** `size` for text alone, with a message that says "length". */
export function length(options: SizeOptions): TextConstraint {
  demand(typeof options === 'object', 'Length', '{ min, max }');
  return builtIn(Length, options);
}

/** Bounds the number of code points, so that most emoji count as one. */
export function codePointLength(options: CodePointLengthOptions): TextConstraint {
  demand(typeof options === 'object', 'CodePointLength', '{ min, max }');
  return builtIn(CodePointLength, options);
}

/** The text must already be in a Unicode normal form. */
export const normalized = (options?: NormalizedOptions): TextConstraint => builtIn(Normalized, options);
