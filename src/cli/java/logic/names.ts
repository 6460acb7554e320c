import { TYPES } from '../../../logic/types.js';
import { evaluate } from '../language/constants.js';
import type { Located, TypeDeclaration, Variable } from '../syntax/declarations.js';
import type { Expression, Node } from './code/tree.js';
import type { Typed } from './draft.js';
import { findField, readField, staticMember } from './fields.js';
import { belongsToClass } from './functions.js';
import type { Place } from './place.js';
import { stop } from './stop.js';
import { named, qualify, shown, typeCalled, type Type } from './types.js';

/** A class and those around it, from the inside out. */
export function enclosing({ scope }: Located): TypeDeclaration[] {
  return scope.type ? [scope.type, ...enclosing(scope.type)] : [];
}

/** The classes from which a file imports a static member of this name, or all static members. */
export function importersOf({ sources }: Place, { scope: { file } }: Located, name: string): Type[] {
  const owners = file.imports.get(name)?.map((imported) => imported.slice(0, -name.length - 1)) ?? file.wildcards;
  return owners.map((owner) => typeCalled(sources, owner));
}

/** The field that a simple name means, and the object that has it. */
export function fieldInScope(
  place: Place,
  at: Located,
  name: string,
): { field: Variable; receiver: Typed | undefined } | undefined {
  for (const [depth, type] of enclosing(at).entries()) {
    const field = findField(place, type, name);
    if (field) return { field, receiver: depth === 0 ? place.around.self : undefined };
  }
  return undefined;
}

function variable(place: Place, node: Node<'name'>): Typed | undefined {
  const { name } = node;
  const local = place.local(name);
  if (local) return local.get();
  if (name === 'this') return place.around.self ?? stop(node, 'uses the object itself');
  const { field, receiver } = fieldInScope(place, node, name) ?? {};
  if (field && !belongsToClass(place.sources, field))
    return readField(place, receiver ?? stop(node, `uses the field ${name}`), field, node);
  const owners = [
    ...enclosing(node).map((type) => typeCalled(place.sources, type.qualifiedName)),
    ...importersOf(place, node, name),
  ];
  for (const owner of owners) {
    const member = staticMember(place, owner, name, node);
    if (member) return member;
  }
  return undefined;
}

/** The names in `a.b.c`. */
function dotted(node: Expression): string[] | undefined {
  if (node.kind === 'name') return [node.name];
  const before = node.kind === 'member' ? dotted(node.target) : undefined;
  return before && [...before, (node as Node<'member'>).name];
}

/** The class that an expression names, where it is no value. */
export function typeNamed(place: Place, node: Expression): Type | undefined {
  if (node.kind === 'type') return place.type(node.type);
  const names = dotted(node);
  const [first = ''] = names ?? [];
  if (!names || first === 'this' || first === 'super' || place.local(first) || fieldInScope(place, node, first))
    return undefined;
  const type = typeCalled(place.sources, qualify(place.sources, { name: names.join('.'), scope: node.scope }));
  if (type.declaration || TYPES.has(type.name)) return type;
  // Of a class that is not known, only the spelling tells.
  return /^[A-Z].*[a-z]/.test(names.at(-1)!) &&
    !(node.kind === 'member' && typeNamed(place, node.target)?.declaration && names.at(-1) !== 'Fields')
    ? type
    : undefined;
}

/** A variable or a field by its simple name. */
export function translateName(place: Place, node: Node<'name'>): Typed {
  return variable(place, node) ?? stop(node, `uses ${node.name}, which is not in the sources`);
}

/** A field of an object or a class, or the length of an array. */
export function translateMember(place: Place, node: Node<'member'>): Typed {
  const { name, scope } = node;
  const owner = typeNamed(place, node.target);
  if (owner) {
    const member = staticMember(place, owner, name, node);
    if (member) return member;
    // The constants of annotations know a few more, such as Lombok's `Fields.name`.
    const known = evaluate(place.sources, { kind: 'name', name: dotted(node)!.join('.'), scope });
    if (known.type === 'unresolved') stop(node, `uses ${shown(owner)}.${name}, which is not in the sources`);
    return place.expression({ scope, line: node.line, kind: 'literal', constant: known });
  }
  const target = place.expression(node.target);
  if (target.type.name === 'Array' && name === 'length') return { code: ['length', target.code], type: named('int') };
  const field = target.type.declaration && findField(place, target.type.declaration, name);
  return field
    ? readField(place, target, field, node)
    : stop(node, `uses the field ${name} of a ${shown(target.type)}`);
}
