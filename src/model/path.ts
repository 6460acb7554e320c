import { findProperty, submodelsOf } from './inheritance.js';
import type { Model } from './model.js';
import type { Key } from './objects.js';
import type { Property } from './property.js';

/** How deep objects and collections may nest. It is Jackson's default limit. */
export const MAX_DEPTH = 1000;

/** One step of a path, with the property that it leads to. */
export interface Step {
  /** A position in a list or set is a number. A set's `[]` is -1. */
  readonly key: Key;
  readonly property: Property;
}

/** A model as the property at the empty path. */
export function rootProperty(model: Model): Property {
  if (process.env.NODE_ENV !== 'production' && !model?.properties)
    throw new TypeError('Expected a model, as model({ ... }) returns it.');
  return { kind: 'nested', target: () => model, accepts: () => true, constraints: [] } as unknown as Property;
}

/** The property that a key leads to inside another. */
export function childProperty(parent: Property, key: Key): Property | undefined {
  return parent.target ? findProperty(parent.target(), key) : parent.element;
}

const modelsIn = (model: Model): Model[] => [model, ...Object.values(submodelsOf(model))];

const oddNames = /* @__PURE__ */ new WeakMap<Model, string[]>();

/** The declared name with a dot or bracket in it, such as `@odata.type`, that stands at a position of a path. */
function oddNameAt(model: Model, path: string, at: number): string | undefined {
  let names = oddNames.get(model);
  if (!names)
    oddNames.set(
      model,
      (names = modelsIn(model)
        .flatMap(({ properties }) => Object.keys(properties))
        .filter((name) => /[.[]/.test(name))),
    );
  const rest = at ? path.slice(at) : `.${path}`;
  return names.find((name) => rest.startsWith(`.${name}`) && /^[.[]?$/.test(rest.charAt(name.length + 1)));
}

/** The key that starts at a position of a path inside a property, and the position at which it ends. */
function keyAt(property: Property, path: string, at: number): [key: Key, end: number] | undefined {
  const odd = property.target && oddNameAt(property.target(), path, at);
  if (odd) return [odd, at + odd.length + (at ? 1 : 0)];
  // A key in brackets may itself hold dots and brackets. It ends at the `]` that a new step or the end follows.
  const pattern = /\[([^]*?)\](?=[.[]|$)|(?:^|\.)([^.[]+)/y;
  pattern.lastIndex = at;
  const match = pattern.exec(path);
  const key = match?.[1] ?? match?.[2];
  if (key === undefined) return undefined;
  if (!property.element || property.key) return [key, pattern.lastIndex];
  return /^\d{0,9}$/.test(key) ? [key ? +key : -1, pattern.lastIndex] : undefined;
}

/** The properties that a key may lead to inside another. Submodels may each have their own. */
function childProperties({ target, element }: Property, key: Key): (Property | undefined)[] {
  const model = target?.();
  if (!model) return [element];
  return modelsIn(model).map(({ properties }) => properties[key]);
}

/**
 * The one path parser. It follows only what the model declares, so no path leads to a prototype.
 * It reads `lines[0].sku`, `lines.0.sku`, `prices[EUR]` and `members[].name`, and gives `undefined` for an unknown path.
 * Where submodels have a property of one name, it takes the first in which the rest of the path exists.
 */
export function parsePath(from: Property, path: string): Step[] | undefined {
  const steps: Step[] = [];
  const deadEnds: Property[][] = [];
  const reachesEnd = (parent: Property, at: number): boolean => {
    if (at >= path.length) return true;
    const next = steps.length < MAX_DEPTH && !deadEnds[at]?.includes(parent) && keyAt(parent, path, at);
    if (!next) return false;
    const [key, end] = next;
    for (const property of childProperties(parent, key)) {
      if (!property) continue;
      steps.push({ key, property });
      if (reachesEnd(property, end)) return true;
      steps.pop();
    }
    (deadEnds[at] ??= []).push(parent);
    return false;
  };
  return reachesEnd(from, 0) ? steps : undefined;
}

/** Like `parsePath`, for a path that a developer wrote. */
export function requirePath(model: Model, path: string): Step[] {
  const steps = parsePath(rootProperty(model), path);
  if (steps) return steps;
  const known = Object.keys(model.properties).join(', ');
  throw new RangeError(`${model.name ?? 'The model'} has no path "${path}". Its properties are: ${known}.`);
}

/** Adds a relative path, or a property's name, to a path. */
export function joinPath(path: string, rest: string): string {
  return path && rest && rest[0] !== '[' ? `${path}.${rest}` : path + rest;
}
