import type { Constraint } from '../model/constraint.js';
import type { ModelOptions } from '../model/model.js';
import type { Property, PropertyOption } from '../model/property.js';

/** Any class, also an abstract one. */
export type Class<T = unknown> = abstract new (...parameters: never) => T;

/** What the decorators of one field or getter have said. */
export interface MemberDeclarations {
  type?: Property;
  readonly items: (Constraint | PropertyOption)[];
}

/** What the decorators of one class have said, without those of its ancestors. */
export interface ClassDeclarations {
  readonly members: Map<string, MemberDeclarations>;
  readonly constraints: Constraint[];
  options?: ModelOptions;
}

// A standard decorator on a field can reach its class only through `context.metadata`, which compilers leave out
// when this symbol is missing. They ask before any decorator runs, so it is defined on import, under the name that
// Babel, esbuild and SWC use for it.
const METADATA: symbol = (Symbol as { metadata?: symbol }).metadata ?? Symbol.for('Symbol.metadata');
Reflect.defineProperty(Symbol, 'metadata', { value: METADATA });

/** By a class's metadata object for standard decorators, and by its prototype for legacy ones. */
const declared = new WeakMap<object, ClassDeclarations>();

/** The declarations of a class, if it has decorators of its own. */
export function declarationsOf(type: Class): ClassDeclarations | undefined {
  const metadata = Object.getOwnPropertyDescriptor(type, METADATA)?.value as object;
  return declared.get(metadata) ?? declared.get(type.prototype as object);
}

/** What a decorator stands on. A class has no `name`. */
export interface Target {
  readonly declarations: ClassDeclarations;
  readonly name: string | undefined;
}

function refuse(name: unknown, what: string): never {
  throw new TypeError(`${String(name)} is ${what}. Constraints go on a class, or on its public fields and getters.`);
}

function standardTarget(context: DecoratorContext): [object, string | undefined] {
  const { kind, name, metadata } = context;
  if (!metadata) throw new TypeError('The compiler gave this decorator no metadata. Use TypeScript 5.2 or later.');
  if (kind === 'class') return [metadata, undefined];
  if (context.static || context.private) refuse(name, context.static ? 'static' : 'private');
  if (kind === 'method' || kind === 'setter') refuse(name, `a ${kind}`);
  return [metadata, typeof name === 'string' ? name : refuse(name, 'a symbol')];
}

function legacyTarget(holder: object, name: unknown, descriptor: unknown): [object, string | undefined] {
  if (name === undefined) return [(holder as Class).prototype as object, undefined];
  if (typeof holder === 'function') refuse(name, 'static');
  const { value, get, set } = (descriptor ?? {}) as PropertyDescriptor;
  if (typeof value === 'function' || (set && !get)) refuse(name, set ? 'a setter' : 'a method');
  return [holder, typeof name === 'string' ? name : refuse(name, 'a symbol')];
}

/** Reads the arguments of a decorator in either calling convention. */
export function targetOf(holder: unknown, context: unknown, descriptor: unknown): Target {
  const [key, name] =
    typeof context === 'object'
      ? standardTarget(context as DecoratorContext)
      : legacyTarget(holder as object, context, descriptor);
  if (!declared.has(key)) declared.set(key, { members: new Map(), constraints: [] });
  return { declarations: declared.get(key)!, name };
}

/** The declarations of the field or getter that `decorator` stands on. */
export function memberOf({ declarations: { members }, name }: Target, decorator: string): MemberDeclarations {
  if (name === undefined) throw new TypeError(`${decorator} goes on a field or getter, not on a class.`);
  if (!members.has(name)) members.set(name, { items: [] });
  return members.get(name)!;
}
