import { boolean, enumOf } from '../model/choice-properties.js';
import { list, map, set } from '../model/collection-properties.js';
import { file } from '../model/file-property.js';
import type { Kind } from '../model/kind.js';
import type { Model } from '../model/model.js';
import { nested } from '../model/nested-property.js';
import { bigint, decimal, int16, int32, integer, long, number } from '../model/number-properties.js';
import { convertGroup, emptyAs, label, nullWhenEmpty, withoutCascade } from '../model/property-options.js';
import type { Property } from '../model/property.js';
import { string } from '../model/string-property.js';
import { date, dateTime, instant, jsDate, time, year, yearMonth } from '../model/temporal-properties.js';
import { anyValue } from './any-value.js';
import { loadConstraints, type LoadContext } from './load-constraint.js';
import { opaque } from './opaque-property.js';
import type { ResolvedType } from './resolve-type.js';
import { atPlace, RulesError } from './rules-error.js';
import { assertStatedValues, loadStatedValues } from './stated-values.js';

/** The factory of each kind of property. */
export const FACTORIES: Readonly<Record<Kind, (...args: never[]) => Property>> = {
  string,
  boolean,
  int16,
  int32,
  integer,
  long,
  bigint,
  number,
  decimal,
  date,
  time,
  dateTime,
  instant,
  yearMonth,
  year,
  jsDate,
  file,
  enum: enumOf,
  custom: opaque,
  nested,
  list,
  set,
  map,
};

/** `models` is still being filled, so a nested model is looked up only when it is first needed. */
export function loadProperty(
  type: ResolvedType,
  models: Readonly<Record<string, Model>>,
  context: LoadContext,
): Property {
  const { kind, rule, keys } = type;
  if (rule.anyValue && (type.cascade || rule.constraints?.some((each) => each.type !== 'NotNull'))) {
    throw new RulesError([...keys, 'anyValue'], 'cannot have valid beside it, or a constraint other than NotNull');
  }
  const conversions = Object.entries(rule.convertGroups ?? {}).map(([from, to]) => {
    const place = [...keys, 'convertGroups', from];
    return atPlace(place, () => convertGroup(context.group(from, place), context.group(to, place)));
  });
  const args = [
    kind === 'nested' ? () => models[type.name!] : type.values,
    ...[type.key, type.element].map((inner) => inner && loadProperty(inner, models, context)),
    ...loadConstraints(rule.constraints, kind, [...keys, 'constraints'], context),
    ...conversions,
    rule.label !== undefined && label(rule.label),
    rule.emptyAs && emptyAs(rule.emptyAs === 'text' ? '' : undefined),
    rule.nullWhenEmpty !== undefined && nullWhenEmpty(rule.nullWhenEmpty),
    ...loadStatedValues(type),
    rule.anyValue && anyValue(),
    type.cascade === false && withoutCascade(),
  ];
  const property = atPlace(keys, () => FACTORIES[kind](...(args.filter(Boolean) as never[])));
  assertStatedValues(property, type);
  return property;
}
