/**
 * Functions by their Java signatures. A function gets the receiver, if there is one, the arguments, and the `Budget`.
 * The arguments have been checked against the signature, and a `char`, `float` or `double` is a plain number.
 */
export type Functions = Readonly<Record<string, (...values: never[]) => unknown>>;
