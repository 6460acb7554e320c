import type { JsonValue } from '../../../rules/rules-format.js';
import { cast, toText } from '../language/arithmetic.js';
import { evaluate } from '../language/constants.js';
import { simpleName } from '../language/libraries.js';
import type { Sources } from '../language/sources.js';
import type { Constant, Expression } from '../syntax/declarations.js';
import { creatorOf } from './creators.js';
import { enumValue } from './enum-values.js';
import type { Shape } from './shape.js';

type Call = Extract<Expression, { kind: 'call' }>;

const NAMED: Readonly<Record<string, Constant>> = {
  TRUE: { type: 'boolean', value: true },
  FALSE: { type: 'boolean', value: false },
  ZERO: { type: 'int', value: 0n },
  ONE: { type: 'int', value: 1n },
  TWO: { type: 'int', value: 2n },
  TEN: { type: 'int', value: 10n },
};

const WRAPS = /(?:^|\.)(?:Big(?:Decimal|Integer)|(?:Big\w+|Boolean|Short|Integer|Long|Double)\.valueOf|Optional\.of)$/;
const TAKES_CAPACITY = /(?:^|\.)(?:(?:Array|Linked)List|(?:Linked|Concurrent)?Hash(?:Set|Map)|Tree(?:Set|Map))$/;
const TAKES_ITEMS =
  /(?:^|\.)(?:(?:List|Set|Map)\.of|Arrays\.asList|(?:Lists|Sets|Maps)\.new(?:Array|Hash|Linked)\w+|empty(?:List|Set|Map|Array)|singleton(?:List)?|(?:mutable|array|hash|linked)?(?:[lL]ist|[sS]et|[mM]ap|array)Of)$/;

function constantOf(sources: Sources, expression: Expression): Constant | undefined {
  const result = evaluate(sources, expression);
  if (result.type !== 'unresolved') return result;
  if (expression.kind !== 'name') return undefined;
  const [, name] = /(?:^|\.)(?:Boolean|BigDecimal|BigInteger)\.([A-Z]+)$/.exec(expression.name) ?? [];
  return name ? NAMED[name] : undefined;
}

function scalar(constant: Constant, type: string): JsonValue | undefined {
  const { value } = constant;
  if (type === 'String') return constant.type === 'String' || constant.type === 'char' ? toText(constant) : undefined;
  if (type === 'Boolean') return typeof value === 'boolean' ? value : undefined;
  const text = toText(constant.type === 'char' ? cast('int', constant)! : constant);
  if (!/^-?\d+(\.\d+)?(E-?\d+)?$/.test(text)) return undefined;
  if (type === 'BigDecimal') return text;
  if (type === 'Float' || type === 'Double') return Number(text);
  if (!/^(Short|Integer|Long|BigInteger)$/.test(type) || !/^-?\d+$/.test(text)) return undefined;
  return Number.isSafeInteger(Number(text)) ? Number(text) : text;
}

function collection(sources: Sources, { name, arguments: given }: Call, shape: Shape): JsonValue | undefined {
  const isSized = given.length === 0 || (given.length === 1 && evaluate(sources, given[0]!).type === 'int');
  if (TAKES_CAPACITY.test(name) ? isSized : TAKES_ITEMS.test(name) && given.length === 0) return shape.key ? {} : [];
  if (shape.key || shape.element!.bean || !TAKES_ITEMS.test(name)) return undefined;
  const items = given.map((item) => initialValue(sources, item, shape.element!));
  return items.includes(undefined) ? undefined : (items as JsonValue[]);
}

function called(sources: Sources, call: Call, shape: Shape): JsonValue | undefined {
  const [argument, more] = call.arguments;
  if (/(?:^|\.)Optional\.empty$/.test(call.name)) return null;
  if (argument && !more && WRAPS.test(call.name)) {
    // `new BigDecimal(0.1)` has all the digits of the nearest double.
    const isInexact = call.name.endsWith('BigDecimal') && evaluate(sources, argument).type === 'double';
    return isInexact ? undefined : initialValue(sources, argument, shape);
  }
  if (shape.element) return collection(sources, call, shape);
  if (argument || !shape.bean || sources.find(call) !== shape.bean) return undefined;
  // Such an object is the one that Jackson makes of `{}`.
  return (creatorOf(sources, shape.bean)?.parameters ?? []).every(({ value }) => value) ? {} : undefined;
}

/** The JSON for what an initialiser or a default gives. There is no answer where Java code works it out. */
export function initialValue(sources: Sources, expression: Expression, shape: Shape): JsonValue | undefined {
  if (expression.kind === 'null') return null;
  if (shape.opaque !== undefined) return undefined;
  if (expression.kind === 'call') return called(sources, expression, shape);
  if (shape.enum) {
    if (expression.kind !== 'name') return undefined;
    const member = simpleName(expression.name);
    const owner = member !== expression.name && { ...expression, name: expression.name.slice(0, -member.length - 1) };
    const isOwn = owner ? sources.find(owner) === shape.enum : evaluate(sources, expression).type === 'unresolved';
    const constant = isOwn && shape.enum.constants.find(({ name }) => name === member);
    return constant ? enumValue(sources, shape.enum, constant) : undefined;
  }
  const constant = constantOf(sources, expression);
  return constant && scalar(constant, shape.type.replace('$', ''));
}
