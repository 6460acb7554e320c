import type { LogicEnum } from '../../../logic/logic-format.js';
import { Budget } from '../../../logic/budget.js';
import { ENUMS } from '../../../logic/types.js';
import { List } from '../../../logic/values/collections.js';
import { Decimal } from '../../../logic/values/decimal.js';
import { Dictionary, KeySet } from '../../../logic/values/keyed.js';
import { Tagged } from '../../../logic/values/numbers.js';
import { EnumConstant, Instance, JavaClass, Optional, Token } from '../../../logic/values/objects.js';
import { Pattern } from '../../../logic/values/regexp.js';
import { Duration, NANOS, Time } from '../../../logic/values/time.js';
import { JavaObject, type Value } from '../../../logic/values/value.js';
import { find } from '../language/annotations.js';
import type { Located, TypeDeclaration } from '../syntax/declarations.js';
import { construction, requireFixed } from './changes.js';
import type { Draft, Typed } from './draft.js';
import { evaluate } from './finish.js';
import type { Place } from './place.js';
import { attempt, Stop, stop } from './stop.js';
import { declared, named, unboxed, type Type } from './types.js';
import { freeName, Unit } from './unit.js';

/** What an enum's own `toString` gives for each constant. An empty list says that this is not known. */
function textsOf(place: Place, type: TypeDeclaration): string[] | undefined {
  const { translator, sources } = place;
  if (find(sources, type, 'lombok.ToString')) return [];
  const isOverridden = type.constants.some(
    (constant) => translator.code.constantMethods(constant, 'toString').length > 0,
  );
  if (isOverridden) return [];
  if (!type.methods.some(({ name, parameters }) => name === 'toString' && parameters.length === 0)) return undefined;
  const textOf = (value: Value): string => {
    const own = place.fresh({}, new Unit(translator));
    const target = own.alias(constant(own, value, declared(type), type), type);
    const { code } = own.expression({
      scope: type.scope,
      line: type.line,
      kind: 'call',
      target,
      name: 'toString',
      arguments: [],
    });
    return String(evaluate(own.unit, code, type));
  };
  const texts = attempt(() => translator.once(type, 'texts', () => constantsOf(place, declared(type)).map(textOf)));
  return texts instanceof Stop ? [] : texts;
}

/** Makes an enum of the sources a part of the unit, and gives its label. */
export function addEnum(place: Place, type: TypeDeclaration): string {
  const { unit } = place;
  const label = unit.label(type);
  unit.made.add(type);
  unit.enums.set(label, (): LogicEnum => {
    const names = type.constants.map(({ name }) => name);
    const [values, texts] = [unit.enumValues.get(type), textsOf(place, type)];
    return { names, ...(values?.some((value, at) => value !== names[at]) && { values }), ...(texts && { texts }) };
  });
  return label;
}

/** The constants of an enum of the sources or of the library. Any other type has none. */
export function constantsOf({ translator }: Place, { name, declaration }: Type): EnumConstant[] {
  const names = declaration ? declaration.constants.map((each) => each.name) : (ENUMS.get(name) ?? []);
  return names.map(
    (_, ordinal) => new EnumConstant(declaration ? translator.label(declaration) : name, { names }, ordinal),
  );
}

function objectCode(place: Place, object: Instance, at: Located, inner: (value: Value) => Draft): Draft {
  const { unit, translator, sources } = place;
  const type = translator.classes.get(object.type)!;
  if (object === unit.validator) stop(at, 'hands the validator itself on');
  for (const owner of type.kind === 'annotation' ? [] : sources.lineage(type)) {
    for (const field of owner.fields)
      if (!field.modifiers.includes('static')) requireFixed(translator, field, construction(translator, owner));
  }
  unit.made.add(type);
  return ['new', unit.label(type), ...[...object.fields].map(([name, value]) => [name, inner(value)])];
}

