import type { AnyDescriptor, Constraint, Descriptor, Listed } from '../model/constraint.js';
import { needOwnChecks, usesOwnChecks } from '../model/features.js';

/** Maps the names of constraints to their descriptors. */
export interface Registry {
  /** Adds a descriptor, or replaces the one of that name. It takes effect at the next check. */
  register<S, T>(descriptor: Descriptor<S, T> & Listed<S>): void;
  get(name: string): AnyDescriptor | undefined;
}

/** Counts registrations in all registries, so that compiled models know when they are out of date. */
export let registrations = 0;

/** Takes in a descriptor that is not built in. */
export function admit(descriptor: AnyDescriptor): void {
  needOwnChecks();
  if (!descriptor?.constraint || typeof descriptor.checker !== 'function') {
    throw new TypeError('A descriptor needs a constraint name and a checker: (spec) => (value) => boolean.');
  }
}

function registryOf(descriptors: Map<string, AnyDescriptor>): Registry {
  return {
    register(descriptor) {
      admit(descriptor);
      descriptors.set(descriptor.constraint, descriptor);
      registrations++;
    },
    get: (name) => descriptors.get(name),
  };
}

/** An empty registry, to pass as the `registry` setting. */
export const createRegistry = (): Registry => registryOf(new Map());

const shared = /* @__PURE__ */ new Map<string, AnyDescriptor>();

/** Consulted after the registry in the settings, and before the descriptor that a constraint carries. */
export const defaultRegistry: Registry = /* @__PURE__ */ registryOf(shared);

export function descriptorOf(constraint: Constraint, registry: Registry | undefined): AnyDescriptor | undefined {
  return (
    registry?.get(constraint.name) ?? (usesOwnChecks ? shared.get(constraint.name) : undefined) ?? constraint.descriptor
  );
}
