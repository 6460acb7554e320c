import { TYPES } from '../../../logic/types.js';
import type { Sources } from '../language/sources.js';
import {
  bindingsOf,
  boxed,
  instantiate,
  isNumeric,
  isPrimitive,
  named,
  resolveType,
  SOMETHING,
  unboxed,
  type Bindings,
  type Type,
} from './types.js';

const WIDENING = ['byte', 'short', 'int', 'long', 'float', 'double'];

function supertypesOf(sources: Sources, type: Type): Type[] {
  const { declaration } = type;
  if (!declaration) return (TYPES.get(type.name)?.supertypes ?? []).map((name) => named(name, ...type.arguments));
  const written = declaration.supertypes.map((each) => instantiate(resolveType(sources, each), bindingsOf(type)));
  return declaration.kind === 'enum' ? [...written, named('Enum')] : written;
}

/** A type as one of its supertypes, with the arguments that reach it. */
export function viewAs(sources: Sources, type: Type, name: string): Type | undefined {
  if (type.name === name) return type;
  for (const supertype of supertypesOf(sources, type)) {
    const view = viewAs(sources, supertype, name);
    if (view) return view;
  }
  return undefined;
}

/** A type and all its supertypes, the nearest first. */
export const ancestry = (sources: Sources, type: Type): Type[] => [
  type,
  ...supertypesOf(sources, type).flatMap((supertype) => ancestry(sources, supertype)),
];

/** Whether a value may be passed for a type, without boxing or with it. Type arguments are not compared. */
export function isAssignable(sources: Sources, from: Type, to: Type, boxing = false): boolean {
  if (to.bound) return isAssignable(sources, from, instantiate(to), boxing);
  if (isPrimitive(from) !== isPrimitive(to)) {
    const converted = isPrimitive(to) ? unboxed(from) : boxed(from);
    return boxing && converted !== from && isAssignable(sources, converted, to);
  }
  if (isPrimitive(to)) {
    const rank = WIDENING.indexOf(from.name === 'char' ? 'short' : from.name);
    return from.name === to.name || (rank >= 0 && rank < WIDENING.indexOf(to.name));
  }
  if (from.name === 'null' || to.name === 'Object') return from.name !== 'void';
  if (from.name !== 'Array' || to.name !== 'Array') return !!viewAs(sources, from, to.name);
  const [a, b] = [instantiate(from.arguments[0]!), to.arguments[0]!];
  return isPrimitive(a) || isPrimitive(b) ? a.name === b.name : isAssignable(sources, a, b);
}

/** The type in which Java combines numbers. */
export function promoted(...types: Type[]): Type {
  return named(['double', 'float', 'long'].find((wide) => types.some((type) => unboxed(type).name === wide)) ?? 'int');
}

/** A class that both of two belong to. */
export function commonClass(sources: Sources, a: Type, b: Type): Type {
  if (a.name === 'null' || b.name === 'null') return a.name === 'null' ? b : a;
  if (a.name === b.name && a.arguments.includes(SOMETHING)) return b;
  if (isAssignable(sources, b, a)) return a;
  if (isAssignable(sources, a, b)) return b;
  const shared = ancestry(sources, a).find(({ name }) => name !== 'Comparable' && viewAs(sources, b, name));
  return shared ?? (isNumeric(a) && isNumeric(b) ? named('Number') : SOMETHING);
}

/** Learns what the variables in `pattern` stand for from a type that fits it. */
export function infer(sources: Sources, pattern: Type, actual: Type, bindings: Bindings): void {
  if (actual === SOMETHING || actual.name === 'null' || actual.name === 'void') return;
  if (pattern.bound) {
    const known = bindings.get(pattern.name);
    bindings.set(pattern.name, known ? commonClass(sources, known, boxed(actual)) : boxed(actual));
    return;
  }
  const view =
    viewAs(sources, actual, pattern.name) ??
    (viewAs(sources, pattern, actual.name) && !pattern.declaration ? actual : undefined);
  pattern.arguments.forEach(
    (argument, at) => view?.arguments[at] && infer(sources, argument, view.arguments[at], bindings),
  );
}
