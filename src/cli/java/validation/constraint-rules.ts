import type { Logic } from '../../../logic/logic-format.js';
import { makeBuiltIn, resolveConstraint } from '../../../rules/resolve-constraint.js';
import type { ConstraintRule } from '../../../rules/rules-format.js';
import type { Context } from '../context.js';
import type { Shape } from '../jackson/shape.js';
import { classNames, enumName, find, findAll, texts } from '../language/annotations.js';
import { evaluate } from '../language/constants.js';
import { simpleName } from '../language/libraries.js';
import { Stop } from '../logic/stop.js';
import { translateValidator, validatorNames, type Subject } from '../logic/translate.js';
import type { Place } from '../notes.js';
import type { Annotation, Expression, Located, TypeDeclaration } from '../syntax/declarations.js';
import { appliesTo } from './applicability.js';
import { expressionsOf, readAttributes } from './attributes.js';
import { roleOf, unpack } from './recognise.js';

/** Where a constraint stands. */
export interface Site extends Place {
  readonly shape: Pick<Shape, 'nature' | 'description'>;
  /** Why nothing that stands here can be checked. */
  readonly serverOnly?: string | undefined;
  /** What a validator would get. */
  readonly subject?: Subject | undefined;
  /** Works out the value that is checked here, and in the elements. */
  readonly value?: Logic | undefined;
  readonly elementValue?: Logic | undefined;
}

/** One constraint being read, which may be a part of others. */
interface Use {
  readonly annotation: Annotation;
  readonly expressions: Map<string, Expression>;
  /** The outermost annotation, where the reader of a note will look. */
  readonly at: Located;
  readonly within: readonly TypeDeclaration[];
}

/** What the rules and the notes call an annotation. */
export function constraintName({ sources, names }: Context, annotation: Annotation): string {
  const name = sources.resolve(annotation);
  const isStandard = roleOf(sources, annotation) === 'built-in' || name.startsWith('jakarta.validation.');
  return isStandard ? simpleName(name) : names.ofConstraint(name);
}

function partsOf(context: Context, declaration: TypeDeclaration, use: Use): Use[] {
  const { sources } = context;
  const counts = new Map<string, number>();
  return unpack(sources, declaration.annotations).map((annotation) => {
    const name = sources.resolve(annotation);
    const index = counts.get(name) ?? 0;
    counts.set(name, index + 1);
    const expressions = expressionsOf(context, annotation);
    for (const element of declaration.methods) {
      for (const override of findAll(sources, element, 'jakarta.validation.OverridesAttribute')) {
        const position = override.values.get('constraintIndex');
        const wanted = position ? Math.max(0, Number(evaluate(sources, position).value)) : 0;
        const value = use.expressions.get(element.name);
        if (value && wanted === index && classNames(sources, override, 'constraint')[0] === name) {
          expressions.set(texts(sources, override, 'name')[0] || element.name, value);
        }
      }
    }
    // A part takes these from the whole.
    expressions.delete('groups');
    expressions.delete('payload');
    return { annotation, expressions, at: use.at, within: [...use.within, declaration] };
  });
}

/** Adds its validator to a rule, and says whether that could be translated. */
function addLogic(context: Context, rule: ConstraintRule, { annotation, expressions, at }: Use, site: Site): boolean {
  if (!site.subject || site.serverOnly) return false;
  const declaration = context.sources.find(annotation)!;
  const logic = translateValidator(context, { declaration, expressions, message: rule.message, at }, site.subject);
  if (logic instanceof Stop) context.notes.explain(at, logic.message, rule.type);
  else rule.$logic = logic;
  return !!rule.$logic;
}

