import type { ElementRule } from '../../../rules/rules-format.js';
import type { Context } from '../context.js';
import { libraryShape } from '../jackson/library-shapes.js';
import type { Shape } from '../jackson/shape.js';
import { descendantsOf, typeInfo } from '../jackson/subtypes.js';
import { classNames, find, findAll } from '../language/annotations.js';
import type { Place } from '../notes.js';
import type { Annotation, TypeReference } from '../syntax/declarations.js';
import { constraintName, constraintRules, type Site } from './constraint-rules.js';
import { isSequence } from './groups.js';
import { rulesAmong, typeAnnotations, VALID } from './recognise.js';

/** Where a field, a getter or one of their type arguments stands. */
export interface MemberSite extends Site {
  readonly shape: Shape;
}

/** Notes each constraint and cascade among some annotations as one that no model holds. */
export function omitAll(context: Context, annotations: readonly Annotation[], place: Place, reason: string): void {
  for (const each of rulesAmong(context.sources, annotations)) {
    context.notes.omit(place, each, constraintName(context, each), reason);
  }
}

/** Why a cascade may reach rules on the server that it does not reach in the browser. */
function cascadeLimit(context: Context, shape: Shape): string | undefined {
  const { sources, beans } = context;
  const { bean, description, opaque, element } = shape;
  if (element && !element.element) return cascadeLimit(context, element);
  if (opaque) return `It cascades into ${description}, for which there is no model.`;
  const isAbstract = bean && (bean.kind === 'interface' || bean.modifiers.includes('abstract'));
  const hidden = isAbstract && !typeInfo(sources, bean) && descendantsOf(sources, bean).some((each) => beans.has(each));
  return hidden
    ? `The JSON does not say which subtype of ${description} it holds, so their own rules are not checked.`
    : undefined;
}

function addAnnotations(
  context: Context,
  rule: ElementRule,
  annotations: readonly Annotation[],
  site: MemberSite,
): void {
  const { sources, names, notes } = context;
  rule.constraints = [...(rule.constraints ?? []), ...constraintRules(context, annotations, site)];
  const valid = find(sources, { annotations }, VALID);
  if (!valid) return;
  const limit = site.serverOnly ?? cascadeLimit(context, site.shape);
  if (limit) notes.omit(site, valid, 'Valid', limit);
  if (site.serverOnly || !(site.shape.bean ?? site.shape.element)) return;
  rule.valid = true;
  for (const conversion of findAll(sources, { annotations }, 'jakarta.validation.groups.ConvertGroup')) {
    const [from, to] = ['from', 'to'].map((end) => classNames(sources, conversion, end)[0]);
    if (from && isSequence(sources, from)) {
      notes.omit(site, conversion, 'ConvertGroup', 'It starts from a sequence, which fails on the server too.');
    } else if (to)
      rule.convertGroups = { ...rule.convertGroups, [from ? names.ofClass(from) : 'Default']: names.ofClass(to) };
  }
}

/** Adds to `rule` what stands on one member, or one type argument, and on the type arguments within it. */
export function addMemberRules(
  context: Context,
  rule: ElementRule,
  annotations: readonly Annotation[],
  type: TypeReference,
  site: MemberSite,
): void {
  const { sources, notes } = context;
  const { shape } = site;
  const name = sources.resolve(type);
  const container = libraryShape(name)?.type;
  const inner = type.arguments.flatMap(typeAnnotations);
  const enter = (into: ElementRule, argument: TypeReference | undefined, within: Shape): void => {
    const given = site.subject?.type.arguments[type.arguments.indexOf(argument!)];
    const subject = given && { type: given, shape: within };
    const value = into === rule.elements ? site.elementValue : undefined;
    const inside = { ...site, shape: within, subject, value, elementValue: undefined };
    if (argument) addMemberRules(context, into, argument.annotations, argument, inside);
  };

  if (name === 'java.util.Optional') {
    const reason = 'It is about the Optional itself, which JSON does not show.';
    const [cascades, others] = [true, false].map((wanted) =>
      annotations.filter((each) => /^jakarta\.validation\.(Valid$|groups\.)/.test(sources.resolve(each)) === wanted),
    );
    addAnnotations(context, rule, cascades!, site);
    omitAll(context, others!, site, reason);
  } else addAnnotations(context, rule, annotations, site);

  if (container === 'Optional') enter(rule, type.arguments[0], shape);
  else if (container && shape.element) {
    enter((rule.elements ??= {}), type.arguments[shape.key ? 1 : 0], shape.element);
    if (shape.key) enter((rule.keys ??= {}), type.arguments[0], shape.key);
  } else if (name === '[]' || name === '?') {
    for (const each of rulesAmong(sources, inner)) {
      const message = `The server ignores it too, as it stands on ${name === '?' ? "a wildcard's bound" : "an array's component"}.`;
      notes.list(site, each, constraintName(context, each), message);
    }
  } else
    omitAll(
      context,
      inner,
      site,
      `It is on a type argument of ${shape.description}, whose values only Java can extract.`,
    );
}
