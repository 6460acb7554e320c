// Ways to make a part that several libraries share.
import { accepted, type Layout, type Parser, type Part } from '../part.js';

/** Calls a function once for each argument. That is what ends the reading of a schema that holds itself. */
export function oncePer<K extends object, V>(make: (key: K) => V): (key: K) => V {
  const made = new WeakMap<K, V>();
  return (key) => (made.has(key) ? made : made.set(key, make(key))).get(key)!;
}

export function once<V>(make: () => V): () => V {
  let made: { value: V } | undefined;
  return () => (made ??= { value: make() }).value;
}

export const mapValues = <A, B>(
  object: Readonly<Record<string, A>>,
  map: (value: A, key: string) => B,
): Record<string, B> => Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));

/** The same, but each value is made when it is first read. */
export function mapLazily<A, B>(object: Readonly<Record<string, A>>, map: (value: A) => B): Record<string, B> {
  const getters = Object.keys(object).map((key) => [key, { enumerable: true, get: once(() => map(object[key]!)) }]);
  return Object.defineProperties({}, Object.fromEntries(getters) as PropertyDescriptorMap);
}

/** An entry that its object passes over when it is missing, or else gives a default. */
export function skippedWhenMissing(part: Part, defaultOf?: () => unknown): Part {
  const orSkip =
    <R>(parse: (value: unknown) => R) =>
    (value: unknown) => {
      const given = value === undefined ? defaultOf?.() : value;
      return given === undefined ? accepted(undefined) : parse(given);
    };
  return {
    ...part,
    isOptional: true,
    parseNow: orSkip(part.parseNow),
    parseLater: async (value) => orSkip(part.parseLater)(value),
    finish: orSkip(part.finish),
  };
}

/** Adds rules on the whole, unless they come after a transform. */
export const refined = (layout: Layout, refinements: readonly Parser[]): Layout =>
  layout.isTransformed ? layout : { ...layout, refinements: [...(layout.refinements ?? []), ...refinements] };

/** A schema whose output goes into another. */
export function piped(from: Layout, to: Layout): Layout {
  if (from.kind === 'unsupported' && from.isAnything) return { ...to, filled: undefined };
  const emptyTextMessage = () => from.emptyTextMessage?.() ?? to.emptyTextMessage?.();
  return { ...from, isTransformed: true, emptyTextMessage };
}

/** The layout of a class that a schema asks for with `instanceof` or a function, found by trying one of each. */
export function layoutOfInstances(accepts: (value: unknown) => unknown): Layout | undefined {
  const passes = (value: unknown): boolean => {
    try {
      return accepts(value) === true;
    } catch {
      // The function was written for values of another type.
      return false;
    }
  };
  if (passes({})) return undefined;
  if (passes(new Date(0))) return { kind: 'jsDate' };
  return typeof File === 'function' && passes(new File([], 'file')) ? { kind: 'file' } : undefined;
}
