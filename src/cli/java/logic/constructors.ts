import { isFinal } from '../language/accessors.js';
import { find } from '../language/annotations.js';
import type { Located, Method, TypeDeclaration, Variable } from '../syntax/declarations.js';
import type { Expression, Statement } from './code/tree.js';
import { coerce, sequence, type Draft, type Typed } from './draft.js';
import { candidateOf, functionCalled, objectFields, thisOf } from './functions.js';
import { argumentsOf, choose, shownArguments, type Argument, type Candidate } from './overloads.js';
import type { Place } from './place.js';
import { attempt, Stop, stop } from './stop.js';
import { declared, instantiate, isPrimitive, resolveType, type Type } from './types.js';
import type { DraftFunction } from './unit.js';

/** A constructor that is written out, or one that only sets `fields`. */
export interface Constructor extends Candidate {
  readonly method?: Method;
  readonly fields?: readonly Variable[];
}

/** The value of a field that nothing has set. */
export const zeroOf = (type: Type): Draft =>
  !isPrimitive(type) ? null : type.name === 'boolean' ? false : type.name === 'int' ? 0 : [type.name, 0];

/** With those that Java and Lombok add. */
export function constructorsOf(place: Place, type: TypeDeclaration): Constructor[] {
  const { sources } = place;
  const has = (...names: string[]): boolean => names.some((name) => find(sources, type, `lombok.${name}`));
  const all = objectFields(sources, type).filter((field) => !(field.value && isFinal(sources, field)));
  const required = all.filter(
    (field) => isFinal(sources, field) || (!field.value && find(sources, field, 'lombok.NonNull')),
  );
  const isImplied =
    type.constructors.length === 0 && !has('AllArgsConstructor', 'RequiredArgsConstructor', 'NoArgsConstructor');
  const lists = [
    (type.kind === 'record' || has('AllArgsConstructor') || (isImplied && has('Value', 'Builder'))) && all,
    (has('RequiredArgsConstructor') || (isImplied && type.kind !== 'record' && !has('Value', 'Builder'))) && required,
    has('NoArgsConstructor') && [],
  ];
  const result = declared(type);
  const written = type.constructors.map((method) => ({ ...candidateOf(place, method), result }));
  const names = ({ parameters }: Candidate): string => parameters.map((each) => instantiate(each).name).join();
  const added = lists.flatMap((fields) =>
    fields
      ? [{ fields, parameters: fields.map((field) => resolveType(sources, field.type)), varargs: false, result }]
      : [],
  );
  return [...written, ...added].filter(
    (each, at, list) => list.findIndex((other) => names(other) === names(each)) === at,
  );
}

/** The statements of a constructor, and its call of `this` or `super`. */
export function splitBody(body: Statement): [Extract<Expression, { kind: 'call' }> | undefined, Statement[]] {
  const statements = body.kind === 'block' ? body.body : [];
  const first = statements[0]?.kind === 'expression' ? statements[0].value : undefined;
  const isChained = first?.kind === 'call' && !first.target && (first.name === 'this' || first.name === 'super');
  return isChained ? [first, statements.slice(1)] : [undefined, statements];
}

/** A field whose initialiser cannot be translated matters only to code that reads it. */
function initializers(place: Place, type: TypeDeclaration): Draft[] {
  const { translator, unit, sources } = place;
  const own = place.fresh({ self: thisOf(type) });
  const fields = objectFields(sources, type).flatMap((field) => {
    const fieldType = own.type(field.type);
    const value = attempt(() => {
      const initializer = translator.code.initializer(field);
      return initializer ? coerce(own.expression(initializer, fieldType), fieldType) : zeroOf(fieldType);
    });
    if (value instanceof Stop) unit.unknown.set(field, value);
    return value === null || value instanceof Stop ? [] : [['assign', ['get', 'this'], field.name, value]];
  });
  return [
    ...fields,
    ...(type.kind === 'record' ? [] : translator.code.blocks(type, false).map((block) => own.statement(block.parse()))),
  ];
}

function translateConstructor(
  outer: Place,
  type: TypeDeclaration,
  { method, fields = [], parameters }: Constructor,
): DraftFunction {
  const { translator, sources } = outer;
  const self = thisOf(type);
  const place = outer.fresh({ self, returns: () => null });
  const code = method && translator.code.body(method)!;
  const names = code?.parameters ?? fields.map(({ name }) => name);
  names.forEach((name, at) => place.declare(name, instantiate(parameters[at]!)));
  const [chained, statements] = code ? splitBody(code.parse()) : [undefined, []];
  const base = sources.supertypes(type).find(({ kind }) => kind === 'class');
  const next = chained?.name === 'this' ? type : base;
  const nonNull = fields.filter((field) => find(sources, field, 'lombok.NonNull'));
  const steps = [
    ...(next
      ? [runConstructor(place, next, self.code, argumentsOf(place, chained?.arguments ?? []), chained ?? type)]
      : []),
    ...(next === type ? [] : initializers(place, type)),
    ...(type.kind === 'record' && !code
      ? translator.code.blocks(type, false).map((block) => place.statement(block.parse()))
      : []),
    ...nonNull.map(({ name }) => ['Objects.requireNonNull(Object)', ['get', name]]),
    ...fields.map(({ name }) => ['assign', self.code, name, ['get', name]]),
    ...statements.map((statement) => place.statement(statement)),
  ];
  return { parameters: ['this', ...names], body: sequence(...steps) };
}

function runConstructor(
  place: Place,
  type: TypeDeclaration,
  object: Draft,
  given: readonly Argument[],
  at: Located,
): Draft {
  const constructors = constructorsOf(place, type);
  const chosen =
    choose(place, constructors, given, at) ?? stop(at, `calls new ${type.nestedName}(${shownArguments(given)})`);
  const key = `new ${type.qualifiedName} ${constructors.indexOf(chosen.candidate)}`;
  const name = functionCalled(place, key, `${type.name}.new`, () =>
    translateConstructor(place, type, chosen.candidate),
  );
  return ['call', name, object, ...chosen.codes];
}

/** `new`, for a class of the sources. */
export function construct(place: Place, type: Type, given: readonly Argument[], at: Located): Typed {
  const declaration = type.declaration!;
  const lineage = place.sources.lineage(declaration);
  const fields = lineage.flatMap((each) => objectFields(place.sources, each).map(({ name }) => name));
  if (new Set(fields).size < fields.length)
    stop(at, `makes a ${declaration.nestedName}, which hides an inherited field`);
  place.unit.made.add(declaration);
  const [object, ...first] = place.hold({ code: ['new', place.unit.label(declaration)], type });
  return { code: sequence(...first, runConstructor(place, declaration, object.code, given, at), object.code), type };
}
