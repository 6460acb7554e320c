import { find, items } from '../java/language/annotations.js';
import { simpleName } from '../java/language/libraries.js';
import type { Sources } from '../java/language/sources.js';
import type { Annotation, TypeReference } from '../java/syntax/declarations.js';
import { rulesAmong } from '../java/validation/recognise.js';
import type { KotlinFile, KotlinSettings, Targeted, Unplaced } from './reading.js';

/** A rule that the compiler puts where the server does not look. */
export interface Misdeclared {
  readonly annotation: Annotation;
  readonly property: string;
  readonly message: string;
}

type Target = keyof Unplaced['members'] | 'property';

const TARGETS: Readonly<Record<string, Target>> = {
  FIELD: 'field',
  METHOD: 'get',
  PROPERTY_GETTER: 'get',
  PARAMETER: 'param',
  VALUE_PARAMETER: 'param',
  PROPERTY: 'property',
};

/** Where an annotation may stand. Those of libraries are written in Java, which has no properties. */
function allowedTargets(sources: Sources, annotation: Annotation): Target[] {
  const declaration = sources.find(annotation);
  if (!declaration) return ['field', 'get', 'param'];
  const stated = find(sources, declaration, 'java.lang.annotation.Target');
  if (!stated) return ['field', 'get', 'param', 'property'];
  const named = [...stated.values.values()].flatMap(items);
  return named.flatMap((item) => (item.kind === 'name' && TARGETS[simpleName(item.name)]) || []);
}

/** The compiler's choice, by the rules of Kotlin's reference for use-site targets. */
function targetsOf(sources: Sources, annotation: Targeted, { members }: Unplaced, settings: KotlinSettings): string[] {
  const { target } = annotation;
  if (target && target !== 'all') return [target];
  const open = allowedTargets(sources, annotation).filter((each) => each === 'property' || members[each]);
  if (target) return open;
  const [first, second] = (['param', 'property', 'field'] as const).filter((each) => open.includes(each));
  return [
    first ?? 'property',
    ...(first === 'param' && second && settings.defaultTarget !== 'first-only' ? [second] : []),
  ];
}

const WHERE: Readonly<Record<string, string>> = {
  param: "the constructor's parameter",
  property: 'the Kotlin property, which Java does not see',
  set: 'the setter',
  setparam: "the setter's parameter",
  delegate: 'the delegate',
};

function placeProperty(sources: Sources, property: Unplaced, settings: KotlinSettings): Misdeclared[] {
  const { members, name } = property;
  return property.annotations.flatMap((annotation) => {
    const rules = rulesAmong(sources, [annotation]);
    if (rules.length === 0) {
      // Jackson joins the annotations of all members, so its own count on any of them.
      const target = annotation.target === 'setparam' ? 'set' : (annotation.target as keyof typeof members);
      if (annotation.target !== 'property') (members[target] ?? members.field ?? members.get)?.push(annotation);
      return [];
    }
    const targets = targetsOf(sources, annotation, property, settings);
    // The server reports a rule once, also where it stands on both.
    const read = (['field', 'get'] as const).find((target) => targets.includes(target) && members[target]);
    if (read && members[read]!.push(annotation)) return [];
    const where = WHERE[targets[0]!] ?? 'a member that this property lacks';
    const effect = targets[0] === 'set' ? 'fails on it' : 'ignores it too';
    const message = `The server ${effect}, as it stands on ${where}. Write @${members.field ? 'field' : 'get'}: before it.`;
    return rules.map((rule) => ({ annotation: rule, property: name, message }));
  });
}

/** Takes out of a type the annotations that the server does not read. */
function dropFromType(type: TypeReference, isOutermost: boolean, settings: KotlinSettings): Annotation[] {
  const own = isOutermost || !settings.typeAnnotations ? (type.annotations as Annotation[]).splice(0) : [];
  return [...own, ...type.arguments.flatMap((argument) => dropFromType(argument, false, settings))];
}

function placeInType(sources: Sources, { type, name }: Unplaced, settings: KotlinSettings): Misdeclared[] {
  const outermost = [...type.annotations];
  return rulesAmong(sources, dropFromType(type, true, settings)).map((annotation) => {
    const cause = outermost.includes(annotation)
      ? "it stands on the property's type. Write it before the property, with @field:."
      : 'the compiler drops it without -Xemit-jvm-type-annotations.';
    return { annotation, property: name, message: `The server ignores it too, as ${cause}` };
  });
}

/** Puts each annotation of a property on the field or accessor where the compiler puts it. */
export function placeAnnotations(sources: Sources, files: readonly KotlinFile[]): Misdeclared[] {
  return files.flatMap(({ properties, settings }) =>
    properties.flatMap((property) => [
      ...placeProperty(sources, property, settings),
      ...placeInType(sources, property, settings),
    ]),
  );
}
