import { anything, hasParts, unsupported, type Layout, type Parser, type Part } from '../../part.js';
import { layoutOfAlternatives, layoutOfValues } from '../../reading/alternatives.js';
import { AsyncRefinements } from '../../reading/async-refinements.js';
import { layoutOfIntersection } from '../../reading/intersections.js';
import { layoutOfInstances, mapLazily, mapValues, once, oncePer, piped, refined } from '../../reading/parts.js';
import { prepared, transformed, zodFunction } from '../../reading/user-functions.js';
import { ANYTHING, copyWith, runner, type Definition, type Schema } from './internals.js';

function layoutOfText({ checks }: Definition): Layout {
  const emptyTextMessage = () => checks.find(({ kind, value }) => kind === 'min' && value === 1)?.message;
  for (const { kind, value, precision, local } of checks) {
    if ((kind === 'length' || kind === 'max') && value === 0) return layoutOfValues(['']);
    if (kind === 'date' || kind === 'time') return { kind, precision, emptyTextMessage };
    if (kind === 'datetime') return { kind: local ? 'dateTime' : 'instant', precision, emptyTextMessage };
  }
  return { kind: 'string', emptyTextMessage };
}

/** A numeric enum of TypeScript also maps each number back to its name. */
const membersOf = (values: Definition['values']): unknown[] =>
  Object.values(values).filter((value) => typeof values[value as string] !== 'number');

/** Reads a schema of zod 3. */
export function readZod3(root: Schema): Part {
  const asyncs = new AsyncRefinements(runner);
  const resolve = oncePer((getter: () => Schema) => getter());
  const shapeOf = oncePer((def: Definition) => def.shape());

  const guarded = (effect: Definition['effect']): Definition['effect'] => ({
    ...effect,
    refinement: (value, context) => asyncs.guard(effect, () => effect.refinement(value, context)),
  });

  function refinementOf(schema: Schema): Parser {
    const alone = copyWith(schema, { schema: ANYTHING });
    const twin = copyWith(alone, { effect: guarded(schema._def.effect) });
    return asyncs.parserOf(alone, () => twin);
  }

  function layoutOfEffect(schema: Schema): Layout {
    const { effect, schema: inner } = schema._def;
    const layout = partOf(inner);
    if (effect.type === 'preprocess') return prepared(layout, zodFunction(effect.transform));
    if (effect.type === 'transform') return transformed(layout, zodFunction(effect.transform));
    if (hasParts(layout)) return refined(layout, [refinementOf(schema)]);
    if (inner._def.typeName !== 'ZodAny') return layout;
    // This is how zod 3 writes `instanceof`.
    const { parseNow } = refinementOf(schema);
    return layoutOfInstances((value) => !parseNow(value).issues.length) ?? unsupported('a custom type');
  }

  function layoutOfList(schema: Schema): Layout {
    const { type, minLength, maxLength, exactLength } = schema._def;
    const alone = (minLength ?? maxLength ?? exactLength) ? [copyWith(schema, { type: ANYTHING })] : [];
    const refinements = alone.map((each) => asyncs.parserOf(each, () => each));
    return { kind: 'list', element: () => partOf(type), refinements };
  }

  function layoutOf(schema: Schema): Layout {
    const def = schema._def;
    const entryOf = (entry: Schema): Part => ({ ...partOf(entry), isOptional: partOf(entry).takesUndefined });
    switch (def.typeName) {
      case 'ZodString':
        return layoutOfText(def);
      case 'ZodNumber':
        return { kind: def.checks.some(({ kind }) => kind === 'int') ? 'integer' : 'number' };
      case 'ZodBigInt':
        return { kind: 'bigint' };
      case 'ZodBoolean':
        return { kind: 'boolean' };
      case 'ZodDate':
        return { kind: 'jsDate' };
      case 'ZodEnum':
        return layoutOfValues(Object.values(def.values));
      case 'ZodNativeEnum':
        return layoutOfValues(membersOf(def.values));
      case 'ZodLiteral':
      case 'ZodUndefined':
        return layoutOfValues([def.value]);
      case 'ZodNull':
        return layoutOfValues([null]);
      case 'ZodNaN':
        return layoutOfValues([NaN]);
      case 'ZodNever':
        return layoutOfValues([]);
      case 'ZodAny':
      case 'ZodUnknown':
        return anything(def.typeName.slice(3).toLowerCase());
      case 'ZodObject':
        return { kind: 'object', entries: once(() => mapValues(shapeOf(def), entryOf)) };
      case 'ZodArray':
        return layoutOfList(schema);
      case 'ZodRecord':
        return { kind: 'record', key: partOf(def.keyType), element: () => partOf(def.valueType) };
      case 'ZodUnion':
      case 'ZodDiscriminatedUnion':
        return layoutOfAlternatives(def.options.map(partOf), def.discriminator);
      case 'ZodIntersection':
        return layoutOfIntersection([def.left, def.right].map(partOf));
      case 'ZodOptional':
      case 'ZodDefault':
      case 'ZodCatch':
        return { ...partOf(def.innerType), takesUndefined: true };
      case 'ZodNullable':
        return { ...partOf(def.innerType), takesNull: true };
      case 'ZodReadonly':
        return partOf(def.innerType);
      case 'ZodBranded':
        return partOf(def.type);
      case 'ZodLazy':
        return partOf(resolve(def.getter));
      case 'ZodPipeline':
        return piped(partOf(def.in), partOf(def.out));
      case 'ZodEffects':
        return layoutOfEffect(schema);
      default:
        return unsupported(`of the type ${def.typeName.slice(3).toLowerCase()}`);
    }
  }

  /** A refinement is guarded only where a form checks it by itself. */
  function changesForTwin(schema: Schema): Partial<Definition> | undefined {
    const def = schema._def;
    const part = partOf(schema);
    switch (def.typeName) {
      case 'ZodObject':
        return { shape: once(() => mapLazily(shapeOf(def), twinOf)) };
      case 'ZodArray':
      case 'ZodBranded':
        return { type: twinOf(def.type) };
      case 'ZodRecord':
        return { valueType: twinOf(def.valueType) };
      case 'ZodDiscriminatedUnion':
        return { optionsMap: new Map([...def.optionsMap].map(([tag, option]) => [tag, twinOf(option)])) };
      case 'ZodLazy':
        return { getter: () => twinOf(resolve(def.getter)) };
      case 'ZodPipeline':
        return { in: twinOf(def.in) };
      case 'ZodEffects': {
        const isGuarded = def.effect.type === 'refinement' && !(hasParts(part) && part.isTransformed);
        return { schema: twinOf(def.schema), effect: isGuarded ? guarded(def.effect) : def.effect };
      }
      default:
        return def.innerType && def.typeName !== 'ZodCatch' ? { innerType: twinOf(def.innerType) } : undefined;
    }
  }

  const twinOf: (schema: Schema) => Schema = oncePer((schema) => {
    const changes = changesForTwin(schema);
    return changes ? copyWith(schema, changes) : schema;
  });
  const partOf: (schema: Schema) => Part = oncePer((schema) => ({
    ...layoutOf(schema),
    ...asyncs.parserOf(schema, () => twinOf(schema)),
  }));
  return partOf(root);
}
