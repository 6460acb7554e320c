import { joinPath } from '../../model/path.js';

/** Which fields are drawn, and in what order. Paths start at `of`, and `[]` is any row or entry: `lines[].price`. */
export interface Selection {
  /** Only these, with what they hold, in this order. */
  readonly include?: readonly string[] | undefined;
  readonly exclude?: readonly string[] | undefined;
  /** These come first among their neighbours. The rest follow in the order of the model. */
  readonly order?: readonly string[] | undefined;
}

const isWithin = (path: string, outer: string): boolean =>
  path.startsWith(outer) && /^[.[]?$/.test(path.charAt(outer.length));

/** The names to draw of the object at a path. */
export function selectNames(names: string[], path: string, { include, exclude, order = include }: Selection): string[] {
  const isDrawn = (name: string): boolean => {
    const own = joinPath(path, name);
    return !exclude?.includes(own) && (!include || include.some((each) => isWithin(each, own) || isWithin(own, each)));
  };
  const rankOf = (name: string): number => {
    const own = joinPath(path, name);
    // To order the properties of an object does not move the object, but to include one of them does.
    const rank = order?.findIndex((each) => (order === include ? isWithin(each, own) : each === own)) ?? -1;
    return rank < 0 ? (order?.length ?? 0) : rank;
  };
  return names.filter(isDrawn).sort((a, b) => rankOf(a) - rankOf(b));
}
