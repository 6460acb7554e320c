import type { ConversionContext, Converter, ParseResult } from '../conversion/converter.js';
import type { Constraint } from '../model/constraint.js';
import { unreadable } from '../validation/type-mismatch.js';
import { abortChecks, hurryChecks } from './async-checks.js';
import { batch, reveal } from './batch.js';
import type { Core } from './core.js';
import { equal, isEmpty } from './equal.js';
import { shallowEqual } from './field-state.js';
import {
  currentOf,
  enqueue,
  invalidate,
  isContainer,
  NONE,
  pathOf,
  someUp,
  visitAll,
  type Edit,
  type Node,
} from './node.js';
import { forget, syncChildren } from './sync.js';

/** What one input adds to its property. */
export interface FieldOptions<T> {
  /** Replaces the property's converter for this input. On a list, it converts the elements. */
  readonly converter?: Converter<T extends readonly (infer E)[] ? NonNullable<E> : T> | undefined;
  /** Checked beside the model's, while this input is there. */
  readonly constraints?: readonly Constraint<T>[] | undefined;
  /** Names the field in messages and in the error summary. */
  readonly label?: string | undefined;
  /** Drops text that was not assigned, and its errors, when the input goes. */
  readonly resetOnUnmount?: boolean | undefined;
  /** The id of the input, which its label follows. */
  readonly id?: string | undefined;
}

/** How an input's text is read and written. */
export interface Format {
  converter?: Converter<unknown> | undefined;
  readonly inputType?: string | undefined;
}

/** An input on a node. */
export interface Control extends Format {
  options: FieldOptions<never>;
  /** What it stands for while the value is `null`. */
  blank?: unknown;
  element?: HTMLElement | null | undefined;
  /** Takes in a change that came with no event. */
  pull?(): void;
}

/** Text as it was typed. It is shown in place of the value until that is settled and accepted. */
export interface Typed {
  readonly text: string;
  readonly value: unknown;
  readonly inputType: string | undefined;
  readonly context: ConversionContext;
  readonly composing: boolean;
}

export const contextOf = (form: Core, inputType: string | undefined): ConversionContext => {
  const { context } = form;
  return inputType ? { locale: context.locale, timeZone: context.timeZone, inputType } : context;
};

/** The converter of an input. A list's inputs convert its elements. */
export function converterOf(node: Node, { converter }: Format): Converter<unknown> | undefined {
  return converter ?? node.property.converter ?? node.property.element?.converter;
}

/** A value as an input shows it. */
export const textOf = (node: Node, value: unknown, format: Format = {}): string =>
  isEmpty(value) ? '' : (converterOf(node, format)?.format(value, contextOf(node.form, format.inputType)) ?? '');

/** Reads a text. One that only repeats how a known value is shown is that value, with all its digits. */
export function parse(node: Node, format: Format, text: string, context: ConversionContext): ParseResult<unknown> {
  const converter = converterOf(node, format);
  if (!converter) throw new TypeError(`"${pathOf(node)}" has no converter. Give its input one, or use setValue.`);
  const known = isContainer(node) ? NONE : [node.seen, node.start];
  const value = known.find((each) => text && context === node.form.context && textOf(node, each, format) === text);
  return value === undefined ? converter.parse(text, context) : { ok: true, value };
}

/** Makes an edit of a node. A value that the domain already has is none. */
export function put(node: Node, edit: Edit): void {
  const { form } = node;
  if (node.readOnly || !node.parent) throw new TypeError(`"${pathOf(node)}" is read-only.`);
  if (form.sent && !form.sent.has(node)) form.sent.set(node, [node.seen, node.children]);
  if (edit.failure || !equal(edit.value, currentOf(node))) someUp(node, (at) => void (at.parent && (at.server = NONE)));
  node.edit = !edit.failure && Object.is(edit.value, node.seen) ? undefined : edit;
  node.edited = true;
  invalidate(node);
}

/** What an empty input assigns. A map entry that the user added goes again. */
const emptyOf = (node: Node): unknown =>
  node.parent?.property.key && node.start === undefined ? undefined : node.property.empty;

