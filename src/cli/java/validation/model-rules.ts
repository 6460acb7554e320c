import type { ConstraintRule, ModelRule, PropertyRule } from '../../../rules/rules-format.js';
import type { Context } from '../context.js';
import { subtypes, typeInfo } from '../jackson/subtypes.js';
import { classNames } from '../language/annotations.js';
import { rawType, type JavaType } from '../language/generics.js';
import type { TypeDeclaration } from '../syntax/declarations.js';
import { constraintRules } from './constraint-rules.js';
import { sequenceOf } from './groups.js';
import { propertyRules } from './property-rules.js';
import { beyond, covers, distinct, without } from './rule-sets.js';

/** All that applies to a type, inherited or not. */
interface Whole {
  readonly properties: ReadonlyMap<string, PropertyRule>;
  readonly constraints: readonly ConstraintRule[];
}

const wholes = new WeakMap<Context, Map<string, Whole>>();

function wholeOf(context: Context, name: string, type: JavaType): Whole {
  const { sources, names } = context;
  const known = wholes.get(context) ?? wholes.set(context, new Map()).get(context)!;
  if (!known.has(name)) {
    const constraints = sources.lineage(sources.types.get(type.name)!).flatMap((owner) => {
      const shape = { nature: 'other', description: 'a whole object' } as const;
      return constraintRules(context, owner.annotations, {
        model: names.of(owner),
        property: '',
        shape,
        subject: { type },
      });
    });
    const properties = propertyRules(context, type, constraints);
    known.set(name, { properties, constraints: distinct(constraints) });
  }
  return known.get(name)!;
}

/** An inherited property that turns from an opaque value into a model would keep the converter of the former. */
function canRefine({ models }: Context, rule: PropertyRule | undefined, inherited: PropertyRule): boolean {
  const opensUp = (type: string): boolean =>
    type !== inherited.type && /\bObject\b/.test(inherited.type) && (type.includes('<') || models.has(type));
  return rule !== undefined && !opensUp(rule.type) && covers(rule, inherited);
}

/**
 * The supertype to extend. A model can only add to its base, so there is none where the type renames or hides an
 * inherited property. Such a model, like one with further interfaces, states what it inherits itself.
 */
function baseOf(context: Context, type: JavaType, whole: Whole): [TypeDeclaration, Whole] | [] {
  const { sources, names, beans } = context;
  const declaration = sources.types.get(type.name)!;
  const supertypes = sources.supertypes(declaration).filter((each) => each.kind === 'class' || typeInfo(sources, each));
  for (const base of type.arguments.length > 0 ? [declaration] : supertypes.filter((each) => beans.has(each))) {
    const inherited = wholeOf(context, names.of(base), rawType(base));
    const fits = [...inherited.properties].every(([key, rule]) => canRefine(context, whole.properties.get(key), rule));
    // A subclass can change what the Java code of an inherited rule does.
    if (fits && without(inherited.constraints, whole.constraints).length === 0) return [base, inherited];
  }
  return [];
}

function defaultSequence(context: Context, name: string, hosts: readonly TypeDeclaration[]): Partial<ModelRule> {
  const { sources, names } = context;
  const host = hosts.findLast((each) => each.kind !== 'interface' && sequenceOf(sources, each));
  if (!host) return {};
  const sequence = sequenceOf(sources, host)!;
  const steps = classNames(sources, sequence);
  if (!steps.includes(host.qualifiedName)) {
    const message = `It does not list ${host.name} itself, which fails on the server too.`;
    context.notes.omit({ model: names.of(host), property: '' }, sequence, 'GroupSequence', message);
    return {};
  }
  return { defaultSequence: steps.map((step) => (step === host.qualifiedName ? name : names.ofClass(step))) };
}

function polymorphism({ sources, names }: Context, declaration: TypeDeclaration): Partial<ModelRule> {
  const info = typeInfo(sources, declaration);
  if (!info?.discriminator) return {};
  const submodels = [...subtypes(sources, declaration, info)].map(([value, subtype]) => [value, names.of(subtype)]);
  return submodels.length > 0 ? { discriminator: info.discriminator, submodels: Object.fromEntries(submodels) } : {};
}

/** The model of a declaration, or of a generic one with its arguments. */
export function modelRule(context: Context, name: string, type: JavaType): ModelRule {
  const declaration = context.sources.types.get(type.name)!;
  const whole = wholeOf(context, name, type);
  const [base, inherited] = baseOf(context, type, whole);
  const properties = [...whole.properties].flatMap(([key, rule]) => {
    const above = inherited?.properties.get(key);
    return above?.type === rule.type && covers(above, rule) ? [] : [[key, beyond(rule, above)] as const];
  });
  const constraints = without(whole.constraints, inherited?.constraints);
  const covered = base ? context.sources.lineage(base) : [];
  return {
    ...(base && { extends: context.names.of(base) }),
    ...defaultSequence(
      context,
      name,
      context.sources.lineage(declaration).filter((each) => !covered.includes(each)),
    ),
    ...polymorphism(context, declaration),
    properties: Object.fromEntries(properties),
    ...(constraints.length > 0 && { constraints }),
  };
}
