import { accepted, PENDING, type Issue, type Parsed, type Parser, type Part } from '../part.js';
import { partFor } from '../reading/variants.js';
import { inputOf, mapParts } from './input.js';
import { copyOfView, viewOf } from './view.js';

function parseView(refinement: Parser, view: unknown): Parsed {
  try {
    return refinement.parseNow(view);
  } catch (error) {
    // `structuredClone` refuses a proxy.
    if ((error as Error | undefined)?.name !== 'DataCloneError') throw error;
    return refinement.parseNow(copyOfView(view));
  }
}

/** Runs one refinement, which has nothing to say while a field that it reads has no value. */
function tryRefinement(refinement: Parser, part: Part, value: unknown): Parsed {
  let stopped: Parsed | undefined;
  const stop = (isPending?: boolean): never => {
    stopped ??= { ...accepted(undefined), isPartial: isPending };
    // This may happen at each keystroke, and an Error would record the stack.
    throw PENDING;
  };
  try {
    const parsed = parseView(refinement, viewOf(part, value, stop));
    // The refinement may have caught what was thrown.
    return stopped ?? parsed;
  } catch (error) {
    if (stopped) return stopped;
    throw error;
  }
}

/** Runs the rules on an object or collection as a whole, as far as they are synchronous. */
export function refineNow(part: Part, value: unknown): Parsed {
  const issues: Issue[] = [];
  let isPartial = false;
  for (const refinement of part.refinements ?? []) {
    const parsed = tryRefinement(refinement, part, value);
    issues.push(...parsed.issues);
    isPartial ||= !!parsed.isPartial;
    if (parsed.issues.length && !parsed.hasValue) break;
  }
  return { issues, hasValue: false, isPartial };
}

/** Runs them all, once every part has passed. */
export async function refineLater(part: Part, value: unknown): Promise<Parsed> {
  if (!partFor(part, value)) return { issues: [], hasValue: false };
  const waiting: Promise<Parsed>[] = [];
  mapParts(part, value, (each, item) => waiting.push(Promise.resolve(each.finish(inputOf(each, item)))));
  const outputs = await Promise.all(waiting);
  const issues: Issue[] = [];
  if (outputs.some((output) => output.issues.length)) return { issues, hasValue: false };
  let next = 0;
  const whole = mapParts(part, value, () => outputs[next++]!.value);
  for (const refinement of part.refinements ?? []) {
    const parsed = await refinement.parseLater(whole);
    issues.push(...parsed.issues);
    if (parsed.issues.length && !parsed.hasValue) break;
  }
  return { issues, hasValue: false };
}
