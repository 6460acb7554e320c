import { List } from '../../../logic/values/collections.js';
import { numberAs, type Primitive } from '../../../logic/values/numbers.js';
import { Instance } from '../../../logic/values/objects.js';
import type { Value } from '../../../logic/values/value.js';
import { items } from '../language/annotations.js';
import { evaluate } from '../language/constants.js';
import { simpleName } from '../language/libraries.js';
import type { Expression, Located, TypeDeclaration } from '../syntax/declarations.js';
import { classValue, constantsOf } from './literals.js';
import type { Place } from './place.js';
import { attempt, Stop, stop } from './stop.js';
import { isNumeric, type Type } from './types.js';

function valueOf(place: Place, expression: Expression, type: Type, at: Located): Value {
  if (type.name === 'Array')
    return new List(
      items(expression).map((item) => valueOf(place, item, type.arguments[0]!, at)),
      'Array',
    );
  if (expression.kind === 'class')
    return classValue(place, place.type({ ...expression, arguments: [], annotations: [] }), at);
  if (expression.kind === 'annotation' && type.declaration) {
    const defaults = type.declaration.methods.flatMap(({ name, value }) => (value ? [[name, value] as const] : []));
    return annotationValue(place, type.declaration, new Map([...defaults, ...expression.values]));
  }
  const member =
    expression.kind === 'name' && constantsOf(place, type).find(({ name }) => name === simpleName(expression.name));
  if (member) return member;
  const constant = evaluate(place.sources, expression);
  if (constant.type === 'unresolved') stop(at, `needs ${constant.value}, which is not in the sources`);
  return isNumeric(type)
    ? numberAs(type.name as Exclude<Primitive, 'boolean'>, constant.value as number)
    : constant.value;
}

/** One use of an annotation as an object. An element that has no value here stops only the code that reads it. */
export function annotationValue(
  place: Place,
  type: TypeDeclaration,
  expressions: ReadonlyMap<string, Expression>,
): Instance {
  const object = new Instance(place.translator.label(type));
  for (const element of type.methods) {
    const expression = /^(groups|payload)$/.test(element.name) ? undefined : expressions.get(element.name);
    const value = attempt(() =>
      expression
        ? valueOf(place, expression, place.type(element.type), element)
        : stop(element, `reads the annotation's ${element.name}`),
    );
    if (value instanceof Stop) place.unit.unknown.set(element, value);
    else object.fields.set(element.name, value);
  }
  return object;
}
