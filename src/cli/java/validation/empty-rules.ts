import { isDeepStrictEqual } from 'node:util';
import type { ConstraintRule, ElementRule, PropertyRule } from '../../../rules/rules-format.js';
import type { Context } from '../context.js';
import type { EmptyValues, Held } from '../jackson/empty-values.js';
import type { Shape } from '../jackson/shape.js';
import { classNames } from '../language/annotations.js';
import type { Place } from '../notes.js';
import type { TypeDeclaration, Variable } from '../syntax/declarations.js';
import { memberAnnotations } from './beans.js';
import { isSequence } from './groups.js';
import { rulesAmong } from './recognise.js';

const valueOf = (held: Held): unknown => (typeof held === 'object' ? (held.value ?? undefined) : undefined);

/** `Default`, and the groups in which some constraint of a type is checked. */
function groupsOf({ sources, names, groups }: Context, type: TypeDeclaration): string[] {
  const members = sources.lineage(type).flatMap(({ fields, methods }) => [...fields, ...methods]);
  const used = rulesAmong(sources, members.flatMap(memberAnnotations)).flatMap((each) =>
    classNames(sources, each, 'groups'),
  );
  const plain = used.filter((name) => groups.has(name) && !isSequence(sources, name));
  return [...new Set(['Default', ...plain.map((name) => names.ofClass(name))])];
}

const refusesNull = (rule: ConstraintRule): boolean =>
  (/^Not(Null|Blank|Empty)$/.test(rule.type) && !rule.$serverOnly) ||
  !!rule.$parts?.[rule.$or ? 'every' : 'some'](refusesNull);

/** Jackson refuses before any group is chosen. So this adds `NotNull` in each group that lacks a rule to that effect. */
function requireValue(context: Context, rule: ElementRule, { scope }: Variable): void {
  const covered = (rule.constraints ?? []).filter(refusesNull).flatMap(({ groups }) => groups ?? 'Default');
  const groups = groupsOf(context, scope.type!).filter((name) => !covered.includes(name));
  if (groups.length === 0) return;
  rule.constraints = [{ type: 'NotNull', ...(groups.join() !== 'Default' && { groups }) }, ...(rule.constraints ?? [])];
}

/** Makes a property's rule answer as the server does when the JSON gives it no value. */
export function addEmptyRules(
  context: Context,
  rule: PropertyRule,
  { field, initial, whenMissing, whenNull, isPrimitive, needsElements }: EmptyValues,
  shape: Shape,
  place: Place,
): void {
  const isRequired = whenNull === 'refused';
  // It cannot fail, and would mark the input as required.
  if (isPrimitive && !isRequired) rule.constraints = rule.constraints?.filter(({ type }) => type !== 'NotNull') ?? [];
  const isChecked = !!rule.constraints?.length || (!!rule.valid && !!shape.bean);
  const allowsNull = !rule.constraints?.some(refusesNull);
  if (isRequired) requireValue(context, rule, field);
  if (needsElements && shape.element) requireValue(context, (rule.elements ??= {}), field);

  // A checkbox that nobody touches must still send a value.
  const start = initial ?? (isPrimitive && isRequired && shape.nature === 'boolean' ? false : undefined);
  if (start !== undefined) rule.initial = start;
  if (!isChecked && !isRequired) return;

  const [missingAs, nullAs] = [valueOf(whenMissing), valueOf(whenNull)] as ElementRule['initial'][];
  if (nullAs !== undefined) rule.nullAs = nullAs;
  if (missingAs !== undefined && !isDeepStrictEqual(missingAs, nullAs)) rule.missingAs = missingAs;
  const staysNull = isRequired && allowsNull && isDeepStrictEqual(whenMissing, { value: null });
  const filled = [
    ...(whenMissing === 'computed' || staysNull ? (['missing'] as const) : []),
    ...(whenNull === 'computed' ? (['null'] as const) : []),
  ];
  if (filled.length > 0) rule.filledByServer = filled;
  // A form holds `null` for an empty input, which would keep the server from using its own value.
  if (rule.initial === undefined && (whenMissing === 'computed' || (shape.bean && missingAs)))
    rule.emptyAs = 'undefined';
  if (isChecked && [whenMissing, whenNull].includes('computed')) {
    const message = 'The server works out a value where the JSON has none, so only a given value is checked.';
    context.notes.listRecurring(place, field, 'initial value', message);
  }
}
