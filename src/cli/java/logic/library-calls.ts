import { library, type LibraryFunction } from '../../../logic/library/table.js';
import { JavaObject } from '../../../logic/values/value.js';
import type { Located } from '../syntax/declarations.js';
import { CHANGING } from './changes.js';
import type { Draft, Typed } from './draft.js';
import { evaluate } from './finish.js';
import { noteCompared, requirePrintable } from './object-methods.js';
import { choose, type Argument, type Candidate } from './overloads.js';
import type { Place } from './place.js';
import { attempt, Stop, stop } from './stop.js';
import { ancestry, infer, viewAs } from './subtyping.js';
import { fromSignature, named, type Type } from './types.js';
import { Unit } from './unit.js';

const COMPARING = /equal|contains|distinct|indexOf|frequency|remove|retain|disjoint|Set\b|toMap|groupingBy/i;
const PRINTING = /^(String\.(valueOf|format)|StringBuilder\.append|Arrays\.toString|Objects?\.toString|\w+\.join\()/;

/** The position of the regexp among the operands of the functions that take one as text. */
const REGEXP_AT: readonly (readonly [RegExp, number])[] = [
  [/^String\.(matches|split|replaceAll|replaceFirst)\(/, 1],
  [/^(Pattern\.(compile|matches)|ReUtil\.isMatch)\(String/, 0],
];

let byName: Map<string, LibraryFunction[]> | undefined;

function entriesOf(owner: string, name: string): LibraryFunction[] {
  if (!byName) {
    byName = new Map();
    for (const entry of library().values()) {
      const key = `${entry.owner.name}.${entry.name}`;
      byName.set(key, [...(byName.get(key) ?? []), entry]);
    }
  }
  return byName.get(`${owner}.${name}`) ?? [];
}

/** A constant of a class in the table. */
export function libraryConstant({ sources }: Place, owner: Type, name: string): Typed | undefined {
  const entry = ancestry(sources, owner)
    .flatMap((type) => entriesOf(type.name, name))
    .find(({ isConstant }) => isConstant);
  return entry && { code: [entry.id], type: fromSignature(entry.result) };
}

/** Whether a class, or one that it inherits from, has a static function of this name in the table. */
export const hasLibraryFunction = ({ sources }: Place, owner: Type, name: string): boolean =>
  ancestry(sources, owner).some((type) => entriesOf(type.name, name).some(({ isStatic }) => isStatic));

function candidatesOf(
  { sources }: Place,
  owner: Type,
  name: string,
  isStatic: boolean,
): (Candidate & { entry: LibraryFunction })[] {
  const owners = name === 'new' ? [owner] : [...ancestry(sources, owner), named('Object')];
  const entries = new Set(owners.flatMap((type) => entriesOf(type.name, name)));
  return [...entries]
    .filter((entry) => !entry.isConstant && entry.isStatic === isStatic)
    .map((entry) => {
      const bindings = new Map<string, Type>();
      if (!isStatic || name === 'new') infer(sources, fromSignature(entry.owner), owner, bindings);
      return {
        entry,
        bindings,
        parameters: entry.parameters.map(fromSignature),
        varargs: entry.varargs,
        result: fromSignature(entry.result),
      };
    });
}

/** A regexp that is known now, and that only Java can match, would leave every value to the server unannounced. */
function requireMatchable(place: Place, id: string, operands: readonly Draft[], at: Located): void {
  const source = operands[REGEXP_AT.find(([ids]) => ids.test(id))?.[1] ?? -1];
  const result =
    typeof source === 'string' &&
    attempt(() => evaluate(new Unit(place.translator), ['Pattern.compile(String)', source], at));
  if (result instanceof Stop && id !== 'Pattern.compile(String,int)') throw result;
}

/** A call of a function in the table, or nothing where the table has none that fits. `name` may be `new`. */
export function callLibrary(
  place: Place,
  owner: Type,
  receiver: Typed | undefined,
  name: string,
  given: readonly Argument[],
  at: Located,
  expected?: Type,
): Typed | undefined {
  const choice = choose(place, candidatesOf(place, owner, name, !receiver), given, at, expected);
  if (!choice) return undefined;
  const { id } = choice.candidate.entry;
  const operands = receiver ? [receiver.code, ...choice.codes] : choice.codes;
  const types = receiver ? [receiver.type, ...choice.types] : choice.types;

  const target = receiver ?? given[0]?.typed;
  const changes = CHANGING.test(name) && /^(Collections?|List|Map|Arrays|StringBuilder)\./.test(id);
  if (changes && target?.known instanceof JavaObject) stop(at, `calls ${name}() on something that outlasts the check`);
  // Java has overloads for these, which the table lacks.
  if (id === 'StringBuilder.append(Object)' && types[1]!.name === 'Array') stop(at, 'appends an array');
  if (PRINTING.test(id)) for (const type of types) requirePrintable(type, at);
  const keyed = viewAs(place.sources, owner, 'Map') ?? viewAs(place.sources, owner, 'Set');
  if (receiver && keyed && /^(add|put|get|merge|compute)/.test(name))
    noteCompared(place, keyed.arguments.slice(0, 1), at);
  else if (/toMap|groupingBy/.test(id)) noteCompared(place, choice.result.arguments[1]!.arguments.slice(0, 1), at);
  else if (COMPARING.test(id) && !id.startsWith('Map.')) noteCompared(place, [...types, choice.result], at);
  requireMatchable(place, id, operands, at);
  return { code: [id, ...operands], type: choice.result };
}
