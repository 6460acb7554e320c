import { isStatic } from '../language/accessors.js';
import { find } from '../language/annotations.js';
import type { Sources } from '../language/sources.js';
import type { Method, TypeDeclaration, Variable } from '../syntax/declarations.js';
import type { MethodCode } from './code/source-code.js';
import { coerce, isForm, sequence, stepsOf, type Draft, type Typed } from './draft.js';
import type { Candidate } from './overloads.js';
import { ownerOf, type Place } from './place.js';
import { attempt, settled, stop } from './stop.js';
import { viewAs } from './subtyping.js';
import { bindingsOf, declared, instantiate, resolveType, type Type } from './types.js';
import { freeName, type DraftFunction } from './unit.js';

/** A method of the sources as one that a call may mean. */
export interface MethodCandidate extends Candidate {
  readonly method: Method;
}

/** Whether a member is static, by its modifier or through Lombok. */
export const belongsToClass = (sources: Sources, member: Variable): boolean =>
  isStatic(member) || !!find(sources, ownerOf(member), 'lombok.experimental.UtilityClass');

/** The fields that each object of a class has of its own. */
export const objectFields = (sources: Sources, type: TypeDeclaration): Variable[] =>
  type.fields.filter((field) => !belongsToClass(sources, field));

export function candidateOf({ sources, translator }: Place, method: Method, receiver?: Type): MethodCandidate {
  const own = translator.code.typeParameters(method);
  const bindings = bindingsOf(receiver && viewAs(sources, receiver, declared(ownerOf(method)).name));
  for (const name of own.keys()) bindings.delete(name);
  const parameters = method.parameters.map(({ type }) => resolveType(sources, type, own));
  return {
    method,
    bindings,
    parameters,
    varargs: translator.code.isVarargs(method),
    result: resolveType(sources, method.type, own),
  };
}

/** The last `return` of a function can go, as a function gives the value of its last step. */
export function withoutLastReturn(body: Draft): Draft {
  const steps = stepsOf(body);
  const last = steps.at(-1) ?? null;
  return isForm(last, 'return') ? sequence(...steps.slice(0, -1), last[1] ?? null) : body;
}

/** Translates a body. A `self` whose value is known needs no parameter. */
export function translateMethod(
  outer: Place,
  method: Method,
  code: MethodCode,
  self: Typed | undefined,
): DraftFunction {
  const { parameters, result } = candidateOf(outer, method);
  const type = instantiate(result);
  const place = outer.fresh({
    self,
    typeParameters: outer.translator.code.typeParameters(method),
    returns: (value, inner) => coerce(inner.expression(value, type), type),
  });
  code.parameters.forEach((name, at) => place.declare(name, instantiate(parameters[at]!)));
  const body = withoutLastReturn(place.statement(code.parse()));
  return { parameters: [...(self && self.known === undefined ? ['this'] : []), ...code.parameters], body };
}

/** The name of a function of the unit, which `make` gives when it is first needed. */
export function functionCalled({ unit }: Place, key: string, name: string, make: () => DraftFunction): string {
  if (!unit.functionNames.has(key)) {
    const free = freeName(name, unit.functions);
    unit.functionNames.set(key, free);
    // It has a name before it has a body, so that it can call itself.
    unit.functions.set(free, { parameters: [], body: null }).set(free, attempt(make));
  }
  const known = unit.functionNames.get(key)!;
  settled(unit.functions.get(known));
  return known;
}

/** `this`, in a method of a class. */
export const thisOf = (type: TypeDeclaration): Typed => ({ code: ['get', 'this'], type: declared(type) });

/** Calls one body of a method, whatever the class of the receiver. */
export function invoke(
  place: Place,
  method: Method,
  receiver: Typed | undefined,
  values: readonly Draft[],
  own?: MethodCode,
): Draft {
  const owner = ownerOf(method);
  const code =
    own ??
    place.translator.code.body(method) ??
    stop(method, `calls ${owner.nestedName}.${method.name}(), which has no body`);
  const isValidator = receiver?.known !== undefined && receiver.known === place.unit.validator;
  const self = receiver && (isValidator ? { ...receiver, type: declared(owner) } : thisOf(owner));
  const key = `${owner.qualifiedName} ${code.span[0]} ${isValidator}`;
  const name = functionCalled(place, key, `${owner.name}.${method.name}`, () =>
    translateMethod(place, method, code, self),
  );
  if (!receiver || isValidator) return ['call', name, ...values];
  const isThere = receiver.known != null || (isForm(receiver.code, 'get') && receiver.code[1] === 'this');
  return ['call', name, isThere ? receiver.code : ['Objects.requireNonNull(Object)', receiver.code], ...values];
}
