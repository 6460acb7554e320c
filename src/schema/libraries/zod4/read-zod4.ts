import { anything, hasParts, unsupported, type Layout, type Parser, type Part } from '../../part.js';
import { layoutOfAlternatives, layoutOfValues } from '../../reading/alternatives.js';
import { AsyncRefinements } from '../../reading/async-refinements.js';
import { layoutOfIntersection } from '../../reading/intersections.js';
import {
  layoutOfInstances,
  mapValues,
  once,
  oncePer,
  piped,
  refined,
  skippedWhenMissing,
} from '../../reading/parts.js';
import { prepared, transformed, zodFunction } from '../../reading/user-functions.js';
import type { Check, Definition, RawIssue, Schema } from './internals.js';
import { createRunner, hasOwnMessage, runnableOf } from './runner.js';
import { createTwins, isPreprocess } from './twin.js';

type PartOf = (schema: Schema) => Part;

const definitionsOf = (def: Definition) => [def, ...(def.checks ?? []).map((check) => check._zod.def)];

function layoutOfText(def: Definition): Layout {
  for (const { format, precision, local, length, maximum } of definitionsOf(def)) {
    if (length === 0 || maximum === 0) return layoutOfValues(['']);
    if (format === 'date' || format === 'time') return { kind: format, precision };
    if (format === 'datetime') return { kind: local ? 'dateTime' : 'instant', precision };
  }
  return { kind: 'string' };
}

/** One for each part, so that variants which extend one object are seen to share its fields. */
const skippable = /* @__PURE__ */ oncePer((part: Part) => skippedWhenMissing(part));

function entryOf(schema: Schema, partOf: PartOf): Part {
  const { optin, optout } = schema._zod;
  const part = partOf(schema);
  if (!optin || !part.takesUndefined) return part;
  return optin === 'optional' && optout === 'optional' ? skippable(part) : { ...part, isOptional: true };
}

function layoutOfRecord({ keyType, valueType, partial, mode }: Definition, partOf: PartOf): Layout {
  const names = partial ? undefined : keyType._zod.values;
  const key = mode === 'loose' ? undefined : partOf(keyType);
  if (!names) return { kind: 'record', key, element: () => partOf(valueType) };
  // With an enum for its keys, a record must have them all.
  const entries = once(() => Object.fromEntries([...names].map((name) => [String(name), partOf(valueType)])));
  return { kind: 'object', entries };
}

function layoutOfPipe(schema: Schema, partOf: PartOf): Layout {
  const { in: from, out: to } = schema._zod.def;
  if (isPreprocess(schema)) return prepared(partOf(to), zodFunction(from._zod.def.transform));
  if (to._zod.def.type === 'transform') return transformed(partOf(from), zodFunction(to._zod.def.transform));
  return piped(partOf(from), partOf(to));
}

function layoutOf(schema: Schema, partOf: PartOf): Layout {
  const { def, values = [] } = schema._zod;
  switch (def.type) {
    case 'string':
    case 'template_literal':
      return layoutOfText(def);
    case 'number':
      return { kind: definitionsOf(def).some(({ format }) => format?.includes('int')) ? 'integer' : 'number' };
    case 'bigint':
    case 'boolean':
    case 'file':
      return { kind: def.type };
    case 'date':
      return { kind: 'jsDate' };
    case 'enum':
    case 'literal':
    case 'null':
    case 'undefined':
      return layoutOfValues([...values]);
    case 'nan':
      return layoutOfValues([NaN]);
    case 'never':
      return layoutOfValues([]);
    case 'any':
    case 'unknown':
      return anything(def.type);
    case 'custom':
      return layoutOfInstances(def.fn!) ?? unsupported('a custom type');
    case 'object':
      return { kind: 'object', entries: once(() => mapValues(def.shape, (entry) => entryOf(entry, partOf))) };
    case 'array':
      return { kind: 'list', element: () => partOf(def.element) };
    case 'record':
      return layoutOfRecord(def, partOf);
    case 'union':
      return layoutOfAlternatives(def.options.map(partOf), def.discriminator);
    case 'intersection':
      return layoutOfIntersection([def.left, def.right].map(partOf));
    case 'optional':
    case 'default':
    case 'prefault':
    case 'catch':
      return { ...partOf(def.innerType), takesUndefined: true };
    case 'nonoptional':
      return { ...partOf(def.innerType), takesUndefined: false };
    case 'nullable':
      return { ...partOf(def.innerType), takesNull: true };
    case 'readonly':
      return partOf(def.innerType);
    case 'lazy':
      return partOf(schema._zod.innerType);
    case 'pipe':
      return layoutOfPipe(schema, partOf);
    default:
      return unsupported(`of the type ${def.type}`);
  }
}

/** Reads a schema of zod 4, classic or mini. */
export function readZod4(root: Schema): Part {
  const runner = createRunner(root);
  const asyncs = new AsyncRefinements(runner);

  const guarded = oncePer((check: Check): Check => {
    const { def } = check._zod;
    if (def.check !== 'custom') return check;
    const value: Check['_zod']['check'] = (payload) => asyncs.guard(def.fn ?? check, () => check._zod.check(payload));
    return { _zod: Object.create(check._zod, { check: { value } }) as Check['_zod'] };
  });
  const refinementOf = (check: Check): Parser => asyncs.parserOf(runnableOf(check), () => runnableOf(guarded(check)));

  function emptyTextMessage(check: Check): string | undefined {
    const issues: RawIssue[] = [];
    check._zod.check({ value: '', issues });
    return issues.some(hasOwnMessage) ? runner.now(runnableOf(check), '').issues[0]?.message : undefined;
  }

  function withChecks(layout: Layout, checks: readonly Check[]): Layout {
    if (checks.some(({ _zod }) => _zod.def.check === 'overwrite')) layout = { ...layout, isTransformed: true };
    if (hasParts(layout)) return refined(layout, checks.map(refinementOf));
    const notEmpty = checks.find(({ _zod: { def } }) => def.check === 'min_length' && def.minimum === 1);
    return notEmpty ? { ...layout, emptyTextMessage: () => emptyTextMessage(notEmpty) } : layout;
  }

  const partOf: PartOf = oncePer((schema) => ({
    ...withChecks(layoutOf(schema, partOf), schema._zod.def.checks ?? []),
    ...asyncs.parserOf(schema._zod, () => twinOf(schema)._zod),
  }));
  const twinOf = createTwins(partOf, guarded);
  return partOf(root);
}
