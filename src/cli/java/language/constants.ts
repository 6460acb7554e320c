import type { Constant, Expression, TypeDeclaration, Variable } from '../syntax/declarations.js';
import { binary, cast, choose, unary } from './arithmetic.js';
import { simpleName } from './libraries.js';
import type { Name, Sources } from './sources.js';

const JDK = new Map<string, Constant>([
  ...Object.entries({ Byte: 8n, Short: 16n, Integer: 32n, Long: 64n }).flatMap(([name, bits]): [string, Constant][] => {
    const type = name === 'Long' ? 'long' : 'int';
    return [
      [`${name}.MAX_VALUE`, { type, value: 2n ** (bits - 1n) - 1n }],
      [`${name}.MIN_VALUE`, { type, value: -(2n ** (bits - 1n)) }],
      [`${name}.SIZE`, { type: 'int', value: bits }],
      [`${name}.BYTES`, { type: 'int', value: bits / 8n }],
    ];
  }),
  ['Character.MAX_VALUE', { type: 'char', value: 0xffffn }],
  ['Character.MIN_VALUE', { type: 'char', value: 0n }],
  ['Float.MAX_VALUE', { type: 'float', value: (2 - 2 ** -23) * 2 ** 127 }],
  ['Double.MAX_VALUE', { type: 'double', value: Number.MAX_VALUE }],
  ['Double.MIN_VALUE', { type: 'double', value: Number.MIN_VALUE }],
  ['Math.PI', { type: 'double', value: Math.PI }],
  ['Math.E', { type: 'double', value: Math.E }],
]);

/** From the loosest to the tightest. */
const PRECEDENCE = ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >> >>>', '+ -', '* / %'];
const rank = (operator: string): number => PRECEDENCE.findIndex((level) => level.split(' ').includes(operator));

/** A constant's value, or else the name that has none. */
export type Evaluated = Constant | { readonly type: 'unresolved'; readonly value: string };

const NOT_CONSTANT: Evaluated = { type: 'unresolved', value: 'an expression that is not constant' };
const values = new WeakMap<Variable, Evaluated>();

function valueOf(sources: Sources, field: Variable): Evaluated {
  if (!values.has(field)) {
    // Set first, so that a constant that refers to itself ends.
    values.set(field, { type: 'unresolved', value: field.name });
    const result = field.value && evaluate(sources, field.value);
    if (result && result !== NOT_CONSTANT)
      values.set(
        field,
        apply([result], (value) => (field.type.name === 'var' ? value : cast(field.type.name, value))),
      );
  }
  return values.get(field)!;
}

function fieldOf(sources: Sources, type: TypeDeclaration, name: string, inside: boolean): Variable | undefined {
  const visible = (field: Variable): boolean =>
    field.name === name && ((inside && field.scope.type === type) || !field.modifiers.includes('private'));
  return sources
    .lineage(type)
    .flatMap(({ fields }) => fields.filter(visible))
    .at(-1);
}

function memberOf(sources: Sources, owner: string, name: string, inside: boolean): Evaluated | undefined {
  const type = sources.types.get(owner);
  const field = type && fieldOf(sources, type, name, inside);
  if (field) return valueOf(sources, field);
  return owner.startsWith('java.lang.') ? JDK.get(`${owner.slice(10)}.${name}`) : lombokFieldName(sources, owner, name);
}

/** `@FieldNameConstants` generates `Type.Fields.name`, a constant that holds the field's name. */
function lombokFieldName(sources: Sources, owner: string, name: string): Evaluated | undefined {
  const type = owner.endsWith('.Fields') ? sources.types.get(owner.slice(0, -7)) : undefined;
  return type?.fields.some((field) => field.name === name) ? { type: 'String', value: name } : undefined;
}

function lookUp(sources: Sources, { name, scope }: Name): Evaluated | undefined {
  const member = simpleName(name);
  const ownerOf = (qualified: string): string => qualified.slice(0, -member.length - 1);
  if (member !== name) return memberOf(sources, sources.resolve({ name: ownerOf(name), scope }), member, true);
  for (let type = scope.header ? scope.type?.scope.type : scope.type; type; type = type.scope.type) {
    const field = fieldOf(sources, type, name, true);
    if (field) return valueOf(sources, field);
  }
  const owners = scope.file.imports.get(name)?.map(ownerOf) ?? scope.file.wildcards;
  return owners.map((owner) => memberOf(sources, owner, name, false)).find(Boolean);
}

function apply(operands: Evaluated[], operation: (...values: Constant[]) => Constant | undefined): Evaluated {
  const unresolved = operands.find(({ type }) => type === 'unresolved');
  return unresolved ?? operation(...(operands as Constant[])) ?? NOT_CONSTANT;
}

/** The parser gives a chain of operators as a flat list, whatever their precedence. */
function reduceChain(operands: Evaluated[], operators: readonly string[]): Evaluated {
  const stack = [operands[0]!];
  const waiting: string[] = [];
  const reduce = (): unknown => {
    const operator = waiting.pop()!;
    return stack.push(apply(stack.splice(-2), (left, right) => binary(operator, left, right)));
  };
  operators.forEach((operator, index) => {
    while (waiting.length > 0 && rank(waiting.at(-1)!) >= rank(operator)) reduce();
    waiting.push(operator);
    stack.push(operands[index + 1]!);
  });
  while (waiting.length > 0) reduce();
  return stack[0]!;
}

/** Evaluates a constant expression as the Java compiler does. */
export function evaluate(sources: Sources, expression: Expression): Evaluated {
  const each = (operands: readonly Expression[]): Evaluated[] => operands.map((operand) => evaluate(sources, operand));
  switch (expression.kind) {
    case 'literal':
      return expression.constant;
    case 'name':
      return lookUp(sources, expression) ?? { type: 'unresolved', value: expression.name };
    case 'unary':
      return apply(each([expression.operand]), (operand) => unary(expression.operator, operand));
    case 'cast':
      return apply(each([expression.operand]), (operand) => cast(expression.operator, operand));
    case 'binary':
      return reduceChain(each(expression.operands), expression.operators);
    case 'conditional':
      return apply(each(expression.operands), (test, yes, no) => (test.value ? choose(yes, no) : choose(no, yes)));
    default:
      return NOT_CONSTANT;
  }
}