function collectionCode(value: List | KeySet | Dictionary, inner: (value: Value) => Draft): Draft {
  const budget = new Budget();
  if (value instanceof Dictionary) {
    const map = ['map', ...value.keys.entries(budget).flat().map(inner)];
    return value.keys.refusesNull ? ['Map.copyOf(Map)', map] : map;
  }
  const array = ['array', ...value.values(budget).map(inner)];
  if (value.type === 'Array') return array;
  if (value.refusesNull) return [`${value instanceof List ? 'List' : 'Set'}.of(Object[])`, array];
  const list = ['Arrays.asList(Object[])', array];
  return value instanceof List
    ? list
    : [`${value.order === 'sorted' ? 'TreeSet' : 'LinkedHashSet'}.new(Collection)`, list];
}

function numberCode(value: Tagged | bigint): Draft {
  if (typeof value === 'bigint')
    return BigInt.asIntN(32, value) === value ? ['long', Number(value)] : ['Long.parseLong(String)', String(value)];
  const type = unboxed(named(value.type)).name;
  if (Object.is(value.value, value.value | 0)) return [type, value.value];
  const parsed = ['Double.parseDouble(String)', Object.is(value.value, -0) ? '-0' : String(value.value)];
  return type === 'double' ? parsed : [type, parsed];
}

/** Code that makes a value again. */
export function literal(place: Place, value: Value, at: Located, depth = 0): Draft {
  if (typeof value === 'bigint' || value instanceof Tagged) return numberCode(value);
  if (!(value instanceof JavaObject)) return value;
  if (depth > 10) stop(at, 'keeps an object that is nested too deeply, or that holds itself');
  const inner = (each: Value): Draft => literal(place, each, at, depth + 1);
  const type = place.translator.classes.get(value.type);
  if (value instanceof EnumConstant) return ['enum', type ? addEnum(place, type) : value.type, value.name];
  if (value instanceof JavaClass) return ['class', value.name, ...value.constants.map(inner)];
  if (value instanceof Instance) return objectCode(place, value, at, inner);
  if (value instanceof List || value instanceof KeySet || value instanceof Dictionary)
    return collectionCode(value, inner);
  if (value instanceof Pattern)
    return value.flags
      ? ['Pattern.compile(String,int)', value.source, value.flags]
      : ['Pattern.compile(String)', value.source];
  if (value instanceof Decimal) return [`${value.type}.new(String)`, value.text()];
  if (value instanceof Optional) return ['Optional.ofNullable(Object)', inner(value.value)];
  if (value instanceof Token) return value.type === 'UUID' ? ['UUID.fromString(String)', value.value] : ['Locale.ROOT'];
  if (value instanceof Time && /^(Local|YearMonth)/.test(value.type))
    return [`${value.type}.parse(CharSequence)`, value.text(new Budget())];
  if (value instanceof Duration && value.nanos % NANOS.MILLIS === 0n)
    return ['Duration.ofMillis(long)', inner(value.nanos / NANOS.MILLIS)];
  return stop(at, `keeps a ${value.type} from one check to the next`);
}

/** An expression whose value is known. One that has a name and is no plain value becomes a constant of the logic. */
export function constant(place: Place, value: Value, type: Type, at: Located, name?: string): Typed {
  if (!(value instanceof JavaObject)) return { code: literal(place, value, at), type, known: value };
  const { constants, constantNames } = place.unit;
  const code = (): Draft => {
    if (!name || value instanceof EnumConstant || value instanceof Tagged) return literal(place, value, at);
    if (!constantNames.has(value)) {
      const [made, free] = [literal(place, value, at), freeName(name, constants)];
      constantNames.set(value, free);
      constants.set(free, made);
    }
    return ['constant', constantNames.get(value)!];
  };
  return { code, type, known: value };
}

/** The value of a class literal. */
export function classValue(place: Place, type: Type, at: Located): JavaClass {
  if (type.name.includes('.') && !type.declaration)
    stop(at, `uses the class ${type.name}, which is not in the sources`);
  return new JavaClass(type.declaration?.name ?? type.name, constantsOf(place, type));
}
