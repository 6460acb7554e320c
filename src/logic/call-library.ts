import type { Budget } from './budget.js';
import { giveUp } from './failures.js';
import type { LibraryFunction } from './library/table.js';
import { isVariable, type SignatureType } from './signature.js';
import { FUNCTIONAL, isSubtype } from './types.js';
import { Collection, List } from './values/collections.js';
import { Decimal } from './values/decimal.js';
import { BOXES, numberAs, Tagged, type Primitive } from './values/numbers.js';
import { EnumConstant, TextBuilder } from './values/objects.js';
import { present, typeOf, type Value } from './values/value.js';

/** These take the same time for a text or a collection of any length, or count their own steps. */
const QUICK =
  /\.(length|charAt|codePointAt|isEmpty|isNotEmpty|size|get|add|append|contains\(Object|start|end|find|group)\b/;

/** The class that stands for several of Java's at run time. */
const HELD_AS: Readonly<Record<string, string>> = {
  ...BOXES,
  ...Object.fromEntries([...FUNCTIONAL.keys()].map((name) => [name, 'Lambda'])),
  ...Object.fromEntries(
    ['Int', 'Long', 'Double'].flatMap((name) => [
      [`${name}Stream`, 'Stream'],
      [`Optional${name}`, 'Optional'],
    ]),
  ),
  JsonParser: 'String',
  JsonNode: 'String',
};

const PRIMITIVE_OF = new Map(
  Object.entries(BOXES).flatMap(
    ([type, box]) =>
      [
        [type, type],
        [box, type],
      ] as [string, Primitive][],
  ),
);

/** Java's `instanceof`, for a value that is not `null`. */
export function isInstance(value: NonNullable<Value>, type: string): boolean {
  return (
    type === 'Object' || isSubtype(typeOf(value), type) || (value instanceof EnumConstant && isSubtype('Enum', type))
  );
}

/** Logic is not trusted, so each argument is checked before a function sees it. */
function argumentOf(given: Value, { name, nullable, arguments: [inner] }: SignatureType): unknown {
  if (isVariable(name) || name === 'Object' || (given === null && nullable)) return given;
  const value = present(given);
  if (name === 'CharSequence' && value instanceof TextBuilder) return value.value;
  if (!isInstance(value, HELD_AS[name] ?? name)) giveUp(`it gives a ${typeOf(value)} for a ${name}`);
  if (
    inner?.name === 'CharSequence' &&
    (value as List).items.some((item) => item !== null && typeof item !== 'string')
  ) {
    giveUp('it gives other texts than strings as varargs');
  }
  return value instanceof Tagged && PRIMITIVE_OF.has(name) ? value.value : value;
}

function resultOf(result: unknown, { name }: SignatureType): Value {
  if (name === 'void' || result === undefined) return null;
  if (Array.isArray(result)) return new List(result as Value[], 'Array');
  const type = PRIMITIVE_OF.get(name);
  const isNumber = typeof result === 'number' || typeof result === 'bigint';
  return type && type !== 'boolean' && isNumber ? numberAs(type, result) : (result as Value);
}

function sizeOf(value: Value): number {
  if (value instanceof Collection) return value.size;
  if (value instanceof Decimal) return value.precision + Math.abs(value.scale);
  return typeof value === 'string' ? value.length : value instanceof TextBuilder ? value.value.length : 0;
}

/** A search for one text in another may take the product of their lengths. */
function costOf(values: readonly Value[]): number {
  const sizeWithin = (value: Value): number =>
    value instanceof List && value.type === 'Array'
      ? value.items.reduce<number>((sum, item) => sum + 1 + sizeOf(item), 0)
      : sizeOf(value);
  const sizes = values.map(sizeWithin);
  return sizes.reduce((sum, size) => sum + size, 0) / 2 + ((sizes[0] ?? 0) * (sizes[1] ?? 0)) / 1024;
}

/** Makes a function of the table one that takes any values, and counts what it uses. */
export function callable(entry: LibraryFunction): (values: Value[], budget: Budget) => Value {
  const types = entry.isStatic ? entry.parameters : [entry.owner, ...entry.parameters];
  const isQuick = QUICK.test(entry.id);
  const run = entry.run as (...values: unknown[]) => unknown;
  return (values, budget) => {
    // Helpers that take varargs answer for no array at all, each in its own way.
    if (entry.varargs && values.at(-1) === null && !types.at(-1)!.nullable) giveUp('it gives null as varargs');
    if (!isQuick) budget.step(costOf(values));
    const result = resultOf(
      run(...types.map((type, at) => argumentOf(values[at] ?? null, type)), budget),
      entry.result,
    );
    if (!isQuick && !values.includes(result)) budget.allocate(sizeOf(result));
    if (!isQuick && result instanceof Decimal) budget.step(sizeOf(result) / 2);
    return result;
  };
}
