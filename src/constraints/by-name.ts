import type { Attributes, Constraint, ConstraintOptions } from '../model/constraint.js';
import { demand } from './built-in.js';
import { builtInFactories, factoryOf } from './factory-table.js';
import * as factories from './index.js';

export { builtInFactories, factoryOf, type BuiltInFactory } from './factory-table.js';

/**
 * Makes a built-in constraint from its attributes as the rules format has them, without `type`, and the common options.
 * `regexp` is in Java's syntax unless `jsFlags` stands beside it. Throws a `TypeError` for a misdeclared constraint.
 */
export function builtInByName(name: string, options: Attributes & ConstraintOptions = {}): Constraint | undefined {
  const { typeAttribute, jsFlags, ...given }: Record<string, unknown> = options;
  const found = jsFlags === undefined ? builtInFactories.get(name) : factoryOf(name, options);
  if (!found) return undefined;
  if (typeAttribute !== undefined) given['type'] = typeAttribute;
  if (jsFlags !== undefined && typeof given['regexp'] === 'string') {
    given['regexp'] = new RegExp(given['regexp'], jsFlags as string);
  }
  const factory = factories[found.factory] as (...args: unknown[]) => Constraint;
  const made = factory(...found.positional.map((attribute) => given[attribute]), given);

  // No compiler has seen these attributes, and `"inclusive": "false"` would otherwise count as true.
  for (const [attribute, standard] of Object.entries(name === 'Range' ? {} : (made.descriptor?.defaults ?? {}))) {
    const value = attribute in made.attributes ? made.attributes[attribute] : standard;
    demand(
      typeof value === typeof standard,
      name,
      `a ${typeof standard} as its ${attribute}, not the ${typeof value} ${value}`,
    );
  }
  return made;
}
