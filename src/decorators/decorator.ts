import type { Constraint } from '../model/constraint.js';
import type { ModelOptions } from '../model/model.js';
import { read } from '../model/objects.js';
import type { PropertyOption } from '../model/property.js';
import { memberOf, targetOf, type Class, type Target } from './declarations.js';

type Maybe<T> = T | null | undefined;

/** A standard or legacy decorator for a field or getter that holds a `T`, or for a class of `T`. */
export interface Decorator<T = unknown> {
  <O, V extends Maybe<T>>(
    value: unknown,
    context: ClassFieldDecoratorContext<O, V> | ClassGetterDecoratorContext<O, V> | ClassAccessorDecoratorContext<O, V>,
  ): void;
  <O extends object, K extends string>(
    prototype: O,
    name: K & (K extends keyof O ? (O[K] extends Maybe<T> ? unknown : never) : unknown),
    descriptor?: unknown,
  ): void;
  (type: Class<T>, context?: ClassDecoratorContext): void;
}

/** Makes a decorator that serves both calling conventions. */
export function decorator(apply: (target: Target) => void): Decorator {
  return (holder: unknown, context?: unknown, descriptor?: unknown) => apply(targetOf(holder, context, descriptor));
}

type Item = Constraint | PropertyOption<unknown, unknown>;

/** What all of the constraints can check. */
type Checked<I> = [Extract<I, Constraint>] extends [{ readonly '~checks'?: (value: infer T) => void }] ? T : unknown;

/** Puts any constraints on a field, getter or class, and options such as `label` on a field or getter. */
export function With<I extends Item[]>(...items: I): Decorator<Checked<I[number]>>;
export function With(...items: Item[]): Decorator {
  if (!items.every((item) => read(item, 'attributes') ?? read(item, 'configure'))) {
    throw new TypeError('@With takes constraints and options. Write @With(notNull()), not @With(notNull).');
  }
  return decorator((target) => {
    const onClass = target.name === undefined && items.every((item) => 'attributes' in item);
    const list: object[] = onClass ? target.declarations.constraints : memberOf(target, 'An option').items;
    // Decorators run from the last to the first.
    list.unshift(...items);
  });
}

/** Turns a constraint's factory into a decorator with the same arguments: `const Sku = decoratorOf(sku)`. */
export function decoratorOf<A extends unknown[], T>(
  factory: (...parameters: A) => Constraint<T>,
): (...parameters: A) => Decorator<T> {
  return (...parameters) => {
    const [first, second] = parameters;
    const isLegacyCall = typeof first === 'object' && typeof second === 'string' && parameters.length === 3;
    if (isLegacyCall || read(second, 'addInitializer')) {
      throw new TypeError('A constraint decorator needs its parentheses: @NotNull(), not @NotNull.');
    }
    return With(factory(...parameters)) as Decorator<T>;
  };
}

/** Gives a class the options of `model`. State `name` where it counts, since minifiers rename classes. */
export function Options(
  options: Omit<ModelOptions, 'extends' | 'constraints'>,
): (type: Class, context?: ClassDecoratorContext) => void {
  return decorator(({ declarations, name }) => {
    if (name !== undefined) throw new TypeError(`@Options goes on a class, not on ${name}.`);
    declarations.options = { ...options, ...declarations.options };
  });
}
