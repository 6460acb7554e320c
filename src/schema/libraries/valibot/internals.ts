// The members of Valibot 1 that are read, and how one of its schemas or actions is run.
import type { Key } from '../../../model/objects.js';
import { PENDING, type Issue, type Parsed } from '../../part.js';
import { mapLazily } from '../../reading/parts.js';

interface RawIssue {
  readonly kind: string;
  readonly message: string;
  readonly expected: string | null;
  readonly received: string;
  readonly lang?: string | undefined;
  readonly path?: readonly { readonly key: Key }[];
}

export interface Dataset {
  readonly value: unknown;
  readonly typed?: boolean;
  readonly issues?: readonly RawIssue[];
}

export interface Config {
  readonly lang?: string | undefined;
}

/** A schema or an action. Each member is there for the types that have it. */
export interface Item {
  readonly kind: 'schema' | 'validation' | 'transformation' | 'metadata';
  readonly type: string;
  readonly async: boolean;
  readonly message?: unknown;
  readonly requirement?: unknown;
  readonly pipe?: readonly Item[];
  readonly entries: Readonly<Record<string, Item>>;
  readonly item: Item;
  /** A record's key, or a variant's discriminator. */
  readonly key: Item | string;
  readonly value: Item;
  readonly options: readonly Item[];
  readonly literal: unknown;
  readonly wrapped: Item;
  readonly default?: unknown;
  readonly fallback?: unknown;
  readonly getter: (input: unknown) => Item;
  readonly class: abstract new () => unknown;
  readonly check: (value: unknown) => unknown;
  '~run'(dataset: Dataset, config: Config): Dataset | Promise<Dataset>;
  readonly '~standard': { validate(value: unknown): Dataset | Promise<Dataset> };
}

/** Valibot's wording of a wrong type names both types, in each of its languages. */
function issueOf({ kind, message, expected, received, path = [] }: RawIssue): Issue {
  const isTechnical = message.includes(received) && message.includes(expected ?? '');
  const typeWording = kind !== 'schema' ? undefined : isTechnical ? 'technical' : 'own';
  return { path: path.map(({ key }) => key), message, typeWording };
}

export const parsedOf = ({ value, typed, issues = [] }: Dataset): Parsed => ({
  value,
  issues: issues.map(issueOf),
  hasValue: !!typed,
});

const isAsyncCheck = ({ kind, async }: Item): boolean => kind === 'validation' && async;

const stepsOf = (pipe: readonly Item[]): Item[] => pipe.filter(({ kind }) => kind !== 'metadata');

/** After an issue, a pipe goes on with its checks only until the value would change. */
const endsPipe = (step: Item, { issues }: Dataset): boolean => !!issues && step.kind !== 'validation';

/** Runs what is synchronous in an async schema. It gives `undefined` where that cannot make the value. */
function runSynchronousSteps(item: Item, dataset: Dataset, config: Config): Dataset | undefined {
  if (!item.async) return item['~run'](dataset, config) as Dataset;
  if (isAsyncCheck(item)) return dataset;
  if (item.fallback !== undefined) return undefined;
  if (!item.pipe)
    return item.wrapped && dataset.value != null ? runSynchronousSteps(item.wrapped, dataset, config) : undefined;
  let result: Dataset | undefined = dataset;
  for (const step of stepsOf(item.pipe)) {
    if (result && endsPipe(step, result)) return { ...result, typed: false };
    result &&= runSynchronousSteps(step, result, config);
  }
  return result;
}

export function runNow(item: Item, dataset: Dataset, config: Config): Parsed {
  const result = runSynchronousSteps(item, dataset, config);
  return result ? { ...parsedOf(result), isPartial: item.async } : PENDING;
}

/** A schema without the async checks that a form has run by itself. `isCheckedByForm` says which pipes have those. */
export function withoutAsyncChecks(item: Item, isCheckedByForm: (pipe: Item) => boolean): Item {
  if (!item.async || item.kind !== 'schema' || item.fallback !== undefined) return item;
  const inner = (each: Item): Item => withoutAsyncChecks(each, isCheckedByForm);
  if (item.pipe) {
    const [first, ...rest] = stepsOf(item.pipe);
    const steps = [inner(first!), ...rest.filter((step) => !isAsyncCheck(step) || !isCheckedByForm(item))];
    const run = async (dataset: Dataset, config: Config): Promise<Dataset> => {
      for (const step of steps) {
        if (endsPipe(step, dataset)) return { ...dataset, typed: false };
        dataset = await step['~run'](dataset, config);
      }
      return dataset;
    };
    return { ...item, '~run': run };
  }
  if (item.entries) return { ...item, entries: mapLazily(item.entries, inner) };
  if (item.wrapped) return { ...item, wrapped: inner(item.wrapped) };
  if (item.type === 'array') return { ...item, item: inner(item.item) };
  if (item.type === 'record') return { ...item, value: inner(item.value) };
  return item.type === 'variant' ? { ...item, options: item.options.map(inner) } : item;
}
