import { EnumConstant } from '../../../logic/values/objects.js';
import { JavaObject } from '../../../logic/values/value.js';
import { methodsOf } from '../language/accessors.js';
import type { Located, Method, TypeDeclaration, Variable } from '../syntax/declarations.js';
import { byClass } from './dispatch.js';
import { choice, coerce, sequence, type Draft, type Typed } from './draft.js';
import { findField, readField } from './fields.js';
import { belongsToClass, candidateOf, invoke, objectFields, type MethodCandidate } from './functions.js';
import { addEnum } from './literals.js';
import { choose, type Argument } from './overloads.js';
import { ownerOf, type Place } from './place.js';
import { stop } from './stop.js';
import { declared, instantiate, type Type } from './types.js';

/** With the getters that Lombok writes, and a record's accessors. */
function ownMethods({ sources, translator }: Place, type: TypeDeclaration): readonly Method[] {
  return translator.once(type, 'methods', () => {
    const written = methodsOf(sources, type);
    const implied =
      type.kind === 'record'
        ? objectFields(sources, type).filter(
            (field) => !written.some(({ name, parameters }) => name === field.name && parameters.length === 0),
          )
        : [];
    return [...written, ...implied.map((field) => ({ ...field, parameters: [], body: { returns: field.name } }))];
  });
}

/** The methods of one name that a type has. One that another overrides is left out, and a class's wins over an interface's. */
export function methodsCalled(place: Place, type: Type, name: string): MethodCandidate[] {
  const lineage = place.sources.lineage(type.declaration!).toReversed();
  const owners = [
    ...lineage.filter(({ kind }) => kind !== 'interface'),
    ...lineage.filter(({ kind }) => kind === 'interface'),
  ];
  const all = owners
    .flatMap((owner) => ownMethods(place, owner).filter((method) => method.name === name))
    .map((method) => candidateOf(place, method, type));
  return all.filter((candidate, at) => all.findIndex((other) => erasure(other) === erasure(candidate)) === at);
}

const erasure = ({ parameters, bindings }: MethodCandidate): string =>
  parameters.map((type) => instantiate(type, bindings).name).join();

/** The method that runs for an object of a class. */
export function implementation(place: Place, type: TypeDeclaration, method: Method): Method {
  if (method.modifiers.includes('private')) return method;
  const wanted = erasure(candidateOf(place, method, declared(type)));
  return (
    methodsCalled(place, declared(type), method.name).find((candidate) => erasure(candidate) === wanted)?.method ??
    method
  );
}

/** The field that a method does nothing but return. */
function returnedField(place: Place, method: Method): Variable | undefined {
  const owner = ownerOf(method);
  if (owner.kind === 'annotation') return method;
  const name = method.body?.returns;
  const text = name && place.translator.code.body(method)?.text;
  const isPlain = name && method.parameters.length === 0 && (!text || /^ \{ return (this \. )?\S+ ; \} $/.test(text));
  return isPlain ? findField(place, owner, name) : undefined;
}

/** Runs one method, with no look at the class of the receiver. */
function runMethod(place: Place, method: Method, receiver: Typed, values: readonly Draft[], at: Located): Typed {
  const type = instantiate(candidateOf(place, method).result);
  const field = returnedField(place, method);
  if (!field) return { code: invoke(place, method, receiver, values), type };
  const value = readField(
    place,
    receiver.type.declaration ? receiver : { ...receiver, type: declared(ownerOf(method)) },
    field,
    at,
  );
  const code = coerce(value, type);
  return code === value.code ? { ...value, type } : { code, type };
}

/** Runs a method on a constant of an enum, which may have a body of its own for it. */
function runOnConstant(
  place: Place,
  type: TypeDeclaration,
  method: Method,
  receiver: Typed,
  values: readonly Draft[],
  at: Located,
): Typed {
  const { known } = receiver;
  const own = (known instanceof EnumConstant ? [type.constants[known.ordinal]!] : type.constants).flatMap((member) => {
    const bodies = place.translator.code
      .constantMethods(member, method.name)
      .filter(({ parameters }) => parameters.length === method.parameters.length);
    if (bodies.length > 1) stop(member, `overloads ${method.name}() in an enum constant`);
    return bodies.map((body) => ({ member, body }));
  });
  const asEnum = { ...receiver, type: declared(type) };
  if (own.length === 0) return runMethod(place, method, asEnum, values, at);
  const [held, ...first] = place.hold(asEnum);
  const branches = own.map(({ member, body }): [Draft, Draft] => [
    ['same', held.code, ['enum', addEnum(place, type), member.name]],
    invoke(place, method, held, values, body),
  ]);
  const otherwise = method.body
    ? runMethod(place, method, held, values, at).code
    : ['Objects.requireNonNull(Object)', held.code];
  return {
    code: sequence(...first, choice(branches, otherwise)),
    type: instantiate(candidateOf(place, method).result),
  };
}

/** Calls a method as Java does, by the class that the receiver has when the code runs. */
export function callVirtual(
  place: Place,
  method: Method,
  receiver: Typed,
  values: readonly Draft[],
  at: Located,
): Omit<Typed, 'type'> {
  const run = (type: TypeDeclaration, object: Typed): Typed => {
    const own = implementation(place, type, method);
    if (type.kind === 'enum') return runOnConstant(place, type, own, object, values, at);
    return runMethod(
      place,
      own,
      {
        ...object,
        type: place.sources.lineage(object.type.declaration ?? type).includes(ownerOf(own))
          ? object.type
          : declared(ownerOf(own)),
      },
      values,
      at,
    );
  };
  const exact = receiver.known instanceof JavaObject ? place.translator.classes.get(receiver.known.type) : undefined;
  const { declaration } = receiver.type;
  const only =
    exact ?? (declaration && ['enum', 'record', 'annotation'].includes(declaration.kind) ? declaration : undefined);
  if (only) return run(only, receiver);
  return {
    code: byClass(place, receiver, (type) => ({
      key: type.kind === 'enum' ? type : implementation(place, type, method),
      code: (object) => run(type, object).code,
    })),
  };
}

/** A call of a method of the sources, or nothing where none fits. `super.method()` is not `virtual`. */
export function callMethod(
  place: Place,
  owner: Type,
  receiver: Typed | undefined,
  name: string,
  given: readonly Argument[],
  at: Located,
  expected?: Type,
  virtual = true,
): Typed | undefined {
  const candidates = methodsCalled(place, owner, name);
  const chosen = choose(place, candidates, given, at, expected);
  if (!chosen) return undefined;
  const { candidate, codes, result: type } = chosen;
  const { method } = candidate;
  const isUnsure = (other: MethodCandidate): boolean =>
    other !== candidate &&
    other.parameters.length === given.length &&
    other.parameters.some(
      (each) => /\.\w+$/.test(each.name) && /^java\.(io\.Serializable|lang\.Cloneable)$/.test(each.name),
    );
  if (candidates.some(isUnsure)) stop(at, 'makes a call that could mean several methods');
  if (belongsToClass(place.sources, method)) return { code: invoke(place, method, undefined, codes), type };
  if (!receiver) return undefined;
  return { ...(virtual ? callVirtual : runMethod)(place, method, receiver, codes, at), type };
}
