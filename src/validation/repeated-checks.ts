import type { Constraint } from '../model/constraint.js';
import { isPlain } from '../model/objects.js';

/** Equality of attributes, which are mostly primitives, patterns and lists of them. */
function isSameData(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof RegExp && b instanceof RegExp) return String(a) === String(b);
  const areAlike = Array.isArray(a) ? Array.isArray(b) : isPlain(a) && isPlain(b);
  if (!areAlike || depth > 4) return false;
  const [left, right] = [a, b] as [Record<string, unknown>, Record<string, unknown>];
  return Object.keys({ ...left, ...right }).every((key) => isSameData(left[key], right[key], depth + 1));
}

const isSameList = <T>(a: readonly T[] = [], b: readonly T[] = [], isSame: (a: T, b: T) => boolean): boolean =>
  a.length === b.length && a.every((each, index) => isSame(each, b[index]!));

/** Whether two constraints say the same of a value, whenever they apply. */
const isSameRule = (a: Constraint, b: Constraint): boolean =>
  a.name === b.name &&
  a.descriptor === b.descriptor &&
  a.message === b.message &&
  a.single === b.single &&
  isSameData({ ...a.descriptor?.defaults, ...a.attributes }, { ...b.descriptor?.defaults, ...b.attributes }) &&
  isSameData(a.path, b.path) &&
  isSameList(a.parts, b.parts, isSameRule);

const appliesAlike = (a: Constraint, b: Constraint): boolean =>
  a.when === b.when &&
  a.severity === b.severity &&
  isSameList(a.groups, b.groups, Object.is) &&
  isSameData(a.payload, b.payload) &&
  isSameData(a.path, b.path);

/** A constraint, and the one that was declared: itself, or the composed constraint that it is a part of. */
interface Use {
  readonly constraint: Constraint;
  readonly declared: Constraint;
}

/** Java keeps violations in a set, so a constraint that is written twice in the same words reports once. */
export function withoutRepeats<U extends Use>(uses: U[]): U[] {
  const isSame = (a: Use, b: Use): boolean =>
    isSameRule(a.constraint, b.constraint) && appliesAlike(a.declared, b.declared);
  return uses.filter((use, index) => uses.findIndex((other) => other === use || isSame(other, use)) === index);
}
