// What a value that must pass several schemas comes to for a form.
import { hasParts, unsupported, type Layout, type Parsed, type Parser, type Part } from '../part.js';
import { valuesOf } from './alternatives.js';
import { once } from './parts.js';
import { entriesOf } from './variants.js';

/** What two sides both say is said once. */
const merge = (results: readonly Parsed[]): Parsed => ({
  issues: [
    ...new Map(
      results.flatMap(({ issues }) => issues.map((issue) => [String([issue.path, issue.message]), issue] as const)),
    ).values(),
  ],
  value: results.every(({ value }) => (value as object | undefined)?.constructor === Object)
    ? Object.assign({}, ...results.map(({ value }) => value))
    : results[0]!.value,
  hasValue: results.every(({ hasValue }) => hasValue),
  isPartial: results.some(({ isPartial }) => isPartial),
});

/** A part that the library has no schema for: a property of two sides, or a variant with the other sides. */
function partOfAll(sides: readonly Part[]): Part {
  if (sides.every(({ parseNow }) => parseNow === sides[0]!.parseNow)) return sides[0]!;
  const waitFor =
    (run: (side: Part, value: unknown) => Parsed | Promise<Parsed>): Parser['parseLater'] =>
    async (value) =>
      merge(await Promise.all(sides.map(async (side) => run(side, value))));
  return {
    ...layoutOfIntersection(sides),
    parseNow: (value) => merge(sides.map((side) => side.parseNow(value))),
    parseLater: waitFor((side, value) => side.parseLater(value)),
    finish: waitFor((side, value) => side.finish(value)),
  };
}

function layoutOfObjects(sides: readonly Part[]): Layout {
  const entries = once(() => {
    const declared = new Map<string, Part[]>();
    for (const [key, part] of sides.flatMap((side) => Object.entries(entriesOf(side)))) {
      declared.set(key, [...(declared.get(key) ?? []), part]);
    }
    return Object.fromEntries([...declared].map(([key, parts]) => [key, partOfAll(parts)]));
  });
  return { kind: 'object', entries, refinements: sides.flatMap((side) => side.refinements ?? []) };
}

/** The side that says most of a value: a choice of few values, or else a format such as a date or a whole number. */
function narrowestOf(sides: readonly Part[]): Part {
  const rank = (side: Part): number => valuesOf(side)?.length ?? (/^(string|number)$/.test(side.kind) ? 2e9 : 1e9);
  return sides.reduce((best, side) => (rank(side) < rank(best) ? side : best));
}

function structureOf(sides: readonly Part[]): Layout {
  const [first] = sides;
  const odd = sides.find(({ kind }) => kind === 'unsupported');
  if (odd) return odd;
  if (!sides.some(hasParts)) return narrowestOf(sides);
  if (sides.every(({ kind }) => kind === 'object')) return layoutOfObjects(sides);
  const lists = sides.filter((side) => side.kind === 'list');
  if (lists.length === sides.length) {
    const element = once(() => partOfAll(lists.map((list) => list.element())));
    return { ...first!, kind: 'list', element, refinements: lists.flatMap((list) => list.refinements ?? []) };
  }
  const union = sides.find((side) => side.kind === 'union');
  const others = sides.filter((side) => side !== union);
  if (!union || others.some(({ kind }) => kind !== 'object')) {
    return unsupported(`an intersection of ${sides.map(({ kind }) => kind).join(' and ')}`);
  }
  // Each variant gets the fields of the other sides. Their rules stay on the whole, where they need no variant.
  const withOthers = (variant: Part): Part => ({
    ...partOfAll(sides.map((side) => (side === union ? variant : side))),
    refinements: variant.refinements,
  });
  return {
    ...union,
    variants: union.variants.map(withOthers),
    refinements: sides.flatMap((side) => side.refinements ?? []),
  };
}

/** An intersection. It may be empty only in a way that every side takes. */
export const layoutOfIntersection = (sides: readonly Part[]): Layout => ({
  ...structureOf(sides),
  isOptional: sides.every((side) => side.isOptional),
  takesUndefined: sides.every((side) => side.takesUndefined),
  takesNull: sides.every((side) => side.takesNull),
  takesEmptyText: sides.every((side) => side.takesEmptyText),
  takesNaN: sides.every((side) => side.takesNaN),
  isTransformed: sides.some((side) => side.isTransformed),
  filled: undefined,
});
