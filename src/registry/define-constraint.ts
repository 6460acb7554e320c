import type {
  AnyDescriptor,
  Attributes,
  Constraint,
  ConstraintOptions,
  Descriptor,
  Listed,
} from '../model/constraint.js';
import { assertDescriptor } from './registry.js';

/** Options for a constraint that may stand on a whole object. */
export interface PlacedOptions extends ConstraintOptions {
  /** The property, or properties, to report on. */
  readonly path?: string | readonly string[] | undefined;
}

/** Makes a constraint from its attributes `S` and the common options. */
export type ConstraintFactory<S, T> = (
  ...options: object extends S ? [options?: S & PlacedOptions] : [options: S & PlacedOptions]
) => Constraint<T, false>;

/** The common end of all constraint factories: tells options from attributes. The result fits any declared type. */
export function createConstraint(
  name: string,
  options: object | undefined,
  descriptor?: AnyDescriptor,
): Constraint<unknown, never> {
  const { message, groups, payload, when, ...attributes } = (options ?? {}) as ConstraintOptions &
    Record<string, unknown>;
  // An attribute of the constraint's own may have the name of either option.
  const isOption = (key: string): boolean => !descriptor?.attributes?.includes(key);
  const severity = isOption('severity') && attributes['severity'] === 'warning' ? 'warning' : undefined;
  const path = isOption('path') ? (attributes['path'] as string | undefined) : undefined;
  if (process.env.NODE_ENV !== 'production' && groups?.some((member) => !member?.name || member.sequence)) {
    throw new TypeError(`The groups of ${name} must be made with group(), and cannot be sequences.`);
  }
  return { name, attributes, message, groups, payload, when, severity, path, descriptor };
}

/** Turns a descriptor into a factory like the built-in ones. Attributes that have a default become optional. */
export function defineConstraint<S, T, D extends keyof S = never>(
  descriptor: Descriptor<S, T> & Listed<S> & { readonly defaults?: Record<D, unknown> },
): ConstraintFactory<Omit<S, D> & Partial<Pick<S, D>>, T> {
  assertDescriptor(descriptor);
  return (options?: object) => createConstraint(descriptor.constraint, options, descriptor);
}

/** A constraint known only by name. It is left to the server until a registry has a descriptor for it. */
export function constraint(name: string, options?: Attributes & ConstraintOptions): Constraint<unknown, false> {
  // Here `path` may be an attribute of a Java annotation, so it does not place the violation.
  return { ...createConstraint(name, options), path: undefined };
}
