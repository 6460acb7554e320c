import { builtInByName, builtInFactories, factoryOf, type BuiltInFactory } from '../constraints/by-name.js';
import type { Attributes, Constraint, ConstraintOptions } from '../model/constraint.js';
import type { Kind } from '../model/kind.js';
import { read } from '../model/objects.js';
import { multipleOf } from './multiple-of.js';
import { shown } from './rules-error.js';
import type { ConstraintRule } from './rules-format.js';

/** How a built-in constraint is written as a call. */
export type Factory = Omit<BuiltInFactory, 'factory'> & { readonly factory: string };

/** A constraint's rule with its meaning settled. The loader and the generated module are both made from it. */
export interface ResolvedConstraint {
  /** Under the names that a checker and a message know them by. */
  readonly attributes: Attributes;
  /** Missing for a composed constraint, one by name, and one that is left to the server. */
  readonly builtIn?: Factory;
  readonly serverOnly?: string | undefined;
}

/** The keys of a constraint's rule that are not attributes. */
export const isFormatKey = (key: string): boolean => /^(\$|(type|message|groups|payload)$)/.test(key);

/** The factory for a constraint of this name, if it is built in. */
export function factoryFor(name: string, attributes: Attributes = {}): Factory | undefined {
  if (name === 'multipleOf') return { ...builtInFactories.get('Min')!, factory: name };
  return attributes['jsFlags'] === undefined ? builtInFactories.get(name) : factoryOf(name, attributes);
}

/** `kind` is that of the property on which the constraint stands, and `'nested'` on a model. */
export function resolveConstraint(rule: ConstraintRule, kind: Kind): ResolvedConstraint {
  const attributes = Object.fromEntries(
    Object.entries(rule)
      .filter(([key, value]) => !isFormatKey(key) && value !== undefined)
      .map(([key, value]) => [key === 'typeAttribute' ? 'type' : key, value]),
  );
  const builtIn = rule.$parts || rule.$matches || rule.$serverOnly ? undefined : factoryFor(rule.type, attributes);
  if (!builtIn) return { attributes, serverOnly: rule.$serverOnly };
  const fits = builtIn.kinds?.includes(kind) !== false || kind === 'custom' || (kind === 'string' && builtIn.readsText);
  if (fits) return { attributes, builtIn };
  return { attributes, serverOnly: `${rule.type} cannot check a property of the kind ${kind}.` };
}

const typeOf = (value: unknown): string => (Array.isArray(value) ? 'list' : value === null ? 'null' : typeof value);

/** A misspelt attribute would switch a limit off, and `"false"` would count as true. */
function assertAttributes({ name, descriptor }: Constraint, attributes: Attributes): void {
  const known: readonly string[] = [
    ...(descriptor!.attributes ?? []),
    ...(name === 'FileType' ? ['checkContent'] : []),
  ];
  for (const [key, value] of Object.entries(attributes)) {
    if (!known.includes(key))
      throw new TypeError(`${name} has no attribute ${key}. It has ${known.join(', ') || 'none'}.`);
    const usual = typeOf(
      read(descriptor!.defaults, key) ?? (name === 'Digits' ? 0 : key === 'checkContent' ? false : ''),
    );
    const types = name === 'Range' || key === 'value' ? ['number', 'string'] : [usual];
    if (!types.includes(typeOf(value)))
      throw new TypeError(`${name} needs a ${types[0]} as ${key}, not ${shown(value)}.`);
  }
}

/** Makes a built-in constraint. It throws when the attributes are wrong. */
export function makeBuiltIn(name: string, attributes: Attributes, options: ConstraintOptions = {}): Constraint {
  const given = { ...attributes, ...options };
  const made = name === 'multipleOf' ? multipleOf(attributes['value'] as string, options) : builtInByName(name, given)!;
  assertAttributes(made, attributes);
  return made;
}
