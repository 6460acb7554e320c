import { List } from '../../../logic/values/collections.js';
import { JavaClass } from '../../../logic/values/objects.js';
import type { Located } from '../syntax/declarations.js';
import type { Node } from './code/tree.js';
import { construct } from './constructors.js';
import type { Typed } from './draft.js';
import { callLibrary, hasLibraryFunction } from './library-calls.js';
import { classValue, constant, constantsOf } from './literals.js';
import { callMethod, methodsCalled } from './methods.js';
import { enclosing, importersOf, typeNamed } from './names.js';
import { argumentsOf, shownArguments, type Argument } from './overloads.js';
import { ownerOf, type Place } from './place.js';
import { callReflective, declaredField } from './reflection.js';
import { stop } from './stop.js';
import { boxed, declared, named, shown, type Type } from './types.js';

/** The two static methods that every enum has. */
function callEnum(place: Place, owner: Type, name: string, given: readonly Argument[], at: Located): Typed | undefined {
  const constants = constantsOf(place, owner);
  if (constants.length > 0 && name === 'values' && given.length === 0)
    return { code: constant(place, new List(constants, 'Array'), owner, at).code, type: named('Array', owner) };
  const text = given.length === 1 && given[0]!.typed;
  if (constants.length === 0 || name !== 'valueOf' || !text || text.type.name !== 'String') return undefined;
  return {
    code: ['Enum.valueOf(Class,String)', constant(place, classValue(place, owner, at), owner, at).code, text.code],
    type: owner,
  };
}

/** A call on an object, or with no receiver on a class. It gives nothing where no method fits. */
export function tryCall(
  place: Place,
  owner: Type,
  receiver: Typed | undefined,
  name: string,
  given: readonly Argument[],
  at: Located,
  expected?: Type,
): Typed | undefined {
  if (owner.name === 'Context' && name === 'getDefaultConstraintMessageTemplate') {
    return constant(place, place.unit.message ?? stop(at, 'asks for a message that is not known'), named('String'), at);
  }
  if (receiver?.known instanceof JavaClass && name === 'getEnumConstants' && receiver.known.constants.length === 0)
    stop(at, 'asks for the constants of a class that has none');
  return (
    (owner.declaration && callMethod(place, owner, receiver, name, given, at, expected)) ??
    callEnum(place, owner, name, given, at) ??
    callReflective(place, owner, receiver, name, given, at) ??
    callLibrary(place, owner, receiver, name, given, at, expected)
  );
}

/** The class whose method a simple name means, and the object to call it on. */
function impliedTarget(place: Place, node: Node<'call'>): [Type, Typed | undefined] {
  const { self } = place.around;
  const has = (type: Type): boolean =>
    (!!type.declaration && methodsCalled(place, type, node.name).length > 0) ||
    hasLibraryFunction(place, type, node.name) ||
    (constantsOf(place, type).length > 0 && /^value(s|Of)$/.test(node.name));
  const classes = enclosing(node).map((type) => declared(type));
  const owner = [...classes, ...importersOf(place, node, node.name)].find(has) ?? classes[0]!;
  return [owner, owner === classes[0] ? self : undefined];
}

export function translateCall(place: Place, node: Node<'call'>, expected?: Type): Typed {
  const { target, name } = node;
  const refuse = (owner: Type, given: readonly Argument[]): never =>
    stop(node, `calls ${shown(owner)}.${name}(${shownArguments(given)})`);
  if (name === 'getDeclaredField' && target?.kind === 'call' && target.name === 'getClass' && node.arguments[0]) {
    return declaredField(place.expression(node.arguments[0]));
  }
  if (target?.kind === 'name' && target.name === 'super') {
    const base = place.sources.supertypes(ownerOf(node)).find(({ kind }) => kind === 'class');
    const given = argumentsOf(place, node.arguments);
    return (
      (base && callMethod(place, declared(base), place.around.self, name, given, node, expected, false)) ??
      refuse(named('super'), given)
    );
  }
  const type = target && typeNamed(place, target);
  const object = target && !type ? place.expression(target) : undefined;
  const [owner, receiver] = target ? [type ?? boxed(object!.type), object] : impliedTarget(place, node);
  const given = argumentsOf(place, node.arguments);
  return (
    tryCall(place, owner, receiver, name, given, node, expected) ??
    (target || !receiver ? undefined : tryCall(place, owner, undefined, name, given, node, expected)) ??
    refuse(owner, given)
  );
}

export function translateNew(place: Place, node: Node<'new'>, expected?: Type): Typed {
  const type = place.type(node.type);
  const given = argumentsOf(place, node.arguments);
  if (type.declaration) return construct(place, type, given, node);
  return (
    callReflective(place, type, undefined, 'new', given, node) ??
    callLibrary(place, type, undefined, 'new', given, node, expected) ??
    stop(node, `calls new ${shown(type)}(${shownArguments(given)})`)
  );
}
