import type { Whole } from '../binding/field.js';
import { read } from '../model/objects.js';
import { hasParts, type FieldAdditions, type Part } from './part.js';

/** Each path below `Path` in a `T`, with the type there. `Levels` counts, since a recursive type has no last path. */
type PathsIn<T, Path extends string, Levels extends unknown[]> = Levels['length'] extends 6
  ? never
  : T extends readonly (infer E)[]
    ? PathsFrom<E, `${Path}[]`, Levels>
    : T extends Whole
      ? never
      : string extends keyof T
        ? PathsFrom<T[string & keyof T], `${Path}[]`, Levels> | NamedPathsIn<T, Path, Levels>
        : NamedPathsIn<T, Path, Levels>;

type NamedPathsIn<T, Path extends string, Levels extends unknown[]> = {
  [K in keyof T as string extends K ? never : K]-?: PathsFrom<
    T[K],
    Path extends '' ? `${K & string}` : `${Path}.${K & string}`,
    Levels
  >;
} extends infer Each
  ? Each[keyof Each]
  : never;

type PathsFrom<T, Path extends string, Levels extends unknown[]> =
  | { path: Path; type: unknown extends T ? never : NonNullable<T> }
  | (unknown extends T ? never : PathsIn<NonNullable<T>, Path, [...Levels, 0]>);

/** A field whose input type is unknown takes any converter and any constraint. */
type AdditionsTo<T> = [T] extends [never]
  ? Omit<FieldAdditions<unknown>, 'constraints'> & Pick<FieldAdditions<never>, 'constraints'>
  : FieldAdditions<T>;

type ByPath<P extends { path: string; type: unknown }> = {
  readonly [Path in P['path']]?: AdditionsTo<Extract<P, { path: Path }>['type']>;
};

/** The second argument of `fromSchema`. `lines[].sku` means every row, `prices[]` every entry, and `''` the object. */
export type SchemaAdditions<T> = ByPath<Extract<PathsIn<T, '', []>, { path: string; type: unknown }>> & {
  readonly ''?: Pick<FieldAdditions<T>, 'constraints'>;
};

function addHere(part: Part, additions: FieldAdditions<unknown>): Part {
  const isWhole = additions.whole ?? (additions.converter && (hasParts(part) || part.kind === 'unsupported'));
  return isWhole ? { ...part, kind: 'custom', additions } : { ...part, additions };
}

/** A copy of a part with additions at a path inside it, or `undefined` when it has no such path. */
export function addAt(part: Part, path: string, additions: FieldAdditions<unknown>): Part | undefined {
  if (!path) return addHere(part, additions);
  if (part.kind === 'union') {
    const changed = part.variants.map((variant) => addAt(variant, path, additions));
    const variants = changed.map((variant, index) => variant ?? part.variants[index]!);
    return changed.some(Boolean) ? { ...part, variants } : undefined;
  }
  if (part.kind === 'list' || part.kind === 'record') {
    const element = path.startsWith('[]') ? addAt(part.element(), path.slice(2), additions) : undefined;
    return element && { ...part, element: () => element };
  }
  if (part.kind !== 'object') return undefined;
  // A name may itself hold dots, so each end of a step is tried.
  const rest = path.replace(/^\./, '');
  for (const { index } of rest.matchAll(/[.[]|$/g)) {
    const key = rest.slice(0, index);
    const entry = read(part.entries(), key) as Part | undefined;
    const changed = entry && addAt(entry, rest.slice(index), additions);
    if (!changed) continue;
    const entries = { ...part.entries(), [key]: changed };
    return { ...part, entries: () => entries };
  }
  return undefined;
}
