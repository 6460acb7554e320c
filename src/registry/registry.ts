import type { AnyDescriptor, Constraint, Descriptor, Listed } from '../model/constraint.js';

/** Maps the names of constraints to their descriptors. */
export interface Registry {
  /** Adds a descriptor, or replaces the one of that name. It takes effect at the next check. */
  register<S, T>(descriptor: Descriptor<S, T> & Listed<S>): void;
  get(name: string): AnyDescriptor | undefined;
}

/** Counts registrations in all registries, so that compiled models know when they are out of date. */
export let registrations = 0;

export function assertDescriptor(descriptor: AnyDescriptor): void {
  if (!descriptor?.constraint || typeof descriptor.checker !== 'function') {
    throw new TypeError('A descriptor needs a constraint name and a checker: (spec) => (value) => boolean.');
  }
}

/** An empty registry, to pass as the `registry` setting. */
export function createRegistry(): Registry {
  const descriptors = new Map<string, AnyDescriptor>();
  return {
    register(descriptor) {
      assertDescriptor(descriptor);
      descriptors.set(descriptor.constraint, descriptor);
      registrations++;
    },
    get: (name) => descriptors.get(name),
  };
}

/** Consulted after the registry in the settings, and before the descriptor that a constraint carries. */
export const defaultRegistry: Registry = /* @__PURE__ */ createRegistry();

export function descriptorOf(constraint: Constraint, registry: Registry | undefined): AnyDescriptor | undefined {
  return registry?.get(constraint.name) ?? defaultRegistry.get(constraint.name) ?? constraint.descriptor;
}
