import type { Constraint } from '../model/constraint.js';
import { Default, type Group } from '../model/group.js';
import type { Kind } from '../model/kind.js';
import type { Key } from '../model/objects.js';
import { compose } from '../registry/compose.js';
import { constraint } from '../registry/define-constraint.js';
import { defaultRegistry } from '../registry/registry.js';
import { anyPart } from './any-part.js';
import { javaValidator, javaValue } from './java-logic.js';
import { matchesSchema } from './matching/matches-schema.js';
import type { ReducedSchema } from './matching/reduced-schema.js';
import { makeBuiltIn, resolveConstraint } from './resolve-constraint.js';
import { atPlace, RulesError } from './rules-error.js';
import type { ConstraintRule, SchemaRule } from './rules-format.js';

/** What loading a constraint needs from the rules around it. */
export interface LoadContext {
  group(name: string, keys: readonly Key[]): Group;
  schema(rule: SchemaRule, keys: readonly Key[]): ReducedSchema;
  /** `keys` leads to the constraint. */
  warn(rule: ConstraintRule, keys: readonly Key[], message: string): void;
}

/** Adds what a rule has of translated Java. */
function withLogic(plain: Constraint, { $logic, $value }: ConstraintRule, keys: readonly Key[]): Constraint {
  const made = $logic ? atPlace([...keys, '$logic'], () => javaValidator(plain, $logic)) : plain;
  return $value ? atPlace([...keys, '$value'], () => javaValue(made, $value)) : made;
}

function loadConstraint(rule: ConstraintRule, host: Kind, keys: readonly Key[], context: LoadContext): Constraint {
  const kind = rule.$value ? 'custom' : host;
  const { type, message, payload, $parts, $single: single, $path: path, $reads: reads } = rule;
  if (single && !$parts) throw new RulesError([...keys, '$single'], 'needs $parts');
  if (rule.$or && (!$parts?.length || rule.$logic || rule.$serverOnly)) {
    throw new RulesError([...keys, '$or'], 'needs $parts, and cannot have $logic or $serverOnly beside it');
  }
  const groups = rule.groups?.map((name, index) => context.group(name, [...keys, 'groups', index]));
  const options = { message, payload, groups: groups?.some((group) => group !== Default) ? groups : undefined };
  const { attributes, builtIn, serverOnly } = resolveConstraint(rule, kind);
  if (rule.$matches && ($parts || serverOnly || Object.keys(attributes).length > 0)) {
    throw new RulesError([...keys, '$matches'], 'cannot have $parts, $serverOnly or an attribute beside it');
  }

  let made: Constraint;
  if (rule.$matches) made = matchesSchema(type, context.schema(rule.$matches, [...keys, '$matches']), options);
  else if (builtIn) made = makeBuiltIn(type, attributes, options);
  else {
    const parts = $parts && loadConstraints($parts, kind, [...keys, '$parts'], context);
    // The attributes go in afterwards, since an annotation may have one called `when` or `single`.
    made = {
      ...(parts ? compose(type, parts, { ...options, single }) : constraint(type, options)),
      attributes,
      serverOnly,
    };
  }
  if (rule.$or) made = anyPart(made);
  made = withLogic(rule.$severity ? { ...made, severity: rule.$severity } : made, rule, keys);
  // A rule on a getter is known by the getter's name.
  const place = rule.$value && typeof path === 'string' ? [...keys.slice(0, 2), 'properties', path] : keys;
  if (made.serverOnly) context.warn(rule, place, made.serverOnly);
  else if (!made.descriptor && !$parts && !defaultRegistry.get(type)) {
    context.warn(rule, place, `${type} has no checker. Register one to check it in the browser.`);
  }
  return path === undefined ? made : { ...made, path, ...(reads && { reads }) };
}

/** `keys` leads to the list. */
export function loadConstraints(
  rules: readonly ConstraintRule[] = [],
  kind: Kind,
  keys: readonly Key[],
  context: LoadContext,
): Constraint[] {
  return rules.map((rule, index) =>
    atPlace([...keys, index], () => loadConstraint(rule, kind, [...keys, index], context)),
  );
}
