import { Budget, LIMITS } from './budget.js';
import { giveUp } from './failures.js';
import type { Reading } from './read-input.js';
import type { Parts } from './values/objects.js';
import { JavaObject, type Value } from './values/value.js';

/** The variables of one call. */
export interface Frame {
  readonly run: Run;
  readonly slots: Value[];
  /** The label of the block that is being left. The empty one is that of the function. */
  exit: string | undefined;
}

/** Compiled code. */
export type Step = (frame: Frame) => Value;

/** A compiled function. Its parameters have the first slots. */
export interface Routine {
  readonly body: Step;
}

/** The compiled parts of some logic, by name. */
export interface Definitions {
  readonly functions: ReadonlyMap<string, Routine>;
  readonly constants: ReadonlyMap<string, Routine>;
}

/** One run of some logic. Nothing in it outlasts the check. */
export class Run implements Reading {
  readonly budget = new Budget();
  /** Whether the input holds a character that has a meaning in a message template. */
  sawTemplateSyntax = false;
  readonly #constants = new Map<string, Value>();
  #depth = 0;

  constructor(private readonly definitions: Definitions) {}

  call(body: Step, slots: Value[]): Value {
    if (++this.#depth > LIMITS.calls) giveUp(`it nests more than ${LIMITS.calls} calls`);
    try {
      return body({ run: this, slots, exit: undefined });
    } finally {
      this.#depth--;
    }
  }

  invoke(name: string, values: Value[]): Value {
    return this.call(this.definitions.functions.get(name)!.body, values);
  }

  constant(name: string): Value {
    if (!this.#constants.has(name)) {
      const value = this.call(this.definitions.constants.get(name)!.body, []);
      this.#constants.set(name, value instanceof JavaObject ? value.share() : value);
    }
    return this.#constants.get(name)!;
  }

  noteText(text: string): void {
    this.budget.step(text.length >> 6);
    this.sawTemplateSyntax ||= /[{}$\\]/.test(text);
  }

  partsOf(type: string): Parts {
    const name = `${type}#parts`;
    return this.definitions.functions.has(name) ? (object) => this.invoke(name, [object]) : undefined;
  }
}
