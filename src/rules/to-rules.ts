import { Default, type Group } from '../model/group.js';
import { submodelsOf } from '../model/inheritance.js';
import type { Model } from '../model/model.js';
import type { Property } from '../model/property.js';
import { takesAnyValue } from './any-value.js';
import { constraintToRule, type WriteContext } from './constraint-to-rule.js';
import { javaInterpolator } from './java-interpolator.js';
import { FACTORIES } from './load-property.js';
import { loadRules, type LoadedRules } from './load-rules.js';
import { KINDS } from './resolve-type.js';
import type { EnumValue, GroupRule, ModelRule, PropertyRule, Rules, RuleWarning } from './rules-format.js';
import { versionOf } from './rules-version.js';
import { statedValuesRule } from './stated-values.js';
import { SchemaWriter } from './write-schemas.js';

/** The second argument of `toRules`. */
export interface ToRulesOptions {
  /** Is told of each thing that JSON cannot hold, such as a checker. Without it, `toRules` throws and lists them. */
  readonly onLoss?: ((loss: RuleWarning) => void) | undefined;
}

type Models = Readonly<Record<string, Model>>;
type Source = Partial<Omit<LoadedRules, 'models'>> & { readonly models: Models };

/** Leaves out the keys that say nothing. */
function compact<T extends object>(object: { [K in keyof T]: T[K] | undefined }, ...kept: (keyof T)[]): T {
  const says = (value: unknown): boolean =>
    typeof value === 'object' ? Object.keys(value!).length > 0 : value !== undefined;
  return Object.fromEntries(
    Object.entries(object).filter(([key, value]) => says(value) || (value && kept.includes(key as keyof T))),
  ) as T;
}

function hasOwnConverter({ kind, converter, values, element }: Property): boolean {
  if (kind === 'nested' || element) return !!converter;
  // Each enum has a converter of its own, and they share their messages.
  if (values) return converter?.messages !== FACTORIES.enum(values as never).converter?.messages;
  return converter !== FACTORIES[kind]().converter;
}

class RulesWriter {
  readonly groups = new Map<Group, GroupRule>();
  readonly models = new Map<string, ModelRule>();
  readonly schemas = new SchemaWriter();
  readonly losses: RuleWarning[] = [];
  private readonly names = new Map<Model, string>();
  private readonly taken: Set<string>;
  private readonly enums: Map<unknown, string>;

  constructor({ models, groups = {}, enums = {} }: Source) {
    this.enums = new Map(Object.entries(enums).map(([name, values]) => [values, name]));
    this.taken = new Set([...Object.keys(models), ...Object.keys(enums)]);
    for (const [name, model] of Object.entries(models)) {
      if (!model?.declared)
        throw new TypeError(`toRules takes models by name, as in { User }, but ${name} is no model.`);
      if (this.names.has(model))
        throw new TypeError(`toRules got one model as both ${this.names.get(model)} and ${name}.`);
      this.names.set(model, name);
    }
    Object.values(groups).forEach(this.groupName);
    for (const [model, name] of this.names) this.models.set(name, this.modelRule(model, name));
  }

  private readonly groupName = (group: Group): string => {
    if (group === Default || this.groups.has(group)) return group.name;
    if ([Default, ...this.groups.keys()].some(({ name }) => name === group.name)) {
      throw new TypeError(`Two different groups are called ${group.name}. Rename one.`);
    }
    this.groups.set(group, {});
    const [parents, sequence] = [group.extends, group.sequence].map((members) => members?.map(this.groupName));
    this.groups.set(group, compact<GroupRule>({ extends: parents, sequence }, 'sequence'));
    return group.name;
  };

  private modelName(model: Model, fallback: string): string {
    if (!this.names.has(model)) {
      const wanted = model.name ?? fallback;
      let name = wanted;
      for (let count = 2; this.taken.has(name) || Object.hasOwn(KINDS, name); count++) name = `${wanted}${count}`;
      this.taken.add(name);
      this.names.set(model, name);
    }
    return this.names.get(model)!;
  }

  private context(model: string, property: string): WriteContext {
    const lose = (constraint: string, what: string): void => {
      this.losses.push({ model, property, constraint, message: `JSON cannot hold ${what}` });
    };
    const context: WriteContext = {
      group: this.groupName,
      schema: (schema) => this.schemas.write(schema, model, (value) => this.propertyRule(value, model, context)),
      lose,
    };
    return context;
  }

