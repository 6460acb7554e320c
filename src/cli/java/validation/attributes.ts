import type { Context } from '../context.js';
import { items } from '../language/annotations.js';
import { cast, toText } from '../language/arithmetic.js';
import { evaluate } from '../language/constants.js';
import { simpleName } from '../language/libraries.js';
import type { Annotation, Constant, Expression, TypeReference } from '../syntax/declarations.js';

/** An annotation's attributes as JSON, and for each one that has no value, the constant that is missing. */
export interface Attributes {
  readonly values: Map<string, unknown>;
  readonly unresolved: Map<string, string>;
}

/** The declarations of the library annotations are not at hand, so their attributes are known by name. */
const ARRAYS = ['groups', 'payload', 'flags', 'version', 'variant'];
const ENUMS = ['flags', 'type', 'form', 'letterCase', 'processingDirection', 'normalizationStrategy'];
const CHARACTERS = ['treatCheck10As', 'treatCheck11As'];
const CONSTANT_TYPES = /^(boolean|byte|short|int|long|char|float|double|(java\.lang\.)?String)$/;

/** The expressions of an annotation's attributes, with the defaults of its declaration. */
export function expressionsOf({ sources }: Context, annotation: Annotation): Map<string, Expression> {
  const defaults = sources
    .find(annotation)
    ?.methods.flatMap(({ name, value }) => (value ? [[name, value] as const] : []));
  return new Map([...(defaults ?? []), ...annotation.values]);
}

function toJson(constant: Constant): unknown {
  const { type, value } = constant;
  if (typeof value === 'number') return Number.isFinite(value) ? Number(toText(constant)) : toText(constant);
  if (typeof value !== 'bigint') return value;
  return type !== 'char' && Number.isSafeInteger(Number(value)) ? Number(value) : toText(constant);
}

/** Evaluates attributes by the rules format: an enum or a class by its name, a very large number as text. */
export function readAttributes(
  context: Context,
  annotation: Annotation,
  expressions = expressionsOf(context, annotation),
  depth = 0,
): Attributes {
  const { sources, names } = context;
  const elements = sources.find(annotation)?.methods;
  const result: Attributes = { values: new Map(), unresolved: new Map() };

  const read = (name: string, expression: Expression, type: TypeReference | undefined): unknown => {
    if (expression.kind === 'class') return names.ofClass(sources.resolve(expression));
    if (expression.kind === 'annotation' && depth < 20) {
      const nested = readAttributes(context, expression, undefined, depth + 1);
      for (const missing of nested.unresolved.values()) result.unresolved.set(name, missing);
      return Object.fromEntries(nested.values);
    }
    const isEnum = type ? !CONSTANT_TYPES.test(type.name) : ENUMS.includes(name);
    const constant = evaluate(sources, expression);
    if (constant.type !== 'unresolved') {
      return toJson(cast(type?.name ?? (CHARACTERS.includes(name) ? 'char' : constant.type), constant) ?? constant);
    }
    if (isEnum && expression.kind === 'name') return simpleName(expression.name);
    return void result.unresolved.set(name, constant.value);
  };

  for (const [name, expression] of expressions) {
    const type = elements?.find((element) => element.name === name)?.type;
    const isArray = expression.kind === 'array' || (type ? type.name === '[]' : ARRAYS.includes(name));
    const value = isArray
      ? items(expression).map((item) => read(name, item, type?.arguments[0]))
      : read(name, expression, type);
    if (!result.unresolved.has(name)) result.values.set(name, value);
  }
  return result;
}