function replace(node: Node, edit: Edit): void {
  for (const child of node.children) {
    visitAll(child, (each) => {
      node.form.sent?.set(each, node.form.sent.get(each) ?? [each.seen, each.children]);
      forget(each);
    });
  }
  put(node, edit);
  node.created = false;
  node.replaced = !!node.property.target;
  syncChildren(node, true);
}

/** Ends the edit of a node: its errors show, its async checks start, and a valid value is assigned. */
export function settle(node: Node): void {
  batch(node.form, () => {
    if (node.removed) return;
    node.typing = false;
    node.shown ||= reveal(node.form);
    reveal(node.form);
    someUp(node, hurryChecks);
    enqueue(node);
  });
}

/** Leaves a field. */
export function blur(node: Node): void {
  batch(node.form, () => {
    node.touched = true;
    settle(node);
  });
}

/** Takes text from an input. `isJunk` is for a native input that hides text which it cannot read. */
export function setText(node: Node, format: Format, text: string, composing = false, isJunk = false): void {
  const { form, typed } = node;
  const { inputType } = format;
  const { validateOn, commitOn, debounce } = form.options;
  if (node.removed) return;
  batch(form, () => {
    // Text that was begun in one locale is read in that locale to the end.
    const context =
      node.typing && typed?.text && typed.inputType === inputType ? typed.context : contextOf(form, inputType);
    let value = currentOf(node);
    if (!composing) {
      const result = isJunk ? ({ ok: false } as const) : parse(node, format, text, context);
      value = result.ok ? (result.value ?? emptyOf(node)) : node.seen;
      const failure = result.ok
        ? undefined
        : () => unreadable(result, converterOf(node, format)!, contextOf(form, isJunk ? undefined : inputType));
      replace(node, { value, failure });
      const delay = debounce ?? (validateOn === 'change' || commitOn === 'change' ? 0 : undefined);
      someUp(node, (at) => void (at.due = delay));
      if (validateOn === 'change') node.shown = reveal(form);
    }
    node.typed = { text, value, inputType, context, composing };
    node.typing = true;
    form.changed.add(node);
  });
}

/** Takes a value from code or from a choice, and settles it at once. */
export function setValue(node: Node, value: unknown): void {
  batch(node.form, () => {
    if (node.removed) return;
    node.typed = undefined;
    replace(node, { value: value ?? emptyOf(node) });
    settle(node);
  });
}

/** Takes in what a node's inputs add to it. Most add nothing, and then nothing is checked again. */
export function updateControls(node: Node): void {
  const { controls } = node;
  const extras = controls.flatMap(({ options }) => (options.constraints ? [options.constraints] : NONE));
  const blank = controls.find((control) => control.blank !== undefined)?.blank ?? node.blank;
  const isNamed = controls.some(({ options }) => options.id ?? options.label);
  if (shallowEqual(extras, node.extras) && blank === node.blank && !isNamed && !node.property.target) return;
  batch(node.form, () => {
    node.extras = extras.length ? extras : NONE;
    node.blank = blank;
    enqueue(node);
  });
}

/** Adds an input to a node, and returns the function that takes it away. */
export function addControl(node: Node, control: Control): () => void {
  node.controls = [...node.controls, control];
  return () => {
    node.controls = node.controls.filter((each) => each !== control);
    // StrictMode, a changed ref and a row that moves all take an input away and put one back at once.
    if (node.asks ?? node.typed ?? node.edit ?? (node.shown || node.extras.length || node.property.target)) {
      queueMicrotask(() => node.removed || leave(node, control));
    }
  };
}

function leave(node: Node, { options }: Control): void {
  batch(node.form, () => {
    if (!node.controls.length) {
      if (options.resetOnUnmount) forget(node);
      node.typing = false;
      abortChecks(node);
      enqueue(node);
    }
    // The input's own constraints go on holding back the text that they refused.
    if (!node.edit || node.controls.length) updateControls(node);
  });
}
