import type { Constraint } from '../model/constraint.js';
import { model, type Model, type Properties } from '../model/model.js';
import { joinPath } from '../model/path.js';
import type { Property } from '../model/property.js';
import { ConstraintViolationError } from './assert-valid.js';
import type { Settings } from './settings.js';
import { validateAsync } from './validate-async.js';
import { validate } from './validate.js';
import type { Violation } from './violation.js';

/** The rules of a function or constructor, beside the usual settings. */
export interface Contract extends Settings {
  /** In order. An object gives them names; in an array they are `arg0`, `arg1` and so on. */
  readonly parameters?: readonly (Property | undefined)[] | Properties | undefined;
  /** Rules across parameters. They get an object with the parameters by name. */
  readonly constraints?: readonly Constraint[] | undefined;
  /** For a promise, the rules of its value. For a constructor, those of the new object. */
  readonly returns?: Property | undefined;
}

type Callable = ((...parameters: never[]) => unknown) | (abstract new (...parameters: never[]) => unknown);

const RESULT = '<return value>';

/**
 * Wraps a function or class so that each call checks its arguments first, and its result afterwards.
 * It throws a `ConstraintViolationError`. An `async` function rejects with it, and may have async constraints.
 */
export function validated<F extends Callable>(target: F, contract: Contract): F {
  const { parameters = [], constraints, returns } = contract;
  const isList = Array.isArray(parameters);
  const declared = Object.entries(parameters).map(([name, each]) => [isList ? `arg${name}` : name, each] as const);
  const inputs = model(Object.fromEntries(declared.filter(([, each]) => each)) as Properties, {
    constraints: constraints as Constraint<unknown>[],
  });
  const output: Model = model(returns ? { [RESULT]: returns } : {});
  const named = (values: unknown[]): object => Object.fromEntries(declared.map(([name], at) => [name, values[at]]));

  const refuse = (violations: Violation[], side: 'parameters' | 'returns'): void => {
    const placed = violations.map((each) => ({ ...each, path: joinPath(target.name, each.path) }));
    if (placed.length) throw new ConstraintViolationError(placed, side);
  };
  const checkLater = async (result: unknown): Promise<unknown> => {
    refuse(await validateAsync(output, { [RESULT]: result }, contract), 'returns');
    return result;
  };
  const guard = (values: unknown[], call: () => unknown): unknown => {
    refuse(validate(inputs, named(values), contract), 'parameters');
    const result = call();
    if (result instanceof Promise) return returns ? result.then(checkLater) : result;
    refuse(validate(output, { [RESULT]: result }, contract), 'returns');
    return result;
  };
  const guardLater = async (values: unknown[], call: () => unknown): Promise<unknown> => {
    refuse(await validateAsync(inputs, named(values), contract), 'parameters');
    return checkLater(await call());
  };

  const isAsync = Object.prototype.toString.call(target) === '[object AsyncFunction]';
  return new Proxy(target, {
    apply: (_, self, values) => (isAsync ? guardLater : guard)(values, () => Reflect.apply(target, self, values)),
    construct: (_, values, subclass) => guard(values, () => Reflect.construct(target, values, subclass)) as object,
  });
}
