import type { FocusEvent, Ref, SyntheticEvent } from 'react';
import { settle } from '../binding/connector.js';
import { addControl, updateControls, type Control, type FieldOptions } from '../binding/controls.js';
import { storeOf, valueStoreOf, type FieldState } from '../binding/field-state.js';
import { pathOf, type Node } from '../binding/node.js';
import { usesDepth } from '../model/features.js';
import { ariaOf, formatOf, isEditedEarly, readElement, type Aria } from './control.js';
import { setAttribute, shareRef, type Native } from './elements.js';

export interface Props extends FieldOptions<never>, Aria {
  readonly name?: string | undefined;
  readonly value?: unknown;
  readonly multiple?: boolean | undefined;
}

/** What differs between a text input, a checkbox, a select and a file input. */
export interface Kind {
  /** The props that put the value into the first markup. */
  defaults(control: ElementControl, state: FieldState): object;
  /** What the element holds, in a form that `===` can compare. */
  content(element: Native, control: Control): unknown;
  /** Whether the user changed the element before React took it over. */
  wasEdited(element: Native): boolean;
  paint(element: Native, control: ElementControl, state: FieldState): void;
  /** Starts anything else that the element needs, and returns the function that stops it. */
  watch?(element: Native, paint: () => void): () => void;
}

const HANDLERS = ['onFocus', 'onInput', 'onChange', 'onBlur', 'onCompositionEnd'];

/** Joins an uncontrolled element to its node. It writes to the element itself, so React has nothing to render. */
export class ElementControl implements Control {
  declare readonly node: Node;
  declare readonly kind: Kind;
  declare readonly type: string | undefined;
  declare readonly inputType: string | undefined;
  declare readonly blank: unknown;
  declare options: Props;
  declare converter: Control['converter'];
  /** The props that never change. React would write a changed default into the markup, even that of a password. */
  declare readonly fixed: Record<string, unknown>;
  element: Native | null | undefined;
  isFocused = false;
  /** The element's content when it was last read or written. */
  known: unknown;
  /** The text that was last read or written. The element may hold less, such as no line breaks. */
  text: string | undefined;
  private stops: ((() => void) | undefined)[] | undefined;

  constructor(node: Node, kind: Kind, type: string | undefined, options: Props, outer: Ref<never> | undefined) {
    Object.assign(this, { node, kind, type, options, converter: options.converter }, formatOf(node, type));
    const handle = (event: SyntheticEvent): void => this.handle(event);
    this.fixed = {
      ref: (element: Native | null) => this.attach(element, outer),
      ...kind.defaults(this, (usesDepth ? valueStoreOf : storeOf)(node).getState()),
    };
    for (const name of HANDLERS) this.fixed[name] = handle;
  }

  /** Stands in for the `name` prop, which React writes again after each change event, when the row may have moved. */
  toString(): string {
    return this.options.name ?? pathOf(this.node);
  }

  /** Takes in the element's content if that has changed. */
  pull(isComposing?: boolean): void {
    const { node, element } = this;
    const content = element && this.kind.content(element, this);
    if (!element || (content === this.known && !node.typed?.composing)) return;
    this.known = content;
    this.text = element.value;
    readElement(node, this, element, isComposing);
  }

  private handle(event: SyntheticEvent): void {
    const { type, nativeEvent, relatedTarget } = event as FocusEvent;
    const { node } = this;
    this.pull((nativeEvent as Partial<InputEvent>).isComposing);
    if (type === 'focus' || type === 'blur') this.isFocused = type === 'focus';
    // Moving between the boxes of one group does not leave the field.
    const stays = node.controls.some((other) => other.inputType === 'choice' && other.element === relatedTarget);
    if (type === 'blur' && this.element && !stays) settle(node, true);
    const name = HANDLERS.find((each) => each.toLowerCase() === `on${type}`);
    (this.options[name as never] as ((event: SyntheticEvent) => void) | undefined)?.(event);
  }

  private attach(element: Native | null, outer: Ref<never> | undefined): void {
    const { node, kind } = this;
    this.stops?.forEach((stop) => stop?.());
    this.stops = undefined;
    // The element may be older than this control, or come from a server.
    if (element?.defaultValue !== this.text) this.text = undefined;
    this.element = element;
    if (!element) return;
    if (node.controls.some((other) => other.element?.id === element.id)) element.id += `-${node.controls.length}`;
    this.stops = [
      addControl(node, this),
      storeOf(node).subscribe((_, before) => this.paint(before)),
      kind.watch?.(element, () => this.paint()),
      outer ? shareRef(outer, element as never) : undefined,
    ];
    if (isEditedEarly(node, element, kind)) this.pull();
  }

  /** Follows a render of some state, from which React has written the attributes. */
  update(options: Props, rendered: FieldState): void {
    const isFirst = options === this.options && !this.node.form.hydrated;
    this.options = options;
    this.converter = options.converter;
    updateControls(this.node);
    this.paint(isFirst && this.text !== undefined ? rendered : undefined);
    this.known ??= this.element && this.kind.content(this.element, this);
  }

  /** Writes what differs from the state before, or without one, everything. */
  private paint(before?: FieldState): void {
    const { node, element, kind, options } = this;
    const state = node.store!.getState();
    const { path, violations, required, value, typed, context } = state;
    if (!element) return;
    if (path !== before?.path) setAttribute(element, 'name', options.name ?? path);
    if (violations !== before?.violations || required !== before.required) {
      const aria = ariaOf(node, state, this.type, options);
      for (const name in aria) {
        if (name !== 'aria-required' || required !== before?.required)
          setAttribute(element, name, aria[name as keyof Aria]);
      }
    }
    // Renaming a radio may have unchecked it.
    if (context !== before?.context || value !== before.value || typed !== before.typed || this.inputType) {
      kind.paint(element, this, state);
      this.known = kind.content(element, this);
    }
  }
}
