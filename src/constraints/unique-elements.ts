import type { Constraint, ConstraintOptions, Descriptor } from '../model/constraint.js';
import type { AppliesTo } from '../model/kind.js';
import { isObject, isPlain } from '../model/objects.js';
import { builtIn, hibernateKey } from './built-in.js';

type Elements = readonly unknown[] | ReadonlySet<unknown>;

// Deeper data is compared by identity, so that untrusted JSON cannot overflow the stack.
const maxDepth = 200;

/** Numbers values so that equal ones get the same number. Each object is visited once, and a cycle is safe. */
function numbering(): (value: unknown) => number {
  const numbers = new Map<unknown, number>();
  const numberOfKey = (key: unknown): number => numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;

  function contentOf(value: object, depth: number): string | undefined {
    const inner = (item: unknown): number => numberOf(item, depth + 1);
    if (value instanceof Date) return `date ${+value}`;
    if (Array.isArray(value)) return `list ${Array.from(value, inner)}`;
    if (value instanceof Set) return `set ${Array.from(value, inner).sort()}`;
    const entries = value instanceof Map ? [...value] : isPlain(value) ? Object.entries(value) : undefined;
    return entries && `map ${entries.map(([key, item]) => `${inner(key)}=${inner(item)}`).sort()}`;
  }

  function numberOf(value: unknown, depth = 0): number {
    // A long or a decimal may be held as a number, a bigint or text.
    if (['string', 'number', 'bigint'].includes(typeof value)) return numberOfKey(`text ${value}`);
    const known = numbers.has(value);
    const own = numberOfKey(value ?? null);
    const content = !known && isObject(value) && depth < maxDepth ? contentOf(value, depth) : undefined;
    if (content === undefined) return own;
    numbers.set(value, numberOfKey(content));
    return numbers.get(value)!;
  }

  return numberOf;
}

function show(value: unknown): string {
  if (!isObject(value) || value instanceof Date) return String(value ?? null);
  try {
    return JSON.stringify(value);
  } catch {
    return '…';
  }
}

const UniqueElements: Descriptor<object, Elements> = {
  constraint: 'UniqueElements',
  messageKey: /* @__PURE__ */ hibernateKey('UniqueElements'),
  message: 'must only contain unique elements',
  checker: () => (elements, context) => {
    const numberOf = numbering();
    const seen = new Set<number>();
    const duplicates = [...elements].filter((element) => seen.size === seen.add(numberOf(element)).size);
    if (duplicates.length) context.report({ attributes: { duplicates: duplicates.map(show).join(', ') } });
    return !duplicates.length;
  },
};

/** No two elements may be equal: plain data by its content, class instances by identity. A message may use `{duplicates}`. */
export const uniqueElements = (
  options?: ConstraintOptions,
): Constraint<Elements, false> & AppliesTo<'list' | 'set' | 'custom'> => builtIn(UniqueElements, options);
