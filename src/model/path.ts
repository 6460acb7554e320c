import { findProperty } from './inheritance.js';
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

const oddNames = /* @__PURE__ */ new WeakMap<Model, string[]>();

/** The declared name with a dot or bracket in it, such as `@odata.type`, that stands at a position of a path. */
function oddNameAt(model: Model, path: string, at: number): string | undefined {
  let names = oddNames.get(model);
  if (!names) oddNames.set(model, (names = Object.keys(model.properties).filter((name) => /[.[]/.test(name))));
  const rest = at ? path.slice(at) : `.${path}`;
  return names.find((name) => rest.startsWith(`.${name}`) && /^[.[]?$/.test(rest.charAt(name.length + 1)));
}

/**
 * The one path parser. It follows only what the model declares, so no path leads to a prototype.
 * It reads `lines[0].sku`, `lines.0.sku`, `prices[EUR]` and `members[].name`, and gives `undefined` for an unknown path.
 */
export function parsePath(from: Property, path: string): Step[] | undefined {
  const steps: Step[] = [];
  // A key in brackets may itself hold dots and brackets. It ends at the `]` that a new step or the end follows.
  const pattern = /\[([^]*?)\](?=[.[]|$)|(?:^|\.)([^.[]+)/y;
  let property: Property | undefined = from;
  while (pattern.lastIndex < path.length) {
    const odd: string | undefined = property.target && oddNameAt(property.target(), path, pattern.lastIndex);
    const match: (string | undefined)[] | null = odd ? [odd, odd] : pattern.exec(path);
    if (odd) pattern.lastIndex += odd.length + (pattern.lastIndex ? 1 : 0);
    if (!match || steps.length >= MAX_DEPTH) return undefined;
    let key: Key = match[1] ?? match[2]!;
    if (property.element && !property.key) {
      if (!/^\d{0,9}$/.test(key)) return undefined;
      key = key ? +key : -1;
    }
    property = childProperty(property, key);
    if (!property) return undefined;
    steps.push({ key, property });
  }
  return steps;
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
