import type { Logic } from '../../../logic/logic-format.js';
import type { Context } from '../context.js';
import type { Shape } from '../jackson/shape.js';
import type { JavaType } from '../language/generics.js';
import type { Annotation, Expression, Located, Method, TypeDeclaration } from '../syntax/declarations.js';
import { SourceCode } from './code/source-code.js';
import { deserialized } from './deserializers.js';
import { finish } from './finish.js';
import { thisOf, translateMethod } from './functions.js';
import { inputType, isOpaque, staticType, addInput } from './input-types.js';
import { jsonPaths, readsOf } from './json-paths.js';
import { constant } from './literals.js';
import { implementation, methodsCalled } from './methods.js';
import { ownerOf, Place } from './place.js';
import { JAVA } from './statements.js';
import { attempt, stop, type Stop } from './stop.js';
import { declared, shown } from './types.js';
import { Translator, Unit } from './unit.js';
import { chooseValidator, validatorsOf } from './validator-choice.js';
import { initializedValidator } from './validator-state.js';

/** What a constraint checks. Without a shape, it is the object of the model itself. */
export interface Subject {
  readonly type: JavaType;
  readonly shape?: Shape | undefined;
}

/** One use of a custom constraint. */
export interface ConstraintUse {
  readonly declaration: TypeDeclaration;
  readonly expressions: ReadonlyMap<string, Expression>;
  readonly message: string | undefined;
  readonly at: Located;
}

const translators = new WeakMap<Context, Translator>();

function translatorOf(context: Context): Translator {
  if (!translators.has(context)) translators.set(context, new Translator(context, new SourceCode(context.texts)));
  return translators.get(context)!;
}

const start = (context: Context, root?: TypeDeclaration): Place =>
  new Place(new Unit(translatorOf(context), root), JAVA);

/** The qualified names of a constraint's validators, with those that code registers. */
export const validatorNames = (context: Context, constraint: TypeDeclaration): string[] =>
  validatorsOf(translatorOf(context), constraint);

/** The logic of the validator that the server runs for one use of a constraint. */
export function translateValidator(
  context: Context,
  { declaration, expressions, message, at }: ConstraintUse,
  { type, shape }: Subject,
): Logic | Stop {
  const { sources } = context;
  const root = shape ? undefined : sources.types.get(type.name);
  const place = start(context, root);
  const { unit, translator } = place;
  return attempt(() => {
    const checked = staticType(sources, type);
    const validator = chooseValidator(sources, validatorNames(context, declaration), checked, at);
    unit.message = message;
    unit.validator = initializedValidator(place, validator, declaration, expressions);
    const isValid = methodsCalled(place, declared(validator), 'isValid').find(
      ({ parameters, method }) => parameters[1]?.name === 'Context' && parameters.length === 2 && method.body,
    )?.method;
    const code = (isValid && translator.code.body(isValid)) ?? stop(validator, 'has no isValid() in the sources');
    const main = translateMethod(
      place,
      isValid!,
      code,
      constant(place, unit.validator, declared(ownerOf(isValid!)), validator),
    );
    const input = root ? ['object', addInput(place, root, type, at)] : inputType(place, type, at, shape);
    if (isOpaque(input))
      stop(
        at,
        `checks ${shape!.description === type.name ? `a ${shown(checked)}` : shape!.description}, which the browser does not read as Java does`,
      );
    const logic = finish(unit, main, input, isValid!);
    const paths = [...unit.texts].some((text) => /^Violation\.add(Property)?Node/.test(text))
      ? jsonPaths(place, type)
      : {};
    return Object.keys(paths).length > 0 ? { ...logic, paths } : logic;
  });
}

/** The logic of a getter as it runs in the objects of one class, and the paths that it reads. */
export function translateGetter(
  context: Context,
  type: JavaType,
  getter: Method,
): { logic: Logic; reads: string[] } | Stop {
  const root = context.sources.types.get(type.name)!;
  const place = start(context, root);
  return attempt(() => {
    const method = implementation(place, root, getter);
    const code = place.translator.code.body(method) ?? stop(method, 'has no body of its own');
    const input = ['object', addInput(place, root, type, getter)];
    const logic = finish(place.unit, translateMethod(place, method, code, thisOf(ownerOf(method))), input, method);
    return { logic, reads: readsOf(place, logic, getter.name) };
  });
}

/** The logic of the deserializer that a `@JsonDeserialize` names, where it makes text of text. */
export function translateDeserializer(context: Context, annotation: Annotation, attribute: string): Logic | Stop {
  const place = start(context);
  return attempt(() => {
    const [, name] = deserialized(place, annotation, null, attribute) as [string, string];
    const main = place.unit.functions.get(name)!;
    return 'body' in main
      ? finish(place.unit, { ...main, parameters: main.parameters.slice(0, 1) }, 'String', annotation)
      : main;
  });
}
