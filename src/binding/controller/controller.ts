// All that a renderer knows of a form. It names no DOM type: elements, ids and the focus are the renderer's.
import type { Model } from '../../model/model.js';
import type { Key } from '../../model/objects.js';
import type { Property } from '../../model/property.js';
import type { BoundForm, FormOptions, FormState, SubmitOptions } from '../bound-form.js';
import type { FieldRef } from '../field.js';
import type { FieldState, Format, Input, Readable } from '../input.js';
import type { Choice } from '../operations/choose.js';
import type { Keystroke } from '../operations/edit.js';

/** One field, for its inputs. */
export interface FieldController {
  readonly form: FormController;
  readonly ref: FieldRef<unknown>;
  readonly parent: FieldController | undefined;
  /** Its name in the parent. For a row that is a number which stays with it as it moves. */
  readonly steadyKey: Key;
  readonly path: string;
  readonly property: Property;
  /** Whether it is a list or a set. */
  readonly hasRows: boolean;
  readonly store: Readable<FieldState>;
  /** The same store, with the value of an object or collection in it. */
  readonly valueStore: Readable<FieldState>;
  readonly inputs: readonly Input[];
  /** The renderer's own notes on this field. */
  view: object | undefined;

  /** The rows of a list, or those properties and entries of any other container that the form has met. */
  children(): FieldController[];
  /** The label that its input, its model or a bundle gives it. */
  label(): string | undefined;
  /** The text of a value, and the texts of the choices that a value stands for. */
  format(value: unknown, format: Format): string;
  formatChoices(value: unknown, format: Format): string[];

  /** Adds an input, and returns the function that takes it away. Call `update` once its options are set or change. */
  attach(input: Input): () => void;
  update(): void;

  typeText(text: string, format: Format, keystroke?: Keystroke): void;
  typeValue(value: unknown): void;
  leave(): void;
  setValue(value: unknown): void;
  chooseOne(text: string, format: Format): void;
  chooseMany(choices: readonly Choice[], format: Format): void;
  /** Gives a list these items, as the sort of collection that it has. */
  setItems(items: readonly unknown[]): void;
}

/** A whole form. */
export interface FormController {
  readonly api: BoundForm<unknown>;
  readonly model: Model;
  readonly root: FieldController;
  readonly options: FormOptions<unknown>;
  readonly store: Readable<FormState>;
  /** Whether a summary should show: after a refusal, until its errors are gone. */
  readonly isSummarised: boolean;
  /** Grows with each reset. */
  readonly resetCount: number;

  configure(options: FormOptions<unknown>): void;
  /** Starts and stops listening to the domain. A form that is only hidden may do so many times. */
  connect(): void;
  disconnect(): void;
  /** Aborts a running submit and all checks, for a form that is gone. */
  abort(): void;

  /** `onValid` is called before it returns when nothing had to be waited for. */
  submit(options: SubmitOptions, onValid?: () => void): Promise<boolean>;
  /** Sets what happens after a refused submit or step, such as a move of the focus. */
  onRefusal(listener: () => void): void;
  /** Sets what happens when rows have moved, before any input hears of its new path. */
  onRowsMoved(listener: () => void): void;
  /** The fields whose inputs show an error, in no order. */
  invalidFields(): Iterable<FieldController>;
  /** While this is on, every message stays as it is. */
  freezeMessages(isFrozen: boolean): void;

  /** Calls a listener after every change, until the returned function is called. */
  observe(listener: () => void): () => void;
  /** Logs a message once. */
  log(message: string, ...details: unknown[]): void;
}
