import { SHIFTS } from '../../../logic/operators.js';
import { ENUMS, TYPES } from '../../../logic/types.js';
import type { Located } from '../syntax/declarations.js';
import type { Node } from './code/tree.js';
import { choice, coerce, isForm, type Draft, type Typed } from './draft.js';
import { fieldInScope } from './names.js';
import { requirePrintable } from './object-methods.js';
import type { Place } from './place.js';
import { stop } from './stop.js';
import { commonClass, isAssignable, promoted } from './subtyping.js';
import { boxed, isNumeric, isPrimitive, named, shown, unboxed, type Type } from './types.js';

const BOOLEAN = named('boolean');

/** The classes of the library that a value can tell of itself when the code runs. */
const TESTABLE =
  /^(Object|String|CharSequence|Number|Boolean|Character|Byte|Short|Integer|Long|Float|Double|Big\w+|Enum|Iterable|Collection|List|Set|Map|Optional|UUID|Date|Temporal|Local\w+|Year\w*|Instant|\w+DateTime|Duration|Comparable)$/;

/** No value that logic can read is of these. One that a JSON tree holds is opaque. */
const NEVER = /^JsonNode$|^com\.fasterxml\.jackson\.databind\.node\./;

const operandsOf = (operator: string, code: Draft): readonly Draft[] =>
  isForm(code, operator) ? code.slice(1) : [code];
const isBoolean = (type: Type): boolean => unboxed(type).name === 'boolean';

function concat(left: Typed, right: Typed, at: Located): Typed {
  for (const { type } of [left, right]) requirePrintable(type, at);
  const known =
    typeof left.known === 'string' && typeof right.known === 'string' ? left.known + right.known : undefined;
  return { code: known ?? ['concat', ...operandsOf('concat', left.code), right.code], type: named('String'), known };
}

function equality(left: Typed, right: Typed, at: Located): Draft {
  const types = [left.type, right.type];
  if (types.some(isPrimitive)) return ['==', left.code, right.code];
  const isDecidable = (type: Type): boolean =>
    ['null', 'Enum', 'Object'].includes(type.name) ||
    unboxed(type) !== type ||
    type.declaration?.kind === 'enum' ||
    ENUMS.has(type.name);
  return types.some(isDecidable)
    ? ['same', left.code, right.code]
    : stop(at, `compares two of ${shown(left.type)} with ==`);
}

/** A binary operator on two values that are already translated. */
export function applyOperator(operator: string, left: Typed, right: Typed, at: Located): Typed {
  const types = [left.type, right.type];
  if (operator === '+' && types.some(({ name }) => name === 'String')) return concat(left, right, at);
  if (operator === '&&' || operator === '||')
    return { code: [operator, ...operandsOf(operator, left.code), ...operandsOf(operator, right.code)], type: BOOLEAN };
  if (operator === '==') return { code: equality(left, right, at), type: BOOLEAN };
  if (operator === '!=') return { code: ['!', equality(left, right, at)], type: BOOLEAN };
  const code = [operator, left.code, right.code];
  if (types.every(isBoolean) || /^[<>]=?$/.test(operator)) return { code, type: BOOLEAN };
  if (!types.every(isNumeric)) stop(at, `applies ${operator} to ${types.map(shown).join(' and ')}`);
  return { code, type: SHIFTS.includes(operator) ? promoted(left.type) : promoted(...types) };
}

export function translateUnary(place: Place, { operator, operand }: Node<'unary'>): Typed {
  const value = place.expression(operand);
  if (operator === '!') return { code: ['!', value.code], type: BOOLEAN };
  const type = promoted(value.type);
  if (operator === '-' && typeof value.code === 'number')
    return { code: -value.code | 0, type, known: -value.code | 0 };
  return {
    code: operator === '+' ? coerce(value, type) : operator === '-' ? ['negate', value.code] : ['^', value.code, -1],
    type,
  };
}

/** The type of a `?:` or a `switch` with these results. */
export function branchType({ sources }: Place, branches: readonly Typed[]): Type {
  const types = branches.map(({ type }) => type);
  if (types.every(({ name }) => name === types[0]!.name) && types.every((type) => type.arguments.length === 0))
    return types[0]!;
  if (types.every(isBoolean)) return BOOLEAN;
  if (!types.every(isNumeric)) return types.map(boxed).reduce((a, b) => commonClass(sources, a, b));
  // A constant `int` that fits takes the narrower type of the other branch.
  const narrow = types.map(unboxed).find(({ name }) => name !== 'int') ?? named('int');
  const [least, most] = { byte: [-128, 127], short: [-32768, 32767], char: [0, 65535] }[narrow.name] ?? [1, 0];
  const fits = ({ type, known }: Typed): boolean =>
    unboxed(type).name === narrow.name ||
    (type.name === 'int' && typeof known === 'number' && known >= least! && known <= most!);
  return branches.every(fits) ? narrow : promoted(...types);
}

export function translateConditional(place: Place, node: Node<'conditional'>, expected?: Type): Typed {
  const test = place.expression(node.test);
  const [yes, no] = [place.expression(node.yes, expected), place.expression(node.no, expected)];
  const type = branchType(place, [yes, no]);
  return { code: choice([[test.code, coerce(yes, type)]], coerce(no, type)), type };
}

/** `is` or `as`, with the classes that count as a type. */
function classTest(place: Place, form: 'is' | 'as', value: Draft, type: Type, at: Located): Draft {
  const { unit } = place;
  if (type.declaration) return () => [form, value, ...unit.classesOf(type.declaration).map((each) => unit.label(each))];
  if (NEVER.test(type.name)) return [form, value];
  const isTestable = TYPES.has(type.name) && (TESTABLE.test(type.name) || ENUMS.has(type.name));
  return isTestable ? [form, value, type.name] : stop(at, `asks whether a value is a ${shown(type)}`);
}

/** A test of a value's class that may bind it to a variable. */
export function matchType(place: Place, value: Draft, type: Type, name: string | undefined, at: Located): Draft {
  // The variable is declared for the whole block, which is more than Java's rules of flow give it.
  if (name && fieldInScope(place, at, name)) stop(at, `hides the field ${name} with a pattern`);
  if (name) place.declare(name, type);
  return classTest(place, 'is', name ? ['set', name, value] : value, type, at);
}

export function translateCast(place: Place, node: Node<'cast'>): Typed {
  const type = place.type(node.type);
  const value = place.expression(node.operand, type);
  if (isPrimitive(type)) {
    const isBox = isPrimitive(unboxed(value.type));
    return { code: [type.name, isBox ? value.code : classTest(place, 'as', value.code, boxed(type), node)], type };
  }
  if (isAssignable(place.sources, value.type, type, true)) return { ...value, type };
  return { code: classTest(place, 'as', value.code, type, node), type };
}
