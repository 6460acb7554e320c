import type { FocusEvent, Ref, SyntheticEvent } from 'react';
import { addControl, blur, updateControls, type Control, type FieldOptions } from '../binding/connector.js';
import { storeOf } from '../binding/field-state.js';
import { pathOf, type Node } from '../binding/node.js';
import { chosenTexts, isChecked } from './choices.js';
import { ariaOf, formatOf, readElement, shownText } from './control.js';
import { idOf, setAttribute, shareRef, type Native } from './elements.js';

export interface Props extends FieldOptions<never> {
  readonly name?: string | undefined;
  readonly value?: unknown;
  readonly multiple?: boolean | undefined;
  readonly 'aria-describedby'?: string | undefined;
}

const HANDLERS: Record<string, string> = {
  input: 'onInput',
  change: 'onChange',
  blur: 'onBlur',
  compositionend: 'onCompositionEnd',
};

/** Elements whose content from before hydration has been taken in. */
const adopted = /* @__PURE__ */ new WeakSet<Element>();

/** Joins an uncontrolled element to its node. It writes to the element itself, so React has nothing to render. */
export class ElementControl implements Control {
  readonly node: Node;
  readonly type: string | undefined;
  readonly inputType: string | undefined;
  readonly blank: unknown;
  options: Props;
  converter: Control['converter'];
  element: Native | null | undefined;
  /** The element's content when it was last read or written. */
  private known: unknown;
  private text: string | undefined;
  private stops: (() => void)[] | undefined;
  /** The props that never change. React would write a changed default into the markup, even that of a password. */
  readonly fixed: object;

  constructor(node: Node, type: string | undefined, props: Props, outer: Ref<never> | undefined) {
    this.node = node;
    this.type = type;
    this.options = props;
    this.converter = props.converter;
    ({ inputType: this.inputType, blank: this.blank } = formatOf(node, type));
    const state = storeOf(node, true).getState();
    const handle = (event: SyntheticEvent): void => this.handle(event);
    const fixed: Record<string, unknown> = {
      ref: (element: Native | null) => this.attach(element, outer),
      onInput: handle,
      onChange: handle,
      onBlur: handle,
      onCompositionEnd: handle,
    };
    if (type === 'checkbox' || type === 'radio') fixed['defaultChecked'] = isChecked(node, this, state, props.value);
    else if (type === 'select' && props.multiple) fixed['defaultValue'] = chosenTexts(node, this, state);
    else if (type !== 'file') fixed['defaultValue'] = this.text = shownText(node, this, state);
    this.fixed = fixed;
  }

  /** Stands in for the `name` prop, which React writes again after each change event, when the row may have moved. */
  toString(): string {
    return this.options.name ?? pathOf(this.node);
  }

  private content(): unknown {
    const { type, value, checked, validity, selectedOptions, files } = this.element!;
    if (type === 'file') return files;
    if (selectedOptions) return [...selectedOptions].map((option) => option.value).join('\0');
    return this.inputType === 'choice' ? checked : this.inputType && validity.badInput ? 0 : value;
  }

  private read(isComposing?: boolean): void {
    this.known = this.content();
    this.text = this.element!.value;
    readElement(this.node, this, this.element!, isComposing);
  }

  pull(): void {
    if (this.element && (this.content() !== this.known || this.node.typed?.composing)) this.read();
  }

  private handle(event: SyntheticEvent): void {
    const { type, nativeEvent } = event;
    const { node, element } = this;
    if (element && type === 'blur') {
      this.pull();
      // Moving between the boxes of one group does not leave the field.
      const next = (event as FocusEvent).relatedTarget;
      if (!node.controls.some((other) => other.inputType === 'choice' && other.element === next)) blur(node);
    } else if (element && this.inputType === 'choice') {
      if (type === 'change') this.read();
    } else if (element && (type === 'compositionend' || this.content() !== this.known)) {
      this.read((nativeEvent as InputEvent).isComposing);
    }
    (this.options[HANDLERS[type] as never] as ((event: SyntheticEvent) => void) | undefined)?.(event);
  }

  private attach(element: Native | null, outer: Ref<never> | undefined): void {
    const { node } = this;
    this.stops?.forEach((stop) => stop());
    this.element = element;
    this.stops = undefined;
    if (!element) return;
    if (node.controls.some((other) => other.element?.id === element.id)) element.id += `-${node.controls.length}`;
    this.stops = [addControl(node, this), storeOf(node).subscribe(() => this.paint())];
    if (outer) this.stops.push(shareRef(outer, element as never));
    if (element.options) {
      // Options may come later, from a component of their own.
      const observer = new MutationObserver(() => this.paint());
      observer.observe(element, { childList: true, subtree: true });
      this.stops.push(() => observer.disconnect());
    }
    this.known = this.content();
    if (node.form.hydrated && !adopted.has(element) && adopted.add(element) && wasEdited(element)) this.read();
    else if (this.text !== undefined && !element.options && element.defaultValue !== this.text) this.text = undefined;
  }

  /** Follows a render, in which React may have written attributes from older props. */
  update(props: Props): void {
    this.options = props;
    this.converter = props.converter;
    updateControls(this.node);
    this.paint();
  }

  private paint(): void {
    const { node, element, type, options } = this;
    if (!element) return;
    const state = node.store!.getState();
    const aria = ariaOf(node, state, type, options['aria-describedby']);
    setAttribute(element, 'name', options.name ?? state.path);
    for (const name in aria)
      setAttribute(
        element,
        name,
        options[name as never] && name !== 'aria-describedby' ? options[name as never] : aria[name as never],
      );
    if (type === 'file') {
      const files = element.files ?? [];
      if (files.length && ![state.value].flat().includes(files[0])) element.value = '';
    } else if (element.options) {
      const chosen = chosenTexts(node, this, state);
      if (element.multiple) for (const option of element.options) option.selected = chosen.includes(option.value);
      else element.value = chosen[0] ?? '';
    } else if (this.inputType === 'choice') element.checked = isChecked(node, this, state, options.value);
    else {
      const text = shownText(node, this, state);
      // Junk in a native input reads as no text, so only writing clears it.
      if (text === this.text && (this.known !== 0 || state.typed)) return;
      if (element.value !== text || this.known === 0) element.value = text;
      this.text = text;
    }
    this.known = this.content();
  }
}

function wasEdited(element: Native): boolean {
  const { type, options } = element;
  if (options)
    return [...options].some(
      (each, index) =>
        each.selected !== each.defaultSelected &&
        (index > 0 || element.multiple || [...options].some((other) => other.defaultSelected)),
    );
  if (type === 'checkbox' || type === 'radio') return element.checked !== element.defaultChecked;
  return type !== 'range' && type !== 'color' && element.value !== element.defaultValue.replace(/\r\n?/g, '\n');
}

/** The id of an element that was given none. Each choice of a group has its own. */
export const defaultIdOf = (node: Node, { inputType, blank }: Control, value: unknown): string =>
  inputType === 'choice' && blank !== false && value !== undefined
    ? `${idOf(node)}:${`${value as string}`.replace(/\s/g, '_')}`
    : idOf(node);
