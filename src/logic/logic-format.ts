/** A literal, or a form or library function followed by its operands: `["+", ["get", "days"], 1]`. */
export type Code = null | boolean | number | string | readonly Code[];

/** A function of the logic. Its result is that of its body, or of the first `return` in it. */
export interface LogicFunction {
  readonly parameters: readonly string[];
  readonly body: Code;
}

/** An enum's constants, in Java's order. */
export interface LogicEnum {
  readonly names: readonly string[];
  /** As JSON has them. Default: the names. */
  readonly values?: readonly (string | number | boolean)[];
  /** What `toString` gives. Default: the names. An empty list says that it is not known. */
  readonly texts?: readonly string[];
}

/** Java code as data. docs/reference/java-logic.md describes it. */
export interface Logic extends LogicFunction {
  /** The Java type that the value is read as, for the first parameter. */
  readonly input: Code;
  readonly constants?: Readonly<Record<string, Code>>;
  readonly functions?: Readonly<Record<string, LogicFunction>>;
  readonly enums?: Readonly<Record<string, LogicEnum>>;
  /** The JSON name of the property at the end of each Java path, where it differs. */
  readonly paths?: Readonly<Record<string, string>>;
}
