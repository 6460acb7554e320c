import { FUNCTIONAL } from '../../../logic/types.js';
import type { Located } from '../syntax/declarations.js';
import type { Expression } from './code/tree.js';
import { coerce, type Draft, type Typed } from './draft.js';
import type { Place } from './place.js';
import { stop } from './stop.js';
import { infer, isAssignable } from './subtyping.js';
import { instantiate, shown, SOMETHING, type Bindings, type Type } from './types.js';

/** A method or constructor that a call may mean. Its types still have their variables. */
export interface Candidate {
  readonly parameters: readonly Type[];
  readonly varargs: boolean;
  readonly result: Type;
  /** What the receiver says of those variables. */
  readonly bindings?: Bindings;
}

/** An argument. One that takes its type from the parameter is translated only once the method is chosen. */
export interface Argument {
  readonly node: Expression;
  readonly typed: Typed | undefined;
}

/** The method that a call means, with its arguments as that method takes them. */
export interface Choice<T> {
  readonly candidate: T;
  readonly codes: Draft[];
  readonly types: Type[];
  readonly result: Type;
}

const TAKES_ITS_TYPE =
  /^(Collectors\.|Comparator\.|Function\.identity|Predicate\.not|(comparing|to[A-Z]|groupingBy|joining|counting|not$|identity$))/;

function takesItsType(place: Place, node: Expression): boolean {
  if (node.kind !== 'call') return node.kind === 'lambda' || node.kind === 'reference';
  if (node.target)
    return (
      node.target.kind === 'name' &&
      !place.local(node.target.name) &&
      /^[A-Z]/.test(node.target.name) &&
      TAKES_ITS_TYPE.test(`${node.target.name}.${node.name}`)
    );
  const imported = [...(node.scope.file.imports.get(node.name) ?? []), ...node.scope.file.wildcards];
  return (
    TAKES_ITS_TYPE.test(node.name) &&
    imported.some((name) => /^java\.util\.(stream\.Collectors|Comparator|function\.[A-Z])/.test(name))
  );
}

/** Translates the arguments that can be translated before the method is chosen. */
export const argumentsOf = (place: Place, nodes: readonly Expression[]): Argument[] =>
  nodes.map((node) => ({ node, typed: takesItsType(place, node) ? undefined : place.expression(node) }));

/** The parameter for each argument, where the varargs are given as items or as one array. */
function parametersFor(
  { parameters, varargs }: Candidate,
  count: number,
  spread: boolean,
): readonly Type[] | undefined {
  if (!spread) return parameters.length === count ? parameters : undefined;
  if (!varargs || count < parameters.length - 1) return undefined;
  return Array.from({ length: count }, (_, at) =>
    at < parameters.length - 1 ? parameters[at]! : parameters.at(-1)!.arguments[0]!,
  );
}

function fits({ sources }: Place, { node, typed }: Argument, parameter: Type, boxing: boolean): boolean {
  if (typed) return isAssignable(sources, typed.type, parameter, boxing);
  const shape = FUNCTIONAL.get(parameter.name);
  return node.kind === 'lambda'
    ? shape?.[0].length === node.parameters.length
    : !!shape || parameter.name === 'Collector';
}

function pass<T extends Candidate>(
  place: Place,
  candidate: T,
  given: readonly Argument[],
  spread: boolean,
  expected: Type | undefined,
): Choice<T> {
  const parameters = parametersFor(candidate, given.length, spread)!;
  const fixed = candidate.bindings ?? new Map<string, Type>();
  const [learnt, hinted] = [new Map<string, Type>(), new Map<string, Type>()];
  const bindings = (): Bindings => new Map([...hinted, ...learnt, ...fixed]);
  if (expected) infer(place.sources, candidate.result, expected, hinted);
  given.forEach(({ typed }, at) => typed && infer(place.sources, parameters[at]!, typed.type, learnt));
  const typed = given.map(({ node, typed }, at) => {
    if (typed) return typed;
    const late = place.expression(node, instantiate(parameters[at]!, bindings()));
    infer(place.sources, parameters[at]!, late.type, learnt);
    return late;
  });
  const codes = typed.map((each, at) => coerce(each, parameters[at]!));
  if (spread) codes.push(['array', ...codes.splice(candidate.parameters.length - 1)]);
  return { candidate, codes, types: typed.map(({ type }) => type), result: instantiate(candidate.result, bindings()) };
}

/** Chooses among overloads in Java's three rounds: as they are, with boxing, and with varargs. */
export function choose<T extends Candidate>(
  place: Place,
  candidates: readonly T[],
  given: readonly Argument[],
  at: Located,
  expected?: Type,
): Choice<T> | undefined {
  for (const [boxing, spread] of [
    [false, false],
    [true, false],
    [true, true],
  ] as const) {
    const typesOf = (candidate: T, count = given.length): readonly Type[] | undefined =>
      parametersFor(candidate, count, spread);
    const fitting = candidates.filter((candidate) =>
      typesOf(candidate)?.every((type, index) => fits(place, given[index]!, type, boxing)),
    );
    if (fitting.length === 0) continue;
    const isNarrower = (a: T, b: T): boolean =>
      typesOf(a)!.every((type, index) => isAssignable(place.sources, instantiate(type), typesOf(b)![index]!));
    const best = fitting.find((a) => fitting.every((b) => isNarrower(a, b)));
    const rivals = candidates.filter((candidate) => typesOf(candidate));
    const isUnsure = given.some(
      ({ typed }, index) =>
        typed?.type === SOMETHING && new Set(rivals.map((rival) => instantiate(typesOf(rival)![index]!).name)).size > 1,
    );
    if (!best || (isUnsure && !('entry' in best))) stop(at, 'makes a call that could mean several methods');
    return pass(place, best, given, spread, expected);
  }
  return undefined;
}

/** The types of some arguments, for a message. */
export const shownArguments = (given: readonly Argument[]): string =>
  given.map(({ typed }) => (typed ? shown(typed.type) : '…')).join(', ');
