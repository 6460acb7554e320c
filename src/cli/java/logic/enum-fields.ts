import { Collection } from '../../../logic/values/collections.js';
import { Dictionary } from '../../../logic/values/keyed.js';
import type { Value } from '../../../logic/values/value.js';
import type { EnumConstant, Located, Variable } from '../syntax/declarations.js';
import { construction, requireFixed, requireUnaltered } from './changes.js';
import type { Expression, Statement } from './code/tree.js';
import { constructorsOf, splitBody, zeroOf, type Constructor } from './constructors.js';
import { coerce, type Draft, type Typed } from './draft.js';
import { evaluate } from './finish.js';
import { constant, constantsOf } from './literals.js';
import { argumentsOf, choose } from './overloads.js';
import { ownerOf, type Place } from './place.js';
import { stop } from './stop.js';
import { declared, instantiate, type Type } from './types.js';
import { Unit } from './unit.js';

/** The field and the value of a statement `this.field = value`. */
export function fieldAssignment(statement: Statement, parameters: readonly string[]): [string, Expression] | undefined {
  const node = statement.kind === 'expression' ? statement.value : undefined;
  if (node?.kind !== 'assign' || node.operator) return undefined;
  const { target, value } = node;
  const isField =
    target.kind === 'member'
      ? target.target.kind === 'name' && target.target.name === 'this'
      : target.kind === 'name' && !parameters.includes(target.name);
  return isField ? [(target as { name: string }).name, value] : undefined;
}

/** The constructor that some arguments mean, and the value of each parameter. Only those that are asked for are read. */
function bind(
  place: Place,
  field: Variable,
  nodes: readonly Expression[],
  at: Located,
): [Constructor, (() => Typed)[]] {
  const fitting = constructorsOf(place, ownerOf(field)).filter(({ parameters, varargs }) =>
    varargs ? nodes.length >= parameters.length - 1 : nodes.length === parameters.length,
  );
  const typed = (code: Draft, type: Type): Typed => ({ code, type: instantiate(type) });
  if (fitting.length === 1 && !fitting[0]!.varargs) {
    const types = fitting[0]!.parameters.map((type) => instantiate(type));
    return [
      fitting[0]!,
      types.map((type, index) => () => typed(coerce(place.expression(nodes[index]!, type), type), type)),
    ];
  }
  const { candidate, codes } =
    choose(place, fitting, argumentsOf(place, nodes), at) ?? stop(at, 'calls a constructor that cannot be found');
  return [candidate, codes.map((code, index) => () => typed(code, candidate.parameters[index]!))];
}

/** What a constructor gives a field, where it does nothing but set fields. */
function assigned(
  outer: Place,
  self: Typed,
  field: Variable,
  nodes: readonly Expression[],
  at: Located,
  depth = 0,
): Typed | undefined {
  const [{ method, fields }, values] = bind(outer, field, nodes, at);
  if (!method) return values[fields!.indexOf(field)]?.();
  const code = outer.translator.code.body(method)!;
  const place = outer.fresh({ self });
  code.parameters.forEach((name, index) => place.define(name, values[index]!));
  const [chained, statements] = splitBody(code.parse());
  const assignments = statements.map(
    (each) =>
      fieldAssignment(each, code.parameters) ?? stop(each, "has an enum's constructor that does more than set fields"),
  );
  const value = assignments.findLast(([name]) => name === field.name)?.[1];
  if (value) return place.expression(value, place.type(field.type));
  return chained && depth < 10 ? assigned(place, self, field, chained.arguments, chained, depth + 1) : undefined;
}

function valueOf(outer: Place, member: EnumConstant, field: Variable): Value {
  const { translator } = outer;
  const owner = ownerOf(field);
  const setUp = translator.once(owner, 'construction', () => construction(translator, owner));
  translator.once(field, 'fixed', () => requireFixed(translator, field, setUp));
  if (translator.code.blocks(owner, false).length > 0) stop(owner, 'has an enum with an initialiser block');
  const place = outer.fresh({}, new Unit(translator));
  const type = place.type(field.type);
  const self = constant(
    place,
    constantsOf(place, declared(owner))[owner.constants.indexOf(member)]!,
    declared(owner),
    member,
  );
  const initializer = translator.code.initializer(field);
  const typed =
    assigned(place, self, field, translator.code.constantArguments(member), member) ??
    (initializer && place.fresh({ self }).expression(initializer, type));
  const value = evaluate(place.unit, typed ? coerce(typed, type) : zeroOf(type), member);
  if (value instanceof Collection || value instanceof Dictionary) requireUnaltered(translator, field, [], false);
  return value;
}

/** The value of a field in one constant of an enum. */
export function enumFieldValue(place: Place, field: Variable, ordinal: number): Value {
  const member = ownerOf(field).constants[ordinal]!;
  return place.translator.once(member, field.name, () => valueOf(place, member, field));
}
