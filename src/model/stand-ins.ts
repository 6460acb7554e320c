// Options for a server that replaces an empty value before it validates.
import type { Constraint } from './constraint.js';
import type { Property, PropertySettings } from './definition.js';
import type { Value } from './property-options.js';
import type { PropertyOption } from './property.js';

/** A constraint that is declared beside one of these options. */
export interface StandingIn extends Constraint {
  /** What it checks in place of an empty value. With no answer, it is not checked. */
  readonly standIn?: (empty: null | undefined) => { readonly value: unknown } | undefined;
}

function standInOf(property: Property, empty: null | undefined): { value: unknown } | undefined {
  if (property.filledByServer?.includes(empty === null ? 'null' : 'missing')) return undefined;
  return { value: (empty === null ? undefined : property.missingAs) ?? property.nullAs ?? empty };
}

/** The constraints carry the stand-in, so that whatever runs them agrees, and other models pay nothing. */
function standingIn(settings: PropertySettings): PropertyOption {
  return {
    configure(property) {
      const standIn = (empty: null | undefined): ReturnType<typeof standInOf> => standInOf(property, empty);
      return { ...settings, constraints: property.constraints.map((constraint) => ({ ...constraint, standIn })) };
    },
  };
}

/** The constraints beside it check this value where the property is missing, as on a server with a default for it. */
export function missingAs<const T extends Value>(value: T): PropertyOption<T> {
  return standingIn({ missingAs: value });
}

/** The constraints beside it check this value for `null` or a missing one, as Jackson reads `0` into an empty `int`. */
export function nullAs<const T extends Value>(value: T): PropertyOption<T> {
  return standingIn({ nullAs: value });
}

/** The constraints beside it pass a value that is empty in one of these ways, since the server then works one out. */
export function filledByServer(...when: ('missing' | 'null')[]): PropertyOption {
  return standingIn({ filledByServer: when.length > 0 ? when : ['missing'] });
}
