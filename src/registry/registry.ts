import type { AnyDescriptor, Constraint, Descriptor, Listed } from '../model/constraint.js';
import { processWide } from '../model/process-wide.js';

/** Maps the names of constraints to their descriptors. */
export interface Registry {
  /** Adds a descriptor, or replaces the one of that name. It takes effect at the next check. */
  register<S, T>(descriptor: Descriptor<S, T> & Listed<S>): void;
  get(name: string): AnyDescriptor | undefined;
}

const shared = /* @__PURE__ */ processWide('registry', () => ({
  descriptors: new Map<string, AnyDescriptor>(),
  registrations: 0,
}));

/** Counts registrations in all registries, so that compiled models know when they are out of date. */
export const countRegistrations = (): number => shared.registrations;

/** Throws unless an application's descriptor has what every descriptor needs. */
export function assertDescriptor(descriptor: AnyDescriptor): void {
  if (!descriptor?.constraint || typeof descriptor.checker !== 'function') {
    throw new TypeError('A descriptor needs a constraint name and a checker: (spec) => (value) => boolean.');
  }
}

function registryOf({ descriptors }: { descriptors: Map<string, AnyDescriptor> }): Registry {
  return {
    register(descriptor) {
      assertDescriptor(descriptor);
      descriptors.set(descriptor.constraint, descriptor);
      shared.registrations++;
    },
    get: (name) => descriptors.get(name),
  };
}

/** An empty registry, to pass as the `registry` setting. */
export const createRegistry = (): Registry => registryOf({ descriptors: new Map() });

/** Consulted after the registry in the settings, and before the descriptor that a constraint carries. */
export const defaultRegistry: Registry = /* @__PURE__ */ registryOf(shared);

export function descriptorOf(constraint: Constraint, registry: Registry | undefined): AnyDescriptor | undefined {
  return registry?.get(constraint.name) ?? shared.descriptors.get(constraint.name) ?? constraint.descriptor;
}
