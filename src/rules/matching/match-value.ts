import { TOO_DEEP } from '../../messages/form-texts.js';
import type { Property } from '../../model/definition.js';
import type { Data } from '../../model/objects.js';
import { checksOf } from '../../validation/compile.js';
import { runCheck } from '../../validation/run-check.js';
import { Run } from '../../validation/run.js';
import { explainForbidden, explainNoMatch, explainOverlap } from './explain-choice.js';
import { asSent, isListed, typeAmong, typeOf } from './json-value.js';
import { matchItems, matchProperties, type Match } from './match-members.js';
import { targetOf, type ReducedSchema } from './reduced-schema.js';
import { invalid, notAmong, unwanted, Verdict, wrongType } from './verdict.js';

/** How many schemas may be open at once. It is far below the end of the stack. */
const MAX_DEPTH = 400;

function matchConstraints(property: Property, value: unknown, verdict: Verdict): void {
  if (!property.accepts(value)) return verdict.fail(invalid);
  for (const check of checksOf(property.constraints, undefined)) {
    if (!check.test) verdict.unsure = true;
    else if (runCheck(check, value, new Run({}))) verdict.fail(check);
  }
}

function matchChoice(schemas: readonly ReducedSchema[], isExclusive: boolean, value: unknown, match: Match): Verdict {
  const attempts = schemas.map((schema) => ({ schema, verdict: match(schema, value) }));
  const possible = attempts.filter(({ verdict }) => !verdict.fails);
  const [first, second] = possible.filter(({ verdict }) => verdict.passes);
  if (possible.length === 0) return explainNoMatch(attempts, value);
  if (isExclusive && second) return explainOverlap(first!.schema, second.schema, value);
  const verdict = new Verdict();
  verdict.unsure = !first || (isExclusive && possible.length > 1);
  return verdict;
}

/** Adds what the schemas say that apply to the same value. */
function matchInPlace(schema: ReducedSchema, value: unknown, verdict: Verdict, match: Match): void {
  if (schema.ref) verdict.include(match(targetOf(schema.ref), value));
  for (const part of schema.allOf ?? []) verdict.include(match(part, value));
  if (schema.anyOf) verdict.include(matchChoice(schema.anyOf, false, value, match));
  if (schema.oneOf) verdict.include(matchChoice(schema.oneOf, true, value, match));
  if (schema.not) {
    const forbidden = match(schema.not, value);
    if (forbidden.passes) verdict.include(explainForbidden(schema.not, value));
    else verdict.unsure ||= !forbidden.fails;
  }
  if (schema.if) {
    const condition = match(schema.if, value);
    if (condition.passes) verdict.include(match(schema.then ?? {}, value));
    else if (condition.fails) verdict.include(match(schema.else ?? {}, value));
    else verdict.unsure = true;
  }
}

function matchKeywords(schema: ReducedSchema, value: unknown, verdict: Verdict, match: Match): void {
  if (value == null && schema.nullable) return;
  const sent = asSent(value);
  const type = schema.type ? typeAmong(sent, schema.type) : typeOf(sent);
  if (!type) return verdict.fail(schema.type!.length > 0 ? wrongType : unwanted());
  if (schema.enum?.every((listed) => !isListed(listed, sent))) return verdict.fail(notAmong(schema.enum));
  verdict.unsure = !!schema.unsure;
  const property = schema[type as 'string' | 'number' | 'array' | 'object'];
  if (property) matchConstraints(property, sent, verdict);
  if (type === 'object') matchProperties(schema, sent as Data, verdict, match);
  if (type === 'array') matchItems(schema, sent as unknown[], verdict, match);
  matchInPlace(schema, value, verdict, match);
}

/** The verdict of a schema on a value. Each pair of a schema and a value is worked out once, so a cycle in either ends. */
export function matchValue(root: ReducedSchema, rootValue: unknown): Verdict {
  const known = new Map<ReducedSchema, Map<unknown, Verdict>>();
  let depth = 0;
  const match: Match = (schema, value) => {
    const verdicts = known.get(schema) ?? known.set(schema, new Map()).get(schema)!;
    if (verdicts.has(value)) return verdicts.get(value)!;
    const verdict = new Verdict();
    verdicts.set(value, new Verdict());
    if (++depth > MAX_DEPTH) verdict.fail({ ...TOO_DEEP, name: 'tooDeep', attributes: { max: MAX_DEPTH } });
    else matchKeywords(schema, value, verdict, match);
    depth--;
    verdicts.set(value, verdict);
    return verdict;
  };
  return match(root, rootValue);
}
