/** The key under which a reference holds its field. All copies of the package share it. */
export const FIELD: unique symbol = /* @__PURE__ */ Symbol.for('bound-form.field');

/** Values that a reference does not lead into. */
export type Whole = string | number | bigint | boolean | null | undefined | Date | Blob | Iterable<unknown>;

/** A reference to a field, without the references to what it holds. */
export interface Field<T> {
  /** Its type is for the compiler alone. */
  readonly [FIELD]: T;
}

type Children<T> = [T] extends [ReadonlyMap<unknown, infer V>]
  ? { readonly [key: string]: FieldRef<NonNullable<V>> }
  : [T] extends [Whole]
    ? unknown
    : { readonly [K in keyof T]-?: FieldRef<NonNullable<T[K]>> };

/** A stable reference to a field that holds a `T` or `null`. Its properties are references to those of `T`. */
export type FieldRef<T> = Field<T> & Children<T>;

/** What a reference holds: the controller of its field. */
export function unwrap<Controller>(field: Field<unknown>): Controller {
  const controller = field?.[FIELD] as Controller | undefined;
  if (controller) return controller;
  throw new TypeError(
    process.env.NODE_ENV === 'production'
      ? 'Not a field'
      : `Expected a field such as form.fields.name, but got ${typeof field === 'string' ? `"${field as string}". Use form.field(path)` : `${typeof field}. Check its spelling against the model`}.`,
  );
}
