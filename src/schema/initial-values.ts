// Most defaults apply to the output alone. These are the ones that a form has to show from the start.
import { mayBeEmpty } from './checking/input.js';
import type { Part } from './part.js';
import { choiceOf, entriesOf, type Union } from './reading/variants.js';

const defaultOf = (part: Part): unknown =>
  (part.isOptional || part.takesUndefined) && !part.isTransformed ? part.parseNow(undefined).value : undefined;

/** The variant that the schema takes when the discriminator is missing. */
export function defaultTagOf(union: Union): unknown {
  const { discriminator, variants } = choiceOf(union)!;
  return [...variants].find(([tag, variant]) => defaultOf(entriesOf(variant)[discriminator]!) === tag)?.[0];
}

function initialEntriesOf(part: Part | undefined): object | undefined {
  const entries = Object.entries(entriesOf(part)).map(([key, entry]) => [key, initialOf(entry)] as const);
  const present = entries.filter(([, initial]) => initial !== undefined);
  return present.length ? Object.fromEntries(present) : undefined;
}

/** A checkbox that is ticked by default, the default variant of a union, or a required object that holds either. */
export function initialOf(part: Part): unknown {
  if (part.kind === 'boolean') return defaultOf(part) === true || undefined;
  if (mayBeEmpty(part)) return undefined;
  if (part.kind !== 'union') return initialEntriesOf(part);
  const { discriminator, variants } = choiceOf(part)!;
  const tag = defaultTagOf(part);
  return tag === undefined ? undefined : { ...initialEntriesOf(variants.get(tag)), [discriminator]: tag };
}
