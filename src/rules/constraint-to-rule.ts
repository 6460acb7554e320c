import type { Attributes, Constraint } from '../model/constraint.js';
import type { Group } from '../model/group.js';
import { isPlain } from '../model/objects.js';
import type { JoinedConstraint } from './any-part.js';
import { expandsTooFar } from './expansion.js';
import type { LogicConstraint } from './java-logic.js';
import type { SchemaConstraint } from './matching/matches-schema.js';
import type { ReducedSchema } from './matching/reduced-schema.js';
import { factoryFor, isFormatKey, makeBuiltIn } from './resolve-constraint.js';
import type { ConstraintRule, SchemaRule } from './rules-format.js';

/** What writing a constraint needs from the rules around it. */
export interface WriteContext {
  group(group: Group): string;
  schema(schema: ReducedSchema): SchemaRule;
  /** Reports something that JSON cannot hold. */
  lose(constraint: string, what: string): void;
}

/** Gives `undefined` for a value that would not come back from JSON as it was. */
function toJson(value: unknown, depth = 0): unknown {
  if (value === null || ['string', 'boolean'].includes(typeof value) || Number.isFinite(value)) return value;
  if (depth > 20 || !(Array.isArray(value) || isPlain(value))) return undefined;
  const entries: [string, unknown][] = [];
  for (const [key, entry] of Object.entries(value)) {
    const copy = toJson(entry, depth + 1);
    if (copy === undefined) return undefined;
    entries.push([key, copy]);
  }
  return Array.isArray(value) ? entries.map((entry) => entry[1]) : Object.fromEntries(entries);
}

/** A factory leaves the option `severity` among the attributes, where one of an annotation's own may also stand. */
function attributesOf({
  attributes,
  severity,
  builtIn,
  matches,
}: Constraint & Pick<SchemaConstraint, 'matches'>): Attributes {
  const { severity: given, ...others } = attributes;
  return builtIn || matches || given === severity ? others : attributes;
}

/** The attributes from which loading makes this very constraint, if it is a built-in one. */
function builtInAttributes(constraint: Constraint): Attributes | undefined {
  const { name, descriptor } = constraint;
  if (!descriptor || !factoryFor(name)) return undefined;
  // The format has a whole number past 2^53 as text.
  const plain = Object.entries(attributesOf(constraint)).map(([key, value]) => [
    key,
    typeof value === 'bigint' ? String(value) : value,
  ]);
  const given = Object.fromEntries(plain) as Attributes;
  // `email()` differs from Java's reading in rare cases, and `jsFlags` is what asks for it.
  return [given, { ...given, jsFlags: '' }].find((candidate) => {
    try {
      return makeBuiltIn(name, candidate).descriptor?.checker === descriptor.checker;
    } catch {
      return false;
    }
  });
}

function serverOnlyReason(constraint: Constraint, builtIn: boolean): string | undefined {
  if (constraint.when) return 'It applies only under a condition that is code.';
  if (builtIn) return undefined;
  if (constraint.serverOnly || constraint.parts || !factoryFor(constraint.name)) return constraint.serverOnly;
  return `This is the application's own ${constraint.name}, not the built-in one.`;
}

/** A constraint that cannot be written whole is written so that it never refuses more than it did. */
export function constraintToRule(constraint: Constraint, context: WriteContext): ConstraintRule {
  const { name, descriptor, groups, payload, parts, path, when } = constraint;
  const builtIn = builtInAttributes(constraint);
  const { matches } = constraint as SchemaConstraint;
  const { logic, valueLogic, reads } = constraint as LogicConstraint;
  const rule: ConstraintRule = { type: name };
  const put = (key: string, value: unknown, what: string): void => {
    const json = expandsTooFar(value) ? undefined : toJson(value);
    if (json !== undefined) rule[key] = json;
    else if (value !== undefined) context.lose(name, what);
  };

  for (const [key, value] of Object.entries(builtIn ?? { ...descriptor?.defaults, ...attributesOf(constraint) })) {
    if (key === 'path' && path !== undefined) continue;
    if (key === '__proto__' || (isFormatKey(key) && key !== 'type')) context.lose(name, `its attribute ${key}`);
    else put(key === 'type' ? 'typeAttribute' : key, value, `its attribute ${key}`);
  }
  put('message', constraint.message ?? (builtIn || matches ? undefined : descriptor?.message), 'its message function');
  if (groups?.length) rule.groups = groups.map(context.group);
  put('payload', payload, 'its payload');
  if (constraint.severity === 'warning') rule.$severity = 'warning';
  put('$path', path, 'its path');
  put('$reads', reads, 'the paths that it reads');
  if (logic && !when) rule.$logic = structuredClone(logic);
  if (valueLogic) rule.$value = structuredClone(valueLogic);
  if (descriptor && !builtIn && !matches && !logic) context.lose(name, 'its checker');
  if (when) context.lose(name, 'its `when` condition');
  else if (matches) rule.$matches = context.schema(matches);
  else if (parts) rule.$parts = parts.map((part) => constraintToRule(part, context));
  if (rule.$parts && constraint.single) rule.$single = true;
  if (rule.$parts && (constraint as JoinedConstraint).or) rule.$or = true;
  put('$serverOnly', serverOnlyReason(constraint, !!(builtIn ?? matches)), 'its reason');
  return rule;
}
