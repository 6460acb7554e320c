import { anything, hasParts, unsupported, type Layout, type Parser, type Part } from '../../part.js';
import { layoutOfAlternatives, layoutOfValues } from '../../reading/alternatives.js';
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
import { transformed } from '../../reading/user-functions.js';
import { parsedOf, runNow, withoutAsyncChecks, type Config, type Dataset, type Item } from './internals.js';

type PartOf = (schema: Item) => Part;

/** The actions that tell more of a text or a number. */
const FORMATS: Readonly<Record<string, Layout>> = {
  integer: { kind: 'integer' },
  safe_integer: { kind: 'integer' },
  iso_date: { kind: 'date' },
  iso_time: { kind: 'time', precision: -1 },
  iso_time_second: { kind: 'time' },
  iso_date_time: { kind: 'dateTime', precision: -1 },
  iso_date_time_second: { kind: 'dateTime' },
  iso_timestamp: { kind: 'instant' },
};

function entryOf(schema: Item, partOf: PartOf): Part {
  const part = partOf(schema);
  if (!/^(optional|exact_optional|nullish)$/.test(schema.type)) return part;
  const given = schema.default;
  return skippedWhenMissing(part, typeof given === 'function' ? (given as () => unknown) : () => given);
}

function layoutOfBase(schema: Item, partOf: PartOf, resolve: (getter: Item['getter']) => Item): Layout {
  const { type } = schema;
  switch (type) {
    case 'string':
    case 'number':
    case 'bigint':
    case 'boolean':
    case 'file':
      return { kind: type };
    case 'blob':
      return { kind: 'file' };
    case 'date':
      return { kind: 'jsDate' };
    case 'picklist':
    case 'enum':
      return layoutOfValues(schema.options);
    case 'literal':
    case 'undefined':
      return layoutOfValues([schema.literal]);
    case 'null':
      return layoutOfValues([null]);
    case 'nan':
      return layoutOfValues([NaN]);
    case 'never':
      return layoutOfValues([]);
    case 'any':
    case 'unknown':
      return anything(type);
    case 'instance':
      return layoutOfInstances((value) => value instanceof schema.class) ?? unsupported('an instance of a class');
    case 'object':
    case 'loose_object':
    case 'strict_object':
    case 'object_with_rest':
      return { kind: 'object', entries: once(() => mapValues(schema.entries, (entry) => entryOf(entry, partOf))) };
    case 'array':
      return { kind: 'list', element: () => partOf(schema.item) };
    case 'record':
      return { kind: 'record', key: partOf(schema.key as Item), element: () => partOf(schema.value) };
    case 'union':
    case 'variant':
      return layoutOfAlternatives(schema.options.map(partOf), schema.key as string | undefined);
    case 'intersect':
      return layoutOfIntersection(schema.options.map(partOf));
    case 'lazy':
      if (schema.getter.length) return unsupported('a lazy schema that depends on its input');
      return schema.async ? unsupported('an async lazy schema') : partOf(resolve(schema.getter));
    case 'exact_optional':
      return partOf(schema.wrapped);
    default: {
      if (!schema.wrapped) return unsupported(`of the type ${type}`);
      const isAllowed = !type.startsWith('non_');
      const takesUndefined = type.includes('nullable') ? {} : { takesUndefined: isAllowed };
      return { ...partOf(schema.wrapped), ...takesUndefined, ...(type.includes('null') && { takesNull: isAllowed }) };
    }
  }
}

/** Reads a schema of Valibot. */
export function readValibot(root: Item): Part {
  const resolve = oncePer((getter: Item['getter']) => getter(undefined));
  let plainSchema: Item | undefined;
  /** Valibot keeps its language to itself, but each issue tells it. */
  const config = (): Config => ({
    lang: (plainSchema?.['~standard'].validate(undefined) as Dataset)?.issues?.[0]?.lang,
  });

  const refinementOf = (action: Item): Parser => ({
    parseNow: (value) => runNow(action, { value, typed: true }, config()),
    parseLater: async (value) => parsedOf(await action['~run']({ value, typed: true }, config())),
  });

  function withStep(layout: Layout, step: Item): Layout {
    if (step.kind === 'metadata' || step.type === 'readonly' || step.type === 'brand') return layout;
    // Trimming leaves a text a text, so the actions after it still describe the input.
    if (step.type.startsWith('trim')) return layout;
    if (step.kind === 'schema') return piped(layout, partOf(step));
    if (step.kind === 'transformation') {
      const run = (value: unknown) => (step['~run']({ value, typed: true }, {}) as Dataset).value;
      return transformed(layout, step.async ? undefined : run);
    }
    if (hasParts(layout)) return refined(layout, [refinementOf(step)]);
    if (step.message && (step.type === 'non_empty' || (step.type === 'min_length' && step.requirement === 1))) {
      return { ...layout, emptyTextMessage: () => refinementOf(step).parseNow('').issues[0]?.message };
    }
    const isPlain = (layout.kind === 'string' || layout.kind === 'number') && !layout.isTransformed;
    const isOnlyEmpty = step.type === 'empty' || (/^(max_)?length$/.test(step.type) && step.requirement === 0);
    if (isPlain && isOnlyEmpty) return { ...layout, ...layoutOfValues(['']) };
    return isPlain ? { ...layout, ...FORMATS[step.type] } : layout;
  }

  const isCheckedByForm = (pipe: Item): boolean => !(hasParts(partOf(pipe)) && partOf(pipe).isTransformed);

  const partOf: PartOf = oncePer((schema) => {
    const [first, ...steps] = schema.pipe ?? [];
    if (!first && !schema.fallback && /^(string|number|boolean|date|picklist)$/.test(schema.type))
      plainSchema ??= schema;
    const layout = first ? steps.reduce(withStep, partOf(first)) : layoutOfBase(schema, partOf, resolve);
    const parse = (value: unknown) => schema['~standard'].validate(value);
    const parseNow = (value: unknown) =>
      schema.async ? runNow(schema, { value }, config()) : parsedOf(parse(value) as Dataset);
    const finishLater = async (value: unknown) =>
      parsedOf(await withoutAsyncChecks(schema, isCheckedByForm)['~run']({ value }, config()));
    return {
      ...layout,
      ...(schema.fallback !== undefined && { takesUndefined: true }),
      parseNow,
      parseLater: async (value) => parsedOf(await parse(value)),
      finish: schema.async ? finishLater : parseNow,
    };
  });
  return partOf(root);
}
