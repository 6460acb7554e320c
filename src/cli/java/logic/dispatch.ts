import { JavaObject } from '../../../logic/values/value.js';
import type { TypeDeclaration } from '../syntax/declarations.js';
import { choice, sequence, type Draft, type Typed } from './draft.js';
import type { Place } from './place.js';

/** What tells apart the code for two classes. */
export interface Branch {
  /** Equal for two classes that need the same code. */
  readonly key: unknown;
  code(receiver: Typed): Draft;
}

/** Code that depends on the class of an object, among the classes that the whole logic turns out to use. */
export function byClass(place: Place, receiver: Typed, branchFor: (type: TypeDeclaration) => Branch): Draft {
  const { unit, translator } = place;
  const exact = receiver.known instanceof JavaObject ? translator.classes.get(receiver.known.type) : undefined;
  if (exact) return branchFor(exact).code(receiver);
  const [held, ...first] = place.hold(receiver);
  return () => {
    const groups = new Map<unknown, { branch: Branch; labels: string[] }>();
    for (const type of unit.classesOf(receiver.type.declaration)) {
      const branch = branchFor(type);
      (groups.get(branch.key) ?? groups.set(branch.key, { branch, labels: [] }).get(branch.key)!).labels.push(
        unit.label(type),
      );
    }
    const branches = [...groups.values()];
    if (branches.length === 1) return branches[0]!.branch.code(receiver);
    const otherwise = sequence(
      ['Objects.requireNonNull(Object)', held.code],
      ['undecided', 'it meets an object of another class'],
    );
    return sequence(
      ...first,
      choice(
        branches.map(({ branch, labels }) => [['is', held.code, ...labels], branch.code(held)]),
        otherwise,
      ),
    );
  };
}
