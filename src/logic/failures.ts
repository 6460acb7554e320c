const PARENTS = {
  Exception: 'Throwable',
  RuntimeException: 'Exception',
  ArithmeticException: 'RuntimeException',
  ClassCastException: 'RuntimeException',
  DateTimeException: 'RuntimeException',
  IllegalArgumentException: 'RuntimeException',
  IllegalStateException: 'RuntimeException',
  IndexOutOfBoundsException: 'RuntimeException',
  NegativeArraySizeException: 'RuntimeException',
  NoSuchElementException: 'RuntimeException',
  NullPointerException: 'RuntimeException',
  UnsupportedOperationException: 'RuntimeException',
  ArrayIndexOutOfBoundsException: 'IndexOutOfBoundsException',
  StringIndexOutOfBoundsException: 'IndexOutOfBoundsException',
  DateTimeParseException: 'DateTimeException',
  NumberFormatException: 'IllegalArgumentException',
  PatternSyntaxException: 'IllegalArgumentException',
} as const;

/** The exceptions that the library's functions throw. */
export type ExceptionType = keyof typeof PARENTS;

/** An exception's class and its superclasses, or nothing for a class that is not known here. */
export function exceptionLineage(type: string): string[] {
  if (Object.hasOwn(PARENTS, type)) return [type, ...exceptionLineage(PARENTS[type as ExceptionType])];
  return type === 'Throwable' ? [type] : [];
}

/** An exception of the Java code, which that code may catch. It is no `Error`, as a stack trace would only cost time. */
export class JavaException {
  constructor(readonly lineage: readonly string[]) {}
}

/** Ends a run with no verdict. The Java code cannot catch it. */
export class Undecided {
  constructor(readonly reason: string) {}
}

/** Throws as Java does. */
export function fail(type: ExceptionType): never {
  throw new JavaException(exceptionLineage(type));
}

/** Leaves the value to the server. */
export function giveUp(reason: string): never {
  throw new Undecided(reason);
}
