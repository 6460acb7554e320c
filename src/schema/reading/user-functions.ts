// A `preprocess` or a `transform` is often written for the raw text of an input, and nothing declares that.
// So the function is tried on samples, and the form gives it what it understands.
import type { Layout } from '../part.js';

type UserFunction = (value: unknown) => unknown;

const NO_ANSWER = /* @__PURE__ */ Symbol();

/** An async function is not tried, since it may ask a server. */
export const isDeclaredAsync = (fn: unknown): boolean =>
  Object.prototype.toString.call(fn) === '[object AsyncFunction]';

/** A function of zod, with a context that takes its issues and drops them. */
export const zodFunction = (fn: (value: unknown, context: object) => unknown): UserFunction | undefined =>
  isDeclaredAsync(fn) ? undefined : (value) => fn(value, { value, issues: [], path: [], addIssue() {} });

function answerOf(fn: UserFunction | undefined, sample: unknown): unknown {
  try {
    const answer = fn ? fn(sample) : NO_ANSWER;
    if (!(answer instanceof Promise)) return answer;
    answer.catch(() => {});
  } catch {
    // The function was written for other values.
  }
  return NO_ANSWER;
}

const isEmpty = (value: unknown): boolean => value == null || value === '';

/** A transform such as `(text) => text || null` says that its text may be empty. */
export function transformed(layout: Layout, fn?: UserFunction): Layout {
  if (layout.kind === 'unsupported' && layout.isAnything) return coerced(layout, fn);
  const emptiesText = layout.kind === 'string' && answerOf(fn, '') == null && answerOf(fn, '1') != null;
  return { ...layout, isTransformed: true, ...(emptiesText && { takesEmptyText: true }) };
}

/** A transform of an unknown value is how Valibot and ArkType coerce. Its result tells the type. */
function coerced(layout: Layout, fn: UserFunction | undefined): Layout {
  const answer = answerOf(fn, '1');
  const type = answer instanceof Date ? 'jsDate' : typeof answer;
  const isKnown =
    type === 'string' || type === 'number' || type === 'bigint' || type === 'boolean' || type === 'jsDate';
  if (!isKnown) return { ...layout, isTransformed: true };
  return { ...prepared({ kind: type }, fn), isTransformed: true };
}

/** What a field is like when the function does not understand a value of its type, but does understand text. */
function layoutForText(out: Layout, ask: UserFunction): Layout | undefined {
  switch (out.kind) {
    case 'number':
    case 'integer': {
      // To round or to scale keeps the order. A function that drops the point reads numbers its own way, from what was typed.
      const [low, middle, high] = [1, 1.5, 2].map((sample) => Number(String(ask(sample))));
      const takesNumbers = (middle! - low!) * (high! - middle!) >= 0;
      return !takesNumbers && Number(String(ask('1'))) >= 0 ? { kind: 'string' } : undefined;
    }
    case 'bigint':
      return typeof ask(1n) !== 'bigint' && typeof ask('1') === 'bigint' ? { kind: 'string' } : undefined;
    case 'jsDate':
      return !(ask(new Date(0)) instanceof Date) && ask('2000-01-02') instanceof Date ? { kind: 'date' } : undefined;
    case 'list':
      return !Array.isArray(ask([])) && [ask('1'), ask('[]')].some(Array.isArray) ? { kind: 'string' } : undefined;
    case 'object':
    case 'record':
      return typeof ask({}) !== 'object' && typeof ask('{}') === 'object' ? { kind: 'string' } : undefined;
    case 'boolean': {
      const ticked = ask(true) === true ? undefined : ['on', 'true', '1', 'yes'].find((text) => ask(text) === true);
      const unticked = ['false', '0', 'no', ''].find((text) => ask(text) === false);
      return ticked && unticked !== undefined ? { kind: 'boolean', booleanTexts: [unticked, ticked] } : undefined;
    }
    default:
      return undefined;
  }
}

/** The field of a `preprocess`, whose result goes to `out`. */
export function prepared(out: Layout, fn: UserFunction | undefined): Layout {
  const ask: UserFunction = (sample) => answerOf(fn, sample);
  const { takesUndefined, takesNull } = out;
  const forText = layoutForText(out, ask);
  const layout: Layout = { ...out, filled: undefined, ...(forText && { values: undefined, ...forText }) };
  const needsEmptyText = (takesUndefined || takesNull) && !isEmpty(ask(takesUndefined ? undefined : null));
  if (!needsEmptyText || !isEmpty(ask(''))) return layout;
  return { ...layout, takesUndefined: false, takesNull: false, takesEmptyText: true };
}
