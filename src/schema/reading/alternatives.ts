// What a choice between schemas, or a pair of them, comes to for a form.
import { unsupported, type Layout, type Part, type Traits } from '../part.js';

/** An enum or a literal. Its empty values are no choices. */
export function layoutOfValues(all: readonly unknown[]): Layout {
  const values = [...new Set(all)].filter((value) => value != null && value !== '' && !Number.isNaN(value));
  const empties = {
    takesUndefined: all.includes(undefined),
    takesNull: all.includes(null),
    takesEmptyText: all.includes(''),
    takesNaN: all.includes(NaN),
  };
  if (values.some((value) => !/string|number|boolean|bigint/.test(typeof value))) {
    return { ...unsupported('a choice of objects or symbols'), ...empties };
  }
  const isBoolean = values.length > 0 && values.every((value) => typeof value === 'boolean');
  return { kind: isBoolean ? 'boolean' : 'enum', values, ...empties };
}

export const valuesOf = (layout: Layout): readonly unknown[] | undefined =>
  'values' in layout ? layout.values : undefined;

/** The type of value that an input for this has to make. */
function typesOf(layout: Layout): string[] {
  const { kind } = layout;
  if (/^(date|time|dateTime|instant)$/.test(kind)) return ['string'];
  return valuesOf(layout)?.map((value) => typeof value) ?? [kind === 'integer' ? 'number' : kind];
}

/** A union inside a union gives up its variants, and each of them takes its rules along. */
const variantsIn = (part: Part): readonly Part[] =>
  part.kind === 'union'
    ? part.variants.map((each) => ({
        ...each,
        refinements: [...(each.refinements ?? []), ...(part.refinements ?? [])],
      }))
    : [part];

function commonLayout(options: readonly Part[], discriminator: string | undefined): Layout {
  if (options.length === 1 && !discriminator) return options[0]!;
  if (options.every(valuesOf)) return layoutOfValues(options.flatMap((option) => valuesOf(option)!));
  if (options.every(({ kind }) => kind === 'object' || kind === 'union')) {
    const isTransformed = options.some((option) => option.isTransformed);
    return { kind: 'union', variants: options.flatMap(variantsIn), discriminator, isTransformed };
  }
  const odd = options.find(({ kind }) => kind === 'unsupported');
  if (odd) return odd;
  const kinds = new Set(options.map(({ kind }) => kind));
  const types = [...new Set(options.flatMap(typesOf))];
  const [type] = types;
  if (kinds.size === 1 && /^(integer|date|time|dateTime|instant)$/.test(options[0]!.kind)) return options[0]!;
  if (types.length === 1 && /^(string|number|bigint|boolean|file|jsDate)$/.test(type!))
    return { kind: type as 'string' };
  return unsupported(
    types.length > 1
      ? `a union of ${types.join(' and ').replace('jsDate', 'Date')}`
      : 'a union without a discriminator',
  );
}

/** A union. Alternatives such as `null` only say what an empty input means. */
export function layoutOfAlternatives(options: readonly Part[], discriminator?: string): Layout {
  const isAny = (trait: keyof Traits): boolean => options.some((option) => option[trait]);
  const filled = options.filter((option) => valuesOf(option)?.length !== 0);
  return {
    ...commonLayout(filled, discriminator),
    takesUndefined: isAny('takesUndefined'),
    takesNull: isAny('takesNull'),
    takesEmptyText: isAny('takesEmptyText'),
    takesNaN: isAny('takesNaN'),
    filled: filled.length === 1 ? filled[0] : undefined,
  };
}
