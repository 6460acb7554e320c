import type { Expression, Node } from './code/tree.js';
import { coerce, sequence, type Draft, type Typed } from './draft.js';
import { findField, writeField } from './fields.js';
import { fieldInScope, typeNamed } from './names.js';
import { applyOperator } from './operations.js';
import type { Place } from './place.js';
import { stop } from './stop.js';
import { isPrimitive, named, unboxed, type Type } from './types.js';

/** Something that can be assigned, and the code that must run before it is read or written. */
interface Target {
  readonly first: Draft[];
  readonly type: Type;
  read(): Typed;
  write(value: Draft): Draft;
}

function targetOf(place: Place, node: Expression): Target {
  const { scope, line } = node;
  const local = node.kind === 'name' ? place.local(node.name) : undefined;
  if (local?.slot)
    return { first: [], type: local.get().type, read: local.get, write: (value) => ['set', local.slot!, value] };
  if (node.kind === 'index') {
    const [array, ...first] = place.hold(place.expression(node.target));
    const [index, ...second] = place.hold(place.expression(node.index));
    if (array.known !== undefined) stop(node, 'changes an array that outlasts the check');
    const type = array.type.arguments[0] ?? named('Object');
    return {
      first: [...first, ...second],
      type,
      read: () => ({ code: ['at', array.code, index.code], type }),
      write: (value) => ['put', array.code, index.code, value],
    };
  }
  const owner = node.kind === 'member' ? typeNamed(place, node.target) : undefined;
  const [object, ...first] = node.kind === 'member' && !owner ? place.hold(place.expression(node.target)) : [];
  const declaration = (owner ?? object?.type)?.declaration;
  const found =
    node.kind === 'member'
      ? { field: declaration && findField(place, declaration, node.name), receiver: object }
      : node.kind === 'name' && !local
        ? fieldInScope(place, node, node.name)
        : undefined;
  const field = found?.field ?? stop(node, 'assigns something that is not in the sources');
  const read = (): Typed =>
    place.expression(
      object ? { scope, line, kind: 'member', target: place.alias(object, node), name: field.name } : node,
    );
  return {
    first,
    type: place.type(field.type),
    read,
    write: (value) => writeField(place, found!.receiver, field, value, node),
  };
}

/** `=`, `+=` and their kin, `++` and `--`. */
export function translateAssignment(place: Place, node: Node<'assign'>): Typed {
  const { first, type, read, write } = targetOf(place, node.target);
  const value = place.expression(node.value, type);
  if (!node.operator) return { code: sequence(...first, write(coerce(value, type))), type };
  const [old, ...kept] = node.postfix ? place.hold(read()) : [read()];
  const result = applyOperator(node.operator, old, value, node);
  const written = write(coerce(result, isPrimitive(unboxed(type)) ? unboxed(type) : type));
  return { code: sequence(...first, ...kept, written, ...(node.postfix ? [old.code] : [])), type };
}
