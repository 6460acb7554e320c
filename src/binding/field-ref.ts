import { isContainer, type Node } from './node.js';
import { childOf } from './children.js';

const NODE = /* @__PURE__ */ Symbol();

/** Values that a reference does not lead into. */
export type Whole = string | number | bigint | boolean | null | undefined | Date | Blob | Iterable<unknown>;

/** A reference to a field, without the references to what it holds. */
export interface Field<T> {
  /** Its type is for the compiler alone. */
  readonly [NODE]: T;
}

type Children<T> = [T] extends [ReadonlyMap<unknown, infer V>]
  ? { readonly [key: string]: FieldRef<NonNullable<V>> }
  : [T] extends [Whole]
    ? unknown
    : { readonly [K in keyof T]-?: FieldRef<NonNullable<T[K]>> };

/** A stable reference to a field that holds a `T` or `null`. Its properties are references to those of `T`. */
export type FieldRef<T> = Field<T> & Children<T>;

/** The reference to a node. */
export function refOf<T>(node: Node): FieldRef<T> {
  if (!node.ref) {
    const ref = { [NODE]: node };
    const get = (_: object, key: string | symbol): unknown => {
      const child = typeof key === 'string' && childOf(node, key);
      return key === NODE ? node : child ? refOf(child) : undefined;
    };
    node.ref = isContainer(node) ? new Proxy(ref, { get }) : ref;
  }
  return node.ref as FieldRef<T>;
}

/** The node behind a reference. */
export function nodeOf(field: Field<unknown>): Node {
  const node = field?.[NODE] as Node | undefined;
  if (node) return node;
  throw new TypeError(
    process.env.NODE_ENV === 'production'
      ? 'Not a field'
      : `Expected a field such as form.fields.name, but got ${typeof field === 'string' ? `"${field as string}". Use form.field(path)` : `${typeof field}. Check its spelling against the model`}.`,
  );
}
