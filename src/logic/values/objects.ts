import type { Budget } from '../budget.js';
import { giveUp } from '../failures.js';
import type { LogicEnum } from '../logic-format.js';
import { JavaObject, keyOf, textOf, type Value } from './value.js';

/** One constant of an enum. */
export class EnumConstant extends JavaObject {
  readonly name: string;

  constructor(
    readonly type: string,
    readonly declaration: LogicEnum,
    readonly ordinal: number,
  ) {
    super();
    this.name = declaration.names[ordinal] ?? giveUp(`${type} has no such constant`);
  }

  override key(): string {
    return this.name;
  }

  override text(): string {
    const { texts } = this.declaration;
    return texts ? (texts[this.ordinal] ?? giveUp(`it prints a ${this.type}`)) : this.name;
  }

  override compareTo({ ordinal }: this): number {
    return this.ordinal - ordinal;
  }
}

/** A `Class`. All that is known of it is its simple name, and its constants if it is an enum. */
export class JavaClass extends JavaObject {
  readonly type = 'Class';

  constructor(
    readonly name: string,
    readonly constants: readonly Value[],
  ) {
    super();
  }
}

/** Gives the parts of an object that its `equals` compares, where its class has such a method. */
export type Parts = ((object: Instance) => Value) | undefined;

/** An object of a class in the sources. One that is read from the input has `data`, and fills its fields from it. */
export class Instance extends JavaObject {
  readonly fields = new Map<string, Value>();

  constructor(
    readonly type: string,
    private readonly parts?: Parts,
    readonly data?: object,
  ) {
    super();
  }

  override key(budget: Budget): string {
    return this.parts ? keyOf(this.parts(this), budget) : super.key(budget);
  }
}

/** A value of the input whose type is not known. All that can be said of it is that it is not `null`. */
export class Opaque extends JavaObject {
  readonly type = 'Opaque';
}

/** A lambda or a method reference. */
export class Lambda extends JavaObject {
  readonly type = 'Lambda';

  constructor(readonly call: (...values: Value[]) => Value) {
    super();
  }
}

/** `Optional`, and its kin for primitives. */
export class Optional extends JavaObject {
  readonly type = 'Optional';

  constructor(readonly value: Value) {
    super();
  }

  override key(budget: Budget): string {
    return keyOf(this.value, budget);
  }
}

/** An object of the JDK that is told from others by its text alone, such as a `UUID`. */
export class Token extends JavaObject {
  constructor(
    readonly type: 'UUID' | 'Locale',
    readonly value: string,
  ) {
    super();
  }

  override key(): string {
    return this.value;
  }

  override text(budget: Budget): string {
    return this.type === 'UUID' ? this.value : super.text(budget);
  }
}

/** A `StringBuilder`. */
export class TextBuilder extends JavaObject {
  readonly type = 'StringBuilder';

  constructor(public value: string) {
    super();
  }

  append(value: Value, budget: Budget): this {
    this.change();
    this.value += textOf(value, budget);
    return this;
  }

  override text(): string {
    return this.value;
  }
}
