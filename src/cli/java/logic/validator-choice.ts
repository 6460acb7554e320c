import { classNames, find } from '../language/annotations.js';
import type { Sources } from '../language/sources.js';
import type { Located, TypeDeclaration } from '../syntax/declarations.js';
import { stop } from './stop.js';
import { ancestry, isAssignable } from './subtyping.js';
import { boxed, declared, named, shown, type Type } from './types.js';
import type { Translator } from './unit.js';

const REGISTRATION = /\bconstraintDefinition\(\s*([\w.]+)\.class\s*\)((?:\s*\.\s*\w+\([\w.\s]*\))+)/g;

const registrations = new WeakMap<Translator, [annotation: string, validator: string][]>();

/** What Hibernate Validator's `constraintDefinition(A.class).validatedBy(V.class)` says anywhere in the sources. */
function registered(translator: Translator): [string, string][] {
  const { sources } = translator.context;
  if (!registrations.has(translator)) {
    const pairs = sources.files.flatMap((file) => {
      const text = translator.code.texts.get(file.path) ?? '';
      const code = text.includes('constraintDefinition') ? text.replace(/\/\/.*|\/\*[^]*?\*\//g, '') : '';
      const resolve = (name: string): string => sources.resolve({ name, scope: { file, type: file.types[0] } });
      return [...code.matchAll(REGISTRATION)].flatMap(([, annotation, calls]) =>
        [...calls!.matchAll(/validatedBy\(\s*([\w.]+)\.class/g)].map(([, validator]): [string, string] => [
          resolve(annotation!),
          resolve(validator!),
        ]),
      );
    });
    registrations.set(translator, pairs);
  }
  return registrations.get(translator)!;
}

/** The qualified names of a constraint's validators. */
export function validatorsOf(translator: Translator, constraint: TypeDeclaration): string[] {
  const { sources } = translator.context;
  const own = classNames(sources, find(sources, constraint, 'jakarta.validation.Constraint'), 'validatedBy');
  const added = registered(translator).flatMap(([annotation, validator]) =>
    annotation === constraint.qualifiedName ? validator : [],
  );
  return [...new Set([...own, ...added])];
}

function checkedType(sources: Sources, validator: TypeDeclaration): Type {
  const supertypes = ancestry(sources, declared(validator));
  const contract = supertypes.find(({ name }) => /(^|validation\.)ConstraintValidator$/.test(name));
  const outside = supertypes.find(
    (type) => !type.declaration && type !== contract && !/(Serializable|ConstraintValidator)$/.test(type.name),
  );
  if (outside || !contract)
    stop(validator, `inherits from ${outside ? shown(outside) : 'a class'}, which is not in the sources`);
  return contract.arguments[1] ?? named('Object');
}

/** The validator that the server takes for a declared type: the one for the nearest of its supertypes. */
export function chooseValidator(sources: Sources, names: readonly string[], type: Type, at: Located): TypeDeclaration {
  const validators = names.map(
    (name) => sources.types.get(name) ?? stop(at, `needs ${name}, which is not in the sources`),
  );
  const fitting = validators.filter((validator) => isAssignable(sources, boxed(type), checkedType(sources, validator)));
  const nearest = fitting.filter((a) =>
    fitting.every((b) => isAssignable(sources, checkedType(sources, a), checkedType(sources, b))),
  );
  return nearest.length === 1 ? nearest[0]! : stop(at, `has no one validator for a ${shown(type)}`);
}