/** Adds a custom constraint's parts to its rule, and says why those are not all of it. */
function compose(context: Context, rule: ConstraintRule, use: Use, site: Site): string | undefined {
  const { sources } = context;
  const declaration = sources.find(use.annotation)!;
  const meta = (name: string): Annotation | undefined => find(sources, declaration, name);
  const validators = validatorNames(context, declaration);
  const composition = enumName(meta('org.hibernate.validator.constraints.ConstraintComposition')) ?? 'AND';
  const uses = partsOf(context, declaration, use).filter(({ annotation }) => roleOf(sources, annotation) !== 'none');
  if (enumName(meta('java.lang.annotation.Retention')) !== 'RUNTIME') {
    return 'Its annotation lacks @Retention(RUNTIME), so the server does not see it either.';
  }
  if (use.within.includes(declaration)) return 'It is composed of itself.';
  const joined = `Its parts are joined by ${composition}. Register a checker for it.`;
  const isChoice = composition === 'OR' && validators.length === 0 && uses.length > 0 && !site.serverOnly;
  if (composition !== 'AND' && !isChoice) return joined;

  const parts = uses.map((part) => readUse(context, part, site));
  const kept = parts.filter((part) => part !== undefined);
  // The part that is missing may be the one that passes.
  if (isChoice && kept.length < parts.length) return joined;
  if (kept.length > 0) rule.$parts = kept;
  if (isChoice) rule.$or = true;
  if (kept.length > 0 && meta('jakarta.validation.ReportAsSingleViolation')) rule.$single = true;
  const code = validators.map((name) => context.names.ofClass(name)).join(' or ');
  if (code && !addLogic(context, rule, use, site))
    return `It is checked by the Java code of ${code}. Register a checker for it.`;
  if (!code && uses.length === 0)
    return 'Its validator is registered outside its annotation. Register a checker for it.';
  return kept.length < parts.length ? 'Some of its parts could not be read.' : undefined;
}

function builtInLimit(rule: ConstraintRule, { shape }: Site): string | undefined {
  if (!appliesTo(rule.type, shape.nature)) return `There is no built-in check of it for ${shape.description}.`;

  try {
    return makeBuiltIn(rule.type, resolveConstraint(rule, 'custom').attributes).serverOnly;
  } catch (error) {
    // One misdeclared constraint, which fails on the server too, must not keep all the others from being read.
    return (error as Error).message;
  }
}

function readUse(context: Context, use: Use, site: Site): ConstraintRule | undefined {
  const { sources, notes } = context;
  const role = roleOf(sources, use.annotation);
  if (role === 'none') return undefined;
  const type = constraintName(context, use.annotation);
  const qualified = sources.resolve(use.annotation);
  if (role === 'unknown') {
    return void notes.omitRecurring(site, use.at, type, `${qualified} is not in the sources, and may be a constraint.`);
  }

  const { values, unresolved } = readAttributes(context, use.annotation, use.expressions);
  for (const [name, missing] of unresolved) {
    const effect = name === 'message' ? ' The default message is used.' : '';
    notes.omit(site, use.at, type, `Its ${name} needs ${missing}, which is no constant in the sources.${effect}`);
  }
  if ([...unresolved.keys()].some((name) => name !== 'message')) return undefined;

  const attributes = [...values]
    .filter(([name, value]) => !(['groups', 'payload'].includes(name) && (value as unknown[]).length === 0))
    .filter(([name]) => name !== 'validationAppliesTo' && name !== '__proto__' && !name.startsWith('$'))
    .map(([name, value]) => [name === 'type' ? 'typeAttribute' : name, value]);
  const rule: ConstraintRule = { type, ...Object.fromEntries(attributes) };
  const limit =
    role === 'built-in'
      ? builtInLimit(rule, site)
      : role === 'custom'
        ? compose(context, rule, use, site)
        : `${qualified} is not in the sources. Register a checker for it.`;
  const reason = site.serverOnly ?? limit;
  if (reason) notes.list(site, use.at, type, reason);
  // A constraint by name needs no mark: it is left to the server until a checker is registered.
  if (reason && (site.serverOnly || role === 'built-in' || rule.$parts || rule.$logic)) rule.$serverOnly = reason;
  rule.$source = { file: use.at.scope.file.path, line: use.at.line };
  return rule;
}

/** The constraints among the annotations of one declaration or type argument. */
export function constraintRules(context: Context, annotations: readonly Annotation[], site: Site): ConstraintRule[] {
  return unpack(context.sources, annotations).flatMap((annotation) => {
    const use = { annotation, expressions: expressionsOf(context, annotation), at: annotation, within: [] };
    const rule = readUse(context, use, site);
    if (!rule) return [];
    if (site.value && !site.serverOnly) rule.$value = site.value;
    // What an interface declares for Default is also in the group that is that interface.
    const host = annotation.scope.type;
    const groups = rule.groups ?? ['Default'];
    if (host?.kind === 'interface' && context.groups.has(host.qualifiedName) && groups.includes('Default')) {
      rule.groups = [...new Set([...groups, context.names.of(host)])];
    }
    return rule;
  });
}
