import { read } from '../../model/objects.js';
import type { Entries, Part } from '../part.js';
import { valuesOf } from './alternatives.js';
import { oncePer } from './parts.js';

export type Union = Extract<Part, { kind: 'union' }>;

/** How a union tells its variants apart. */
export interface Choice {
  readonly discriminator: string;
  readonly variants: ReadonlyMap<unknown, Part>;
}

export const entriesOf = (part: Part | undefined): Entries => (part?.kind === 'object' ? part.entries() : {});

/** The entries for which every variant has the same schema. They can be checked before a variant is chosen. */
export const sharedEntriesOf: (union: Union) => Entries = /* @__PURE__ */ oncePer(({ variants }) => {
  const isShared = ([key, { parseLater }]: [string, Part]): boolean =>
    variants.every((variant) => (read(entriesOf(variant), key) as Part | undefined)?.parseLater === parseLater);
  return Object.fromEntries(Object.entries(entriesOf(variants[0])).filter(isShared));
});

function choiceBy(discriminator: string, options: readonly Part[]): Choice | undefined {
  const variants = new Map<unknown, Part>();
  for (const option of options) {
    const entry = read(entriesOf(option), discriminator) as Part | undefined;
    const tags = entry && valuesOf(entry);
    if (!tags?.length || tags.some((tag) => variants.has(tag))) return undefined;
    for (const tag of tags) variants.set(tag, option);
  }
  return { discriminator, variants };
}

/** The discriminator that a union names, or else the property that tells its variants apart with the fewest literals. */
export const choiceOf: (union: Union) => Choice | undefined = /* @__PURE__ */ oncePer(({ discriminator, variants }) => {
  const keys = discriminator ? [discriminator] : Object.keys(entriesOf(variants[0]));
  const choices = keys.flatMap((key) => choiceBy(key, variants) ?? []);
  return choices.sort((a, b) => a.variants.size - b.variants.size)[0];
});

/** The part that describes a value: for a union that is the chosen variant, if there is one. */
export function partFor(part: Part, value: unknown): Part | undefined {
  if (part.kind !== 'union') return part;
  const choice = choiceOf(part);
  return choice?.variants.get(read(value, choice.discriminator));
}
