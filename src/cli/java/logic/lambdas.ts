import { FUNCTIONAL } from '../../../logic/types.js';
import type { Located } from '../syntax/declarations.js';
import { tryCall } from './calls.js';
import type { Expression, Node } from './code/tree.js';
import { coerce, sequence, type Draft, type Typed } from './draft.js';
import { withoutLastReturn } from './functions.js';
import { typeNamed } from './names.js';
import { argumentsOf } from './overloads.js';
import type { Place } from './place.js';
import { stop } from './stop.js';
import { commonClass } from './subtyping.js';
import { boxed, isPrimitive, named, shown, SOMETHING, type Type } from './types.js';

/** The position of a variable of `FUNCTIONAL` among the type arguments, or -1 for a plain type. */
const positionOf = (name: string): number => (name.length === 1 ? 'ABC'.indexOf(name) : -1);

/** Makes a lambda of a functional type. `body` gets the place where its parameters are declared. */
function lambda(
  outer: Place,
  expected: Type | undefined,
  names: readonly string[] | undefined,
  at: Located,
  body: (place: Place, names: readonly string[], give: (value: Typed) => Draft, result: Type) => Draft,
): Typed {
  const [parameters, resultName] =
    (expected && FUNCTIONAL.get(expected.name)) ??
    stop(at, `makes a function${expected ? ` of the type ${shown(expected)}` : ''}`);
  const typeOf = (name: string): Type =>
    positionOf(name) < 0 ? named(name) : (expected!.arguments[positionOf(name)] ?? SOMETHING);
  const result = typeOf(resultName);
  let given: Type | undefined;
  const give = (value: Typed): Draft => {
    given = given ? commonClass(outer.sources, given, boxed(value.type)) : boxed(value.type);
    return coerce(value, result);
  };
  const place = outer.inner({ exits: [], returns: (value, inner) => give(inner.expression(value, result)) });
  const slots = names ?? parameters.map(() => outer.unique());
  slots.forEach((name, index) => place.declare(name, typeOf(parameters[index]!)));
  const code = withoutLastReturn(body(place, slots, give, result));
  const isOpen = !isPrimitive(result) && !parameters.includes(resultName);
  const learnt = Array.from(
    { length: 3 },
    (_, index) =>
      (isOpen && index === positionOf(resultName) ? given : undefined) ?? expected!.arguments[index] ?? SOMETHING,
  );
  return { code: ['lambda', slots, code], type: named(expected!.name, ...learnt) };
}

export const translateLambda = (outer: Place, node: Node<'lambda'>, expected?: Type): Typed =>
  lambda(outer, expected, node.parameters, node, (place) => place.statement(node.body));

/** A method reference, as the lambda that it stands for. */
export function translateReference(outer: Place, node: Node<'reference'>, expected?: Type): Typed {
  const { scope, line, name, target } = node;
  const at = { scope, line };
  const owner = typeNamed(outer, target);
  const object = owner ? undefined : outer.expression(target);
  // Java works out the receiver when it makes the reference, and throws then if it is null.
  const [receiver, ...first] = object
    ? outer.hold(
        object.known == null ? { type: object.type, code: ['Objects.requireNonNull(Object)', object.code] } : object,
      )
    : [];
  const made = lambda(outer, expected, undefined, node, (place, slots, give, result) => {
    const values = slots.map((slot): Expression => ({ ...at, kind: 'name', name: slot }));
    if (name === 'new') {
      const type =
        target.kind === 'type'
          ? target.type
          : {
              name: owner!.declaration?.qualifiedName ?? (target as Node<'name'>).name,
              scope,
              arguments: [],
              annotations: [],
            };
      return give(
        place.expression(
          type.name === '[]'
            ? { ...at, kind: 'newArray', type: type.arguments[0]!, length: values[0]! }
            : { ...at, kind: 'new', type, arguments: values },
          result,
        ),
      );
    }
    const asStatic = owner && tryCall(place, owner, undefined, name, argumentsOf(place, values), node, result);
    if (asStatic) return give(asStatic);
    const self = receiver ?? place.expression(values.shift() ?? stop(node, `calls ${shown(owner!)}.${name}()`));
    const typed = self.type.name === 'Object' && owner ? { ...self, type: owner } : self;
    return give(
      place.expression({ ...at, kind: 'call', target: place.alias(typed, at), name, arguments: values }, result),
    );
  });
  return { ...made, code: sequence(...first, made.code) };
}
