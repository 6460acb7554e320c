import type { GroupRule } from '../../../rules/rules-format.js';
import type { Context } from '../context.js';
import { isStatic, methodsOf } from '../language/accessors.js';
import { classNames, find, findAll, items } from '../language/annotations.js';
import { isRuleFree } from '../language/libraries.js';
import type { Sources } from '../language/sources.js';
import type { Annotation, Located, TypeDeclaration } from '../syntax/declarations.js';
import { memberAnnotations } from './beans.js';
import { isConstraint, unpack } from './recognise.js';

const DEFAULT = 'jakarta.validation.groups.Default';

/** The `@GroupSequence` on a type. */
export const sequenceOf = (sources: Sources, type: TypeDeclaration): Annotation | undefined =>
  find(sources, type, 'jakarta.validation.GroupSequence');

function groupsIn(sources: Sources, annotation: Annotation): string[] {
  const name = sources.resolve(annotation);
  if (/^(jakarta\.validation\.GroupSequence|org\.springframework\..*\.Validated)$/.test(name)) {
    return classNames(sources, annotation);
  }
  if (isConstraint(sources, annotation)) return classNames(sources, annotation, 'groups');
  return findAll(sources, { annotations: [annotation] }, 'jakarta.validation.groups.ConvertGroup').flatMap(
    (conversion) => [...classNames(sources, conversion, 'from'), ...classNames(sources, conversion, 'to')],
  );
}

/** The types that are used as groups, each with the first place that does so. */
export function findGroups(sources: Sources): Map<string, Located> {
  const used = new Map<string, Located>();
  for (const type of sources.types.values()) {
    const methods = [...methodsOf(sources, type), ...type.constructors];
    const members = [...type.fields, ...methods, ...methods.flatMap(({ parameters }) => parameters)];
    for (const annotation of unpack(sources, [...type.annotations, ...members.flatMap(memberAnnotations)])) {
      // In a class's own sequence, the class stands for Default.
      const isSelf = (name: string): boolean => name === type.qualifiedName && annotation === sequenceOf(sources, type);
      for (const name of groupsIn(sources, annotation))
        if (!isSelf(name) && !used.has(name)) used.set(name, annotation);
    }
    for (const { name, value, ...element } of type.kind === 'annotation' ? type.methods : []) {
      const defaults = name === 'groups' ? items(value) : [];
      for (const item of defaults) if (item.kind === 'class') used.set(sources.resolve(item), element);
    }
  }
  used.delete(DEFAULT);
  return used;
}

/** An interface that nothing here uses may still be a group that the application passes to its validator. */
function looksLikeGroup({ sources, beans, groups }: Context, type: TypeDeclaration): boolean {
  if (type.kind !== 'interface') return false;
  const lineage = sources.lineage(type);
  const above = lineage.flatMap(({ supertypes }) => supertypes.map((supertype) => sources.resolve(supertype)));
  if (sequenceOf(sources, type) || above.some((name) => name === DEFAULT || groups.has(name))) return true;
  const isEmpty = lineage.every(
    ({ fields, methods, types }) => fields.length + types.length === 0 && methods.every(isStatic),
  );
  return isEmpty && !beans.has(type) && above.every((name) => sources.types.has(name));
}

/** Whether a group is an interface that stands for a sequence of others. */
export function isSequence(sources: Sources, qualified: string): boolean {
  const type = sources.types.get(qualified);
  return type?.kind === 'interface' && sequenceOf(sources, type) !== undefined;
}

/** The steps of a sequence, or else the groups that a group extends. */
function membersOf(sources: Sources, qualified: string): string[] {
  const type = sources.types.get(qualified);
  if (type?.kind !== 'interface') return [];
  if (isSequence(sources, qualified)) return classNames(sources, sequenceOf(sources, type));
  return type.supertypes.map((each) => sources.resolve(each)).filter((each) => each === DEFAULT || !isRuleFree(each));
}

/** What is wrong with a group, which the server too finds only when the group is used. */
function faultOf(sources: Sources, qualified: string): string | undefined {
  const members = membersOf(sources, qualified);
  if (!isSequence(sources, qualified)) {
    return members.some((member) => isSequence(sources, member)) ? 'extends a sequence' : undefined;
  }
  const reached = new Set(members);
  for (const member of reached) for (const next of membersOf(sources, member)) reached.add(next);
  return reached.has(qualified) ? 'is a sequence that contains itself' : undefined;
}

/** The groups of the rules, by name. */
export function groupRules(context: Context, used: ReadonlyMap<string, Located>): Record<string, GroupRule> {
  const { sources, names, notes } = context;
  const unused = [...sources.types.values()].filter((type) => looksLikeGroup(context, type));
  const pending = new Map([...used, ...unused.map((type) => [type.qualifiedName, type] as const)]);
  const rules = new Map<string, GroupRule>();
  for (const [qualified, at] of pending) {
    const name = names.ofClass(qualified);
    const type = sources.types.get(qualified);
    const fault = type ? faultOf(sources, qualified) : 'is not in the sources';
    if (fault) {
      const host = type ?? at.scope.type;
      const message = `The group ${qualified} ${fault}. It is taken to include no other group.`;
      notes.list({ model: host ? names.of(host) : name, property: '' }, type ?? at, name, message);
    }
    const members = fault ? [] : membersOf(sources, qualified);
    for (const member of members) if (member !== DEFAULT && !pending.has(member)) pending.set(member, type!);
    const list = members.map((member) => names.ofClass(member));
    rules.set(name, list.length === 0 ? {} : isSequence(sources, qualified) ? { sequence: list } : { extends: list });
  }
  return Object.fromEntries([...rules].sort(([a], [b]) => (a < b ? -1 : 1)));
}
