import { typeInfo } from '../jackson/subtypes.js';
import { getterSuffix, isStatic, methodsOf } from '../language/accessors.js';
import type { Sources } from '../language/sources.js';
import type { Annotation, TypeDeclaration, Variable } from '../syntax/declarations.js';
import { roleOf, rulesAmong, typeAnnotations } from './recognise.js';

const MACHINERY =
  /^org\.springframework\.(stereotype\.|.*\.(RestController|Configuration)$)|^(java\.[\w.]+)?\w*Exception$/;

/** The annotations on a member and in its type. */
export const memberAnnotations = (member: Variable): Annotation[] => [
  ...member.annotations,
  ...typeAnnotations(member.type),
];

/** The annotations that the validation of an object reads in one declaration. */
function beanAnnotations(sources: Sources, type: TypeDeclaration): Annotation[] {
  const members = [
    ...type.fields.filter((field) => !isStatic(field)),
    ...methodsOf(sources, type).filter(getterSuffix),
  ];
  return [...type.annotations, ...members.flatMap(memberAnnotations)];
}

/** Whether a declaration itself has a constraint or a cascade. */
export function declaresRules(sources: Sources, type: TypeDeclaration): boolean {
  return rulesAmong(sources, beanAnnotations(sources, type)).length > 0;
}

/** Components and exceptions have getters too, but no form edits them. */
function isMachinery(sources: Sources, type: TypeDeclaration): boolean {
  const marks = [...type.annotations, ...sources.lineage(type).flatMap(({ supertypes }) => supertypes)];
  return marks.some((mark) => MACHINERY.test(sources.resolve(mark)));
}

function holdsData(sources: Sources, type: TypeDeclaration): boolean {
  if (isMachinery(sources, type)) return false;
  const isOpen = (field: Variable): boolean =>
    field.modifiers.includes('public') || field.annotations.some((each) => roleOf(sources, each) === 'unknown');
  return (
    type.kind === 'record' ||
    type.modifiers.includes('data') ||
    type.fields.some((field) => !isStatic(field) && isOpen(field)) ||
    methodsOf(sources, type).some((method) => getterSuffix(method) && method.body?.returns)
  );
}

/** The types that become models: those with rules, subtypes or readable data. Services and the like have none. */
export function findBeans(sources: Sources): Set<TypeDeclaration> {
  const candidates = [...sources.types.values()].filter(({ kind }) => kind !== 'enum' && kind !== 'annotation');
  const own = new Set(candidates.filter((type) => declaresRules(sources, type) || holdsData(sources, type)));
  return new Set(
    candidates.filter((type) => sources.lineage(type).some((each) => own.has(each)) || typeInfo(sources, type)),
  );
}
