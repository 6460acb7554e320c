type Flat<T> = T extends Date | Blob ? T : T extends object ? { [K in keyof T]: Flat<T[K]> } : T;

type Equal<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/** `same<Expected>()(value)` compiles only if the value has exactly that type, so `any` and `never` fail. */
export declare function same<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Equal<Flat<Actual>, Flat<Expected>> extends true ? [] : [actual: Actual]
) => void;

/** A value of the type of a model or property. */
export declare function valueOf<T>(declared: { readonly '~value': T }): T;
