import { processWide } from './process-wide.js';

/** Names a set of constraints, like a marker interface in Java. Groups are compared by identity. */
export interface Group {
  readonly name: string;
  readonly extends?: readonly Group[] | undefined;
  readonly sequence?: readonly Group[] | undefined;
}

/** The group of every constraint that names none. */
export const Default: Group = /* @__PURE__ */ processWide('Default', () => ({ name: 'Default' }));

export const DEFAULT_GROUPS: readonly Group[] = [Default];

function checked(name: string, groups: readonly Group[]): Group[] {
  if (groups.some((member) => typeof member?.name !== 'string')) {
    throw new TypeError(`Group ${name} lists something that is not a group. Define each group before it is used.`);
  }
  // The copy keeps a later change to the caller's array from closing a cycle.
  return [...groups];
}

/** Validating a group also validates the groups that it extends. */
export function group(name: string, options?: { readonly extends?: Group | readonly Group[] }): Group {
  const parents = checked(name, options && 'extends' in options ? [options.extends!].flat() : []);
  const sequence = parents.find((parent) => parent.sequence);
  if (sequence) throw new TypeError(`Group ${name} cannot extend the sequence ${sequence.name}. Use groupSequence.`);
  return { name, extends: parents };
}

/** Validates its groups in order, and stops after the first one that has a violation. */
export function groupSequence(name: string, groups: readonly Group[]): Group {
  return { name, sequence: checked(name, groups) };
}
