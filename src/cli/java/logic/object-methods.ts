import { find } from '../language/annotations.js';
import type { Sources } from '../language/sources.js';
import type { Located, TypeDeclaration } from '../syntax/declarations.js';
import type { Place } from './place.js';
import { stop } from './stop.js';
import { declared, shown, type Type } from './types.js';

const isObjectClass = (type: TypeDeclaration | undefined): type is TypeDeclaration => !!type && type.kind !== 'enum';

const classesIn = (type: Type): TypeDeclaration[] => [
  ...(isObjectClass(type.declaration) ? [type.declaration] : []),
  ...type.arguments.flatMap(classesIn),
];

const lombokEquals = (sources: Sources, type: TypeDeclaration): ReturnType<typeof find> =>
  ['EqualsAndHashCode', 'Data', 'Value'].map((name) => find(sources, type, `lombok.${name}`)).find(Boolean);

const declaresEquals = (type: TypeDeclaration): boolean => type.methods.some(({ name }) => name === 'equals');

/** Whether no two objects of a class are equal. */
export const hasIdentity = (sources: Sources, type: TypeDeclaration): boolean =>
  type.kind === 'class' &&
  sources
    .lineage(type)
    .every(
      (each) =>
        !declaresEquals(each) &&
        !lombokEquals(sources, each) &&
        each.supertypes.every((supertype) => sources.find(supertype) || /Serializable$/.test(supertype.name)),
    );

/** Adds the function that gives what the `equals` of a record, or of Lombok, compares. */
function addParts(place: Place, type: TypeDeclaration, at: Located): string {
  const { sources, unit } = place;
  const name = `${unit.label(type)}#parts`;
  if (unit.functions.has(name)) return name;
  const isChosen = [type, ...type.fields].some(({ annotations }) =>
    annotations.some(
      (each) => /EqualsAndHashCode/.test(each.name) && (each.values.size > 0 || /clude$/.test(each.name)),
    ),
  );
  const isPlain =
    type.kind === 'record' ||
    (lombokEquals(sources, type) && !isChosen && sources.supertypes(type).every(({ kind }) => kind === 'interface'));
  if (!isPlain || declaresEquals(type))
    stop(at, `compares objects of ${type.nestedName} by an equals() that is not a record's or Lombok's`);
  const own = place.fresh();
  own.declare('this', declared(type));
  const parts = type.fields
    .filter(({ modifiers }) => !modifiers.includes('static') && !modifiers.includes('transient'))
    .map(({ scope, line, name }) =>
      own.expression({ scope, line, kind: 'member', target: { scope, line, kind: 'name', name: 'this' }, name }),
    );
  unit.functions.set(name, {
    parameters: ['this'],
    body: ['Arrays.asList(Object[])', ['array', ...parts.map(({ code }) => code)]],
  });
  noteCompared(
    place,
    parts.map((part) => part.type),
    at,
  );
  return name;
}

/** Says that the library may call `equals` on values of these types. */
export function noteCompared(place: Place, types: readonly Type[], at: Located): void {
  const { unit } = place;
  for (const type of types.flatMap(classesIn)) {
    const key = `equals ${type.qualifiedName}`;
    if (!unit.extras.has(key))
      unit.extras.set(key, () =>
        unit
          .classesOf(type)
          .filter(isObjectClass)
          .map((each) => addParts(place, each, at)),
      );
  }
}

/** Stops where Java would print a value in a way that is not known here. */
export function requirePrintable(type: Type, at: Located): void {
  const [object] = classesIn(type);
  if (object) stop(at, `prints an object of ${object.nestedName}`);
  if (/^(Date|(Offset|Zoned)DateTime|Duration|Period|Optional\w*)$|\.\w/.test(type.name) && !type.declaration)
    stop(at, `prints a ${shown(type)}`);
}
