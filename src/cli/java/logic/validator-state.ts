import { Collection } from '../../../logic/values/collections.js';
import { Dictionary } from '../../../logic/values/keyed.js';
import { TextBuilder, type Instance } from '../../../logic/values/objects.js';
import type { Expression, TypeDeclaration, Variable } from '../syntax/declarations.js';
import { annotationValue } from './annotation-values.js';
import { construction, requireFixed, requireUnaltered } from './changes.js';
import type { Piece } from './code/source-code.js';
import { construct, constructorsOf } from './constructors.js';
import { sequence } from './draft.js';
import { evaluate } from './finish.js';
import { invoke, objectFields } from './functions.js';
import { literal } from './literals.js';
import { methodsCalled } from './methods.js';
import { ownerOf, type Place } from './place.js';
import { attempt, Stop, stop } from './stop.js';
import { declared } from './types.js';
import { Unit } from './unit.js';

/** The code that runs before any check: constructors, `initialize`, and the private methods that only those call. */
function setUpOf({ translator }: Place, type: TypeDeclaration): Piece<unknown>[] {
  const { code } = translator;
  const pieces = [
    ...construction(translator, type),
    ...type.methods.filter(({ name }) => name === 'initialize').flatMap((method) => code.body(method) ?? []),
  ];
  for (const method of type.methods.filter(
    ({ modifiers, annotations }) => modifiers.includes('private') && annotations.length === 0,
  )) {
    // Its own declaration is the one mention that is left.
    if (code.fileText(type, pieces).split(` ${method.name} `).length === 2)
      pieces.push(...[code.body(method) ?? []].flat());
  }
  return pieces;
}

/** Makes a validator and runs its `initialize`, now. The unit of `outer` learns which of its fields cannot be known. */
export function initializedValidator(
  outer: Place,
  type: TypeDeclaration,
  constraint: TypeDeclaration,
  expressions: ReadonlyMap<string, Expression>,
): Instance {
  const { translator, sources } = outer;
  const place = outer.fresh({}, new Unit(translator));
  const { unit } = place;
  if (
    !constructorsOf(place, type).some(({ parameters }) => parameters.length === 0) ||
    type.constructors.some(({ annotations, parameters }) => annotations.length > 0 && parameters.length > 0)
  ) {
    stop(type.constructors[0] ?? type, 'has its values injected through a constructor');
  }
  const fields = sources.lineage(type).flatMap((owner) => objectFields(sources, owner));
  const note = (field: Variable, key: string, check: (setUp: Piece<unknown>[]) => void): void => {
    const owner = ownerOf(field);
    const result = attempt(() =>
      translator.once(field, key, () => check(translator.once(owner, 'set-up', () => setUpOf(place, owner)))),
    );
    if (result instanceof Stop) unit.unknown.set(field, result);
  };
  for (const field of fields) note(field, 'fixed', (setUp) => requireFixed(translator, field, setUp));

  const annotation = annotationValue(place, constraint, expressions);
  const [object, ...first] = place.hold(construct(place, declared(type), [], type));
  const initialize = methodsCalled(place, object.type, 'initialize').find(
    ({ method }) => method.body && method.parameters.length === 1,
  )?.method;
  const call = initialize ? [invoke(place, initialize, object, [literal(place, annotation, initialize)])] : [];
  const validator = evaluate(unit, sequence(...first, ...call, object.code), initialize ?? type) as Instance;

  for (const field of fields) {
    const value = validator.fields.get(field.name);
    const canChange = value instanceof Collection || value instanceof Dictionary || value instanceof TextBuilder;
    if (canChange) note(field, 'unaltered', (setUp) => requireUnaltered(translator, field, setUp, false));
  }
  for (const [field, cause] of unit.unknown) outer.unit.unknown.set(field, cause);
  return validator;
}
