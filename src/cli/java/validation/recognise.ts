import { find, items } from '../language/annotations.js';
import { HIBERNATE_CONSTRAINTS, isRuleFree, simpleName, STANDARD_CONSTRAINTS } from '../language/libraries.js';
import type { Sources } from '../language/sources.js';
import type { Annotation, TypeReference } from '../syntax/declarations.js';

/** The annotation that cascades. */
export const VALID = 'jakarta.validation.Valid';

const HIBERNATE = 'org.hibernate.validator.constraints.';

/** Hibernate Validator had these three before the specification did. */
const BUILT_IN = new Set([
  ...STANDARD_CONSTRAINTS.map((name) => `jakarta.validation.constraints.${name}`),
  ...[...HIBERNATE_CONSTRAINTS, 'Email', 'NotBlank', 'NotEmpty'].map((name) => HIBERNATE + name),
]);

/**
 * A `custom` constraint is declared in the sources. An `outside` one is not, but its package or attributes give it
 * away. An `unknown` annotation is not in the sources either, and may or may not be a constraint.
 */
export type Role = 'built-in' | 'custom' | 'outside' | 'unknown' | 'none';

/** What an annotation is to validation, by its qualified name. */
export function roleOf(sources: Sources, annotation: Annotation): Role {
  const name = sources.resolve(annotation);
  const declaration = sources.types.get(name);
  if (BUILT_IN.has(name)) return 'built-in';
  if (declaration) return find(sources, declaration, 'jakarta.validation.Constraint') ? 'custom' : 'none';
  if (name.startsWith('org.hibernate.validator.')) {
    const isConstraint = name.startsWith(HIBERNATE) && !name.endsWith('.ConstraintComposition');
    return isConstraint ? 'outside' : 'none';
  }
  if (isRuleFree(name)) return 'none';
  const telling = ['message', 'groups', 'payload'].some((attribute) => annotation.values.has(attribute));
  return telling || /valid|constraint/.test(name.slice(0, -simpleName(name).length)) ? 'outside' : 'unknown';
}

/** Whether an annotation is certain, or as good as certain, to be a constraint. */
export const isConstraint = (sources: Sources, annotation: Annotation): boolean =>
  !['unknown', 'none'].includes(roleOf(sources, annotation));

/** Replaces each container of repeated constraints, such as `@Size.List`, with what it holds. */
export function unpack(sources: Sources, annotations: readonly Annotation[]): Annotation[] {
  return annotations.flatMap((annotation) => {
    const held = items(annotation.values.get('value'));
    const packs = held.every((item) => item.kind === 'annotation' && isConstraint(sources, item));
    const isContainer = packs && (held.length > 0 || sources.resolve(annotation).endsWith('.List'));
    return isContainer && roleOf(sources, annotation) !== 'custom' ? (held as Annotation[]) : [annotation];
  });
}

/** The annotations anywhere in a written type. */
export function typeAnnotations(type: TypeReference): Annotation[] {
  return [...type.annotations, ...type.arguments.flatMap(typeAnnotations)];
}

/** The constraints and cascades among some annotations. */
export function rulesAmong(sources: Sources, annotations: readonly Annotation[]): Annotation[] {
  return unpack(sources, annotations).filter((each) => isConstraint(sources, each) || sources.resolve(each) === VALID);
}
