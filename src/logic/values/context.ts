import { JavaObject } from './value.js';

/** A violation that a validator builds. */
export class Violation extends JavaObject {
  readonly type = 'Violation';
  /** The nodes so far. `index` is the place, in the collection before it, of the object that has the property. */
  readonly nodes: { name: string; index?: string }[] = [];

  constructor(
    readonly context: Context,
    readonly template: string,
  ) {
    super();
  }
}

/** The `ConstraintValidatorContext` of one run. */
export class Context extends JavaObject {
  readonly type = 'Context';
  hasDefault = true;
  readonly violations: Violation[] = [];
}
