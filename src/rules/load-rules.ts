import { Default, group, groupSequence, type Group } from '../model/group.js';
import { model, type Model } from '../model/model.js';
import { read, type Key } from '../model/objects.js';
import { javaInterpolator } from './java-interpolator.js';
import { loadConstraints, type LoadContext } from './load-constraint.js';
import { loadProperty } from './load-property.js';
import { loadSchemas } from './load-schemas.js';
import { resolveType } from './resolve-type.js';
import { atPlace, RulesError, shown } from './rules-error.js';
import type { EnumValue, GroupRule, ModelRule, Rules, RuleWarning } from './rules-format.js';
import { assertRulesShape } from './rules-shape.js';
import { submodelNames } from './submodel-names.js';

/** What `loadRules` and `fromOpenApi` give. */
export interface LoadedRules {
  readonly models: Readonly<Record<string, Model<Record<string, unknown>>>>;
  /** Without `Default`. */
  readonly groups: Readonly<Record<string, Group>>;
  readonly enums: Readonly<Record<string, readonly EnumValue[]>>;
  /** Pass these as the `messages` setting. */
  readonly messages: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** Each rule that the browser does not check. */
  readonly warnings: readonly RuleWarning[];
}

type Lookup<T> = (name: string, keys: readonly Key[]) => T;

const MAX_CHAIN = 100;

/** A validation makes one pass for each way to a group, so a few levels of shared groups could keep it for hours. */
const MAX_PASSES = 100_000;

const table = <T>(entries?: Record<string, T>): Record<string, T> =>
  Object.assign(Object.create(null) as Record<string, T>, entries);

/** Makes each definition when it is first asked for, so that they may stand in any order. */
function lookupIn<R, T>(
  what: string,
  definitions: Record<string, R> | undefined,
  made: Record<string, T>,
  make: (name: string, rule: R) => T,
): Lookup<T> {
  const open: string[] = [];
  return (name, keys) => {
    if (made[name]) return made[name];
    const rule = read(definitions, name) as R | undefined;
    if (!rule) throw new RulesError(keys, `there is no ${what} ${shown(name)}`);
    if (open.includes(name)) {
      throw new RulesError(keys, `the ${what}s form a cycle: ${[...open.slice(open.indexOf(name)), name].join(' → ')}`);
    }
    if (open.push(name) > MAX_CHAIN) throw new RulesError(keys, `more than ${MAX_CHAIN} ${what}s build on each other`);
    made[name] = atPlace([`${what}s`, name], () => make(name, rule));
    open.pop();
    return made[name];
  };
}

function loadGroups(rules: Rules, groups: Record<string, Group>): Lookup<Group> {
  const passes = new Map<Group, number>();
  const declared = lookupIn('group', rules.groups, groups, (name, rule: GroupRule): Group => {
    if (rule.extends && rule.sequence) throw new Error('cannot have both extends and sequence');
    const key = rule.sequence ? 'sequence' : 'extends';
    const members = (rule[key] ?? []).map((member, index) => groupOf(member, ['groups', name, key, index]));
    const count = members.reduce((sum, member) => sum + (passes.get(member) ?? 1), 1);
    if (count > MAX_PASSES)
      throw new Error(`shares its groups so often that, written out, it would have over ${MAX_PASSES}`);
    const made = rule.sequence ? groupSequence(name, members) : group(name, { extends: members });
    passes.set(made, count);
    return made;
  });
  const groupOf: Lookup<Group> = (name, keys) => (name === 'Default' ? Default : declared(name, keys));
  if (Object.keys(rules.groups?.['Default'] ?? {}).length > 0) {
    throw new RulesError(['groups', 'Default'], "is built in. To redefine it, use a model's defaultSequence");
  }
  for (const name in rules.groups) groupOf(name, []);
  return groupOf;
}

/** Makes models from the parsed JSON of a rules file. A fault in it throws an error that names the place. */
export function loadRules(rules: unknown): LoadedRules {
  assertRulesShape(rules);
  const models = table<Model<Record<string, unknown>>>();
  const groups = table<Group>();
  const warnings: RuleWarning[] = [];
  const around: Omit<LoadContext, 'schema'> = {
    group: loadGroups(rules, groups),
    warn({ type: constraint, $source }, [, name, part, key], message) {
      const property = part === 'properties' ? String(key) : '';
      warnings.push({ model: String(name), property, constraint, message, ...($source && { source: $source }) });
    },
  };
  const context = { ...around, schema: loadSchemas(rules, around) };

  const modelOf: Lookup<Model> = lookupIn('model', rules.models, models, (name, rule: ModelRule) => {
    const keys = ['models', name];
    if (read(rules.enums, name)) throw new Error('has the name of an enum');
    const submodels = Object.entries(submodelNames(rules, name));
    for (const [value, other] of Object.entries(rule.submodels ?? {})) {
      if (!read(rules.models, other))
        throw new RulesError([...keys, 'submodels', value], `there is no model ${shown(other)}`);
    }
    const properties = Object.entries(rule.properties).map(([key, property]) => {
      const place = [...keys, 'properties', key];
      if (key === '__proto__') throw new RulesError(place, 'cannot be the name of a property');
      return [key, loadProperty(resolveType(rules, property, place), models, context)] as const;
    });
    let chosen: Record<string, Model> | undefined;
    const made = model(Object.fromEntries(properties), {
      name,
      ...(rule.extends !== undefined && { extends: modelOf(rule.extends, [...keys, 'extends']) }),
      constraints: loadConstraints(rule.constraints, 'nested', [...keys, 'constraints'], context) as never[],
      defaultSequence: rule.defaultSequence?.map((step, index) =>
        step === name ? Default : context.group(step, [...keys, 'defaultSequence', index]),
      ),
      discriminator: rule.discriminator,
      submodels: () => (chosen ??= Object.fromEntries(submodels.map(([value, other]) => [value, models[other]!]))),
      interpolator: javaInterpolator,
    });
    if (rule.submodels && !made.discriminator) throw new RulesError([...keys, 'submodels'], 'needs a discriminator');
    return made;
  });
  for (const name in rules.models) modelOf(name, []);

  return {
    models,
    groups,
    enums: table(rules.enums),
    messages: table(rules.messages),
    warnings: [...warnings, ...(rules.warnings ?? [])],
  };
}
