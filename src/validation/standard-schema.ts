import type { CheckContext, Constraint } from '../model/constraint.js';
import type { Model } from '../model/model.js';
import { joinPath } from '../model/path.js';
import { check, type CheckOptions } from '../registry/check.js';
import type { Findings } from './findings.js';
import type { Settings } from './settings.js';
import { answerAll } from './validate-async.js';
import { walkObject } from './walk-start.js';

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type Result<T> = { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** Version 1 of the interface that zod, Valibot, ArkType and their consumers share. */
export interface StandardSchema<T = unknown> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => Result<T> | Promise<Result<T>>;
    readonly types?: { readonly input: T; readonly output: T } | undefined;
  };
}

/** A model for any library that takes a Standard Schema. It gives a promise only when it meets an async constraint. */
export function toStandardSchema<T>(model: Model<T>, settings: Settings = {}): StandardSchema<T> {
  const validate = (value: unknown): Result<T> | Promise<Result<T>> => {
    const resultOf = ({ violations, keys }: Findings): Result<T> =>
      violations.length
        ? { issues: violations.map(({ message }, index) => ({ message, path: keys![index] })) }
        : { value: value as T };
    const run = answerAll(model, settings, (each) => {
      each.keys = [];
      walkObject(each, value);
    });
    return run instanceof Promise ? run.then(resultOf) : resultOf(run);
  };
  return { '~standard': { version: 1, vendor: 'bound-form', validate } };
}

function pathOf({ path = [] }: Issue): string {
  return path.reduce<string>((start, step) => {
    const key = typeof step === 'object' ? step.key : step;
    return joinPath(start, typeof key === 'number' || /[.[]|^$/.test(String(key)) ? `[${String(key)}]` : String(key));
  }, '');
}

/**
 * A zod, Valibot or other Standard Schema as a constraint. Each issue is a violation; what it transforms is ignored.
 * As for any constraint, `null` passes without `checksNull`. An async schema needs `async: true`.
 */
export function schema(source: StandardSchema, options: CheckOptions = {}): Constraint<unknown, false> {
  const standard = source?.['~standard'];
  if (!standard) throw new TypeError('schema() takes a Standard Schema, such as z.string() or v.string().');
  const tell = ({ issues = [] }: Result<unknown>, { report }: CheckContext): boolean => {
    for (const issue of issues) {
      report({ path: pathOf(issue) || undefined, message: options.message ? undefined : issue.message });
    }
    return !issues.length;
  };
  const checker = (value: unknown, context: CheckContext): boolean | Promise<boolean> => {
    const result = standard.validate(value);
    return result instanceof Promise ? result.then((later) => tell(later, context)) : tell(result, context);
  };
  return check('Schema', checker, options);
}
