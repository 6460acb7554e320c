import { List } from '../../../logic/values/collections.js';
import { EnumConstant, Instance } from '../../../logic/values/objects.js';
import type { Located, TypeDeclaration, Variable } from '../syntax/declarations.js';
import { construction, requireFixed } from './changes.js';
import { byClass } from './dispatch.js';
import type { Draft, Typed } from './draft.js';
import { enumFieldValue } from './enum-fields.js';
import { belongsToClass } from './functions.js';
import { inputField } from './input-fields.js';
import { isOpaque } from './input-types.js';
import { libraryConstant } from './library-calls.js';
import { constant, constantsOf } from './literals.js';
import { ownerOf, type Place } from './place.js';
import { staticField } from './statics.js';
import { settled, stop } from './stop.js';
import { viewAs } from './subtyping.js';
import { bindingsOf, declared, instantiate, resolveType, type Type } from './types.js';

/** The field of this name that a class declares or inherits. */
export function findField({ sources }: Place, type: TypeDeclaration, name: string): Variable | undefined {
  return sources
    .lineage(type)
    .flatMap(({ fields }) => fields)
    .findLast((field) => field.name === name);
}

/** A static field or an enum constant, of the sources or of the library. */
export function staticMember(place: Place, owner: Type, name: string, at: Located): Typed | undefined {
  const member = constantsOf(place, owner).find((each) => each.name === name);
  if (member) return constant(place, member, owner, at);
  const field = owner.declaration && findField(place, owner.declaration, name);
  if (field) return belongsToClass(place.sources, field) ? staticField(place, field) : undefined;
  return libraryConstant(place, owner, name);
}

function enumField(place: Place, receiver: Typed, field: Variable, type: Type, at: Located): Typed {
  if (receiver.known instanceof EnumConstant)
    return constant(place, enumFieldValue(place, field, receiver.known.ordinal), type, at, field.name);
  const owner = ownerOf(field);
  const values = place.translator.once(
    field,
    'values',
    () =>
      new List(
        owner.constants.map((_, ordinal) => enumFieldValue(place, field, ordinal)),
        'Array',
      ),
  );
  const table = constant(place, values, type, at, `${owner.name}.${field.name}`);
  return { code: ['at', table.code, ['Enum.ordinal()', receiver.code]], type };
}

/** The field of an object. An annotation's elements count as its fields. */
export function readField(place: Place, receiver: Typed, field: Variable, at: Located): Typed {
  const { sources, unit, translator } = place;
  const owner = ownerOf(field);
  if (belongsToClass(sources, field)) return staticField(place, field);
  const type = instantiate(
    resolveType(sources, field.type),
    bindingsOf(viewAs(sources, receiver.type, declared(owner).name)),
  );
  if (owner.kind === 'enum') return enumField(place, receiver, field, type, at);
  const { known } = receiver;
  if (known instanceof Instance) {
    settled(unit.unknown.get(field));
    if (known !== unit.validator && owner.kind !== 'annotation')
      requireFixed(translator, field, construction(translator, owner));
    return constant(place, known.fields.get(field.name) ?? null, type, at, field.name);
  }
  const code = byClass(place, receiver, (each) => {
    if (!unit.inputs.has(each))
      return (
        settled(unit.unknown.get(field)),
        { key: 'made', code: (object): Draft => ['field', object.code, field.name] }
      );
    if (unit.made.has(each)) stop(at, `both reads and makes objects of ${each.nestedName}`);
    const { name, input, read } = inputField(place, each, field);
    // Whether such a value is there is all that can be asked, and the types must say so.
    if (isOpaque(input) && !type.name.includes('.') && type.name !== 'Object' && type.arguments.length === 0) {
      stop(at, `reads ${field.name}, which has a format of its own in JSON`);
    }
    return { key: JSON.stringify([name, input]), code: (object) => read(object.code) };
  });
  return { code, type };
}

/** Assigns a field of an object that the logic has made. */
export function writeField(
  place: Place,
  receiver: Typed | undefined,
  field: Variable,
  value: Draft,
  at: Located,
): Draft {
  const { unit, sources } = place;
  const refuse = (): never => stop(at, `sets ${field.name}, and so keeps something from one check to the next`);
  if (!receiver || receiver.known !== undefined || belongsToClass(sources, field) || ownerOf(field).kind === 'enum')
    return refuse();
  return () =>
    unit.classesOf(receiver.type.declaration).some((each) => unit.inputs.has(each))
      ? refuse()
      : ['assign', receiver.code, field.name, value];
}
