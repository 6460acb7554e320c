import { read } from '../../model/objects.js';
import { targetOf, type ReducedSchema } from './reduced-schema.js';
import { idOf, invalid, missing, notAmong, unwanted, Verdict, wrongType, type Failure } from './verdict.js';

/** One alternative of a choice, and what it says of the value. */
export interface Attempt {
  readonly schema: ReducedSchema;
  readonly verdict: Verdict;
}

/** The names that a schema requires, or also those that it only describes, of which the value has one. */
function givenNames(schema: ReducedSchema, value: unknown, described: boolean): string[] {
  const parts = new Set([schema]);
  for (const { ref, allOf = [] } of parts) for (const part of ref ? [targetOf(ref), ...allOf] : allOf) parts.add(part);
  const names = [...parts].flatMap(({ required = [], properties = {} }) =>
    described ? [...required, ...Object.keys(properties)] : required,
  );
  return [...new Set(names)].filter((name) => read(value, name) != null);
}

/** The attempts with the highest score. */
function best(attempts: readonly Attempt[], scoreOf: (attempt: Attempt) => number): Attempt[] {
  const scores = attempts.map(scoreOf);
  const highest = scores.reduce((a, b) => Math.max(a, b));
  return attempts.filter((_, index) => scores[index] === highest);
}

const failureOf = ({ verdict }: Attempt, name: string, depth: number): Failure | undefined =>
  verdict.failures.find(({ keys, wording }) => wording.name === name && keys.length === depth);

/** The alternatives that the user most likely meant: by the type, by a tag, and by the fields that are filled. */
function likeliest(attempts: readonly Attempt[], value: unknown): Attempt[] {
  const typed = best(attempts, (each) => +!(failureOf(each, 'type', 0) ?? failureOf(each, 'unwanted', 0)));
  const tagged = best(typed, (each) => +!(failureOf(each, 'enum', 0) ?? failureOf(each, 'enum', 1)));
  return best(tagged, ({ schema }) => givenNames(schema, value, true).length);
}

/** Says why no alternative matches, at a field where one is to blame. */
export function explainNoMatch(attempts: readonly Attempt[], value: unknown): Verdict {
  const result = new Verdict();
  const likely = attempts.length > 0 ? likeliest(attempts, value) : [];
  if (likely.length === 1) return likely[0]!.verdict;
  const lists = likely.map(({ verdict }) => new Map(verdict.failures.map((failure) => [idOf(failure), failure])));
  // What every alternative objects to must be mended first, whichever was meant.
  for (const [id, { keys, wording }] of lists[0] ?? []) {
    const all = lists.flatMap((list) => list.get(id)?.wording ?? []);
    if (all.length < lists.length) continue;
    const values = all.flatMap(({ attributes }) => attributes['values']);
    const isSame = all.every(({ attributes }) => JSON.stringify(attributes) === JSON.stringify(wording.attributes));
    result.fail(wording.name === 'enum' ? notAmong([...new Set(values)]) : isSame ? wording : invalid, ...keys);
  }
  if (result.fails) return result;
  const lacking = likely.map((each) => failureOf(each, 'required', 1)?.keys[0]);
  const names = lacking.includes(undefined) ? [] : [...new Set(lacking as string[])];
  for (const name of names) result.fail(missing(names.filter((other) => other !== name)), name);
  if (result.fails) return result;
  const atField = likely.find(({ verdict }) => verdict.failures.every(({ keys }) => keys.length > 0));
  if (!atField) result.fail(likely.length > 0 ? invalid : wrongType);
  return atField?.verdict ?? result;
}

/** Says which fields make a second alternative of a `oneOf` match too. */
export function explainOverlap(first: ReducedSchema, second: ReducedSchema, value: unknown): Verdict {
  const result = new Verdict();
  const [kept, more] = [givenNames(first, value, false), givenNames(second, value, false)];
  const rivals = kept.filter((name) => !more.includes(name));
  for (const name of more) if (!kept.includes(name)) result.fail(unwanted(rivals), name);
  if (!result.fails) result.fail(invalid);
  return result;
}

/** Says which field makes a value match what `not` rules out. */
export function explainForbidden(schema: ReducedSchema, value: unknown): Verdict {
  const result = new Verdict();
  const names = givenNames(schema, value, true);
  const isPresenceOnly = Object.keys(schema).every((key) => key === 'required' || key === 'type');
  result.fail(names.length > 0 && isPresenceOnly ? unwanted(names.slice(0, -1)) : invalid, ...names.slice(-1));
  return result;
}