  private propertyRule(property: Property, path: string, context: WriteContext): PropertyRule {
    const { kind, target, values, element, key, empty } = property;
    if (hasOwnConverter(property)) context.lose('', 'its converter');
    if (property.create) context.lose('', 'its createWith function');
    const named = target ? this.modelName(target(), path) : this.enums.get(values);
    const builtIn = Object.entries(KINDS).find((entry) => entry[1] === kind)?.[0] ?? '';
    // A collection has passed its conversions down to the objects in it.
    const conversions = [...((target && property.conversions) ?? [])].map((pair) => pair.map(this.groupName));
    const rule = {
      type: named ?? (this.taken.has(builtIn) ? `$${builtIn}` : builtIn),
      values: named ? undefined : values && ([...values] as EnumValue[]),
      label: property.label,
      emptyAs: empty === '' ? 'text' : empty === undefined ? 'undefined' : undefined,
      nullWhenEmpty: property.nullWhenEmpty,
      anyValue: takesAnyValue(property) || undefined,
      constraints: property.constraints.map((constraint) => constraintToRule(constraint, context)),
      valid: (target && property.cascade !== false) || undefined,
      convertGroups: Object.fromEntries(conversions) as Record<string, string>,
      keys: key && this.propertyRule(key, path, context),
      elements: element && this.propertyRule(element, path, context),
    } as const;
    return {
      ...compact<PropertyRule>(rule, 'values'),
      ...statedValuesRule(property, (what) => context.lose('', what)),
    };
  }

  private modelRule(model: Model, name: string): ModelRule {
    const { properties, options } = model.declared;
    const context = this.context(name, '');
    if ((options.interpolator ?? javaInterpolator) !== javaInterpolator) context.lose('', 'its interpolator');
    const submodels = Object.entries(submodelsOf(model)).map(([value, sub]) => [
      value,
      this.modelName(sub, `${name}.${value}`),
    ]);
    const own = Object.entries(properties).map(([key, property]) => [
      key,
      this.propertyRule(property, `${name}.${key}`, this.context(name, key)),
    ]);
    const rule = {
      extends: model.extends && this.modelName(model.extends, `${name}.Base`),
      defaultSequence: options.defaultSequence?.map((step) =>
        typeof step === 'string' || step === Default ? name : this.groupName(step),
      ),
      discriminator: options.discriminator,
      submodels: Object.fromEntries(submodels) as Record<string, string>,
      properties: Object.fromEntries(own) as ModelRule['properties'],
      constraints: options.constraints?.map((constraint) => constraintToRule(constraint, context)),
    };
    return compact<ModelRule>(rule, 'properties');
  }
}

/** Writes models by name, or what `loadRules` gave, as rules. The models and groups that they refer to come along. */
export function toRules(source: Models | Source, { onLoss }: ToRulesOptions = {}): Rules {
  const given = (source?.models && !source.models.declared ? source : { models: source }) as Source;
  if (!given.models || Array.isArray(given.models) || 'declared' in given.models) {
    throw new TypeError('toRules takes models by name, as in toRules({ User, Order }).');
  }
  const { groups, models, schemas, losses } = new RulesWriter(given);
  const shared = schemas.shared();
  if (onLoss) losses.forEach((loss) => onLoss(loss));
  else if (losses.length > 0) {
    const lines = losses.map(
      (loss) =>
        `${[loss.model, loss.property].filter(Boolean).join('.')}${loss.constraint && ` ${loss.constraint}`}: ${loss.message}`,
    );
    throw new TypeError(['toRules would lose these. Pass onLoss to go on without them.', ...lines].join('\n  '));
  }
  const rules = compact<Rules>(
    {
      version: 1,
      groups: Object.fromEntries([...groups].map(([group, rule]) => [group.name, rule])),
      enums: structuredClone({ ...given.enums }) as Rules['enums'],
      models: Object.fromEntries(models),
      schemas: shared,
      messages: structuredClone({ ...given.messages }),
    },
    'models',
  );
  rules.version = versionOf(rules);
  // Loading finds the warnings about constraints again, so only the others are written.
  const keyOf = ({ model, property, constraint, message }: RuleWarning): string =>
    JSON.stringify([model, property, constraint, message]);
  const derived = new Set(loadRules(rules).warnings.map(keyOf));
  const warnings = given.warnings?.filter((warning) => !derived.has(keyOf(warning)));
  return warnings?.length ? { ...rules, warnings } : rules;
}
