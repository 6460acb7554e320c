import type { Key } from '../../model/objects.js';

/** An issue as every Standard Schema gives it. */
export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export interface StandardResult<I = StandardIssue> {
  readonly value?: unknown;
  readonly issues?: readonly I[] | undefined;
}

export const keysOf = ({ path = [] }: StandardIssue): Key[] =>
  Array.from(path, (step) => (typeof step === 'object' ? step.key : step) as Key);
