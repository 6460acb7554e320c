import type { FocusEvent, Ref, SyntheticEvent } from 'react';
import type { FieldController, FieldOptions, FieldState } from '../binding/controller/index.js';
import { ariaOf, controlsOf, formatOf, takesSecret, type Aria, type Control } from './control.js';
import { isWindowBlur, refTo, setAttribute, type Native } from './dom.js';
import { isTakenOverNow } from './early-text.js';
import type { Kind, Painter } from './element-kinds.js';
import { warnOfMissingFormProps, warnOfOwnFormat } from './mistakes.js';
import { pageOf } from './page.js';
import { postedName } from './posted-name.js';
import { readElement } from './read-element.js';

export interface Props extends FieldOptions<never>, Aria {
  readonly name?: string | undefined;
  readonly value?: unknown;
  readonly multiple?: boolean | undefined;
  readonly autoComplete?: string | undefined;
}

const HANDLERS = ['onFocus', 'onInput', 'onChange', 'onBlur', 'onCompositionEnd'];

/** Joins an uncontrolled element to its field. It writes to the element itself, so React has nothing to render. */
export class ElementControl implements Painter {
  readonly inputType: string | undefined;
  readonly blank: unknown;
  /** The props that never change. React would write a changed default into the markup, even that of a password. */
  readonly fixed: Record<string, unknown>;
  element: Native | undefined;
  isFocused = false;
  known: unknown;
  text: string | undefined;

  constructor(
    readonly field: FieldController,
    private readonly kind: Kind,
    private readonly type: string | undefined,
    public options: Props,
    outer: Ref<never> | undefined,
  ) {
    ({ inputType: this.inputType, blank: this.blank } = formatOf(field, type));
    const handle = (event: SyntheticEvent): void => this.handleEvent(event);
    this.fixed = {
      ref: refTo(outer as Ref<Native> | undefined, (element) => this.attach(element)),
      ...kind.defaults(this, field.valueStore.getState()),
    };
    for (const name of HANDLERS) this.fixed[name] = handle;
  }

  get converter(): Control['converter'] {
    return this.options.converter;
  }

  /** Stands in for the `name` prop, which React writes again after each change event, when the row may have moved. */
  toString(): string {
    const { field, options } = this;
    return postedName(field, field.store.getState(), this.inputType, options.name ?? field.path);
  }

  isSecret(): boolean {
    return takesSecret(this.type, this.options.autoComplete);
  }

  /** Takes in the element's content if that has changed. */
  pull(isComposing?: boolean): void {
    const { field, element } = this;
    const content = element && this.kind.content(element, this);
    if (!element || (content === this.known && !field.store.getState().typed?.isComposing)) return;
    this.known = content;
    this.text = element.value;
    readElement(field, this, element, isComposing);
  }

  private handleEvent(event: SyntheticEvent): void {
    const { type, nativeEvent, relatedTarget } = event as FocusEvent;
    const { field } = this;
    // A value of the wrong type is mended by entering its very text.
    if (type === 'input' && this.inputType !== 'choice' && !field.store.getState().typed) this.known = undefined;
    this.pull((nativeEvent as Partial<InputEvent>).isComposing);
    if (type === 'focus') this.isFocused = true;
    if (type === 'blur' && !isWindowBlur(this.element)) {
      this.isFocused = false;
      // Moving between the boxes of one group does not leave the field.
      const stays = controlsOf(field).some((other) => other.inputType === 'choice' && other.element === relatedTarget);
      if (this.element && !stays) field.leave();
    }
    const name = HANDLERS.find((each) => each.toLowerCase() === `on${type}`);
    (this.options[name as never] as ((event: SyntheticEvent) => void) | undefined)?.(event);
  }

  private attach(element: Native): () => void {
    const { field, kind } = this;
    const others = controlsOf(field);
    // The element may be older than this control, or come from a server.
    if (element.value !== this.text) this.text = undefined;
    if (others.some((other) => other.element?.id === element.id)) element.id += `-${others.length}`;
    if (process.env.NODE_ENV !== 'production') warnOfMissingFormProps(field, element);
    this.element = element;
    const detach = field.attach(this);
    const unsubscribe = field.store.subscribe((_, before) => this.paint(before));
    const unwatch = kind.watch?.(element, this, () => this.paint());
    if (isTakenOverNow(field, element) && kind.wasEdited(element)) this.pull();
    return () => {
      unwatch?.();
      unsubscribe();
      detach();
      this.element = this.text = undefined;
    };
  }

  /** Follows a render of some state, from which React has written the attributes. */
  update(options: Props, rendered: FieldState): void {
    const isFirst = options === this.options && !pageOf(this.field.form).isHydrated;
    if (process.env.NODE_ENV !== 'production') warnOfOwnFormat(this.field, options.converter, this.inputType);
    this.options = options;
    this.field.update();
    this.paint(isFirst && this.text !== undefined ? rendered : undefined);
    this.known ??= this.element && this.kind.content(this.element, this);
  }

  /** Writes what differs from the state before, or without one, everything. */
  private paint(before?: FieldState): void {
    const { field, element, kind, options } = this;
    const state = field.store.getState();
    const { path, violations, warnings, required, value, typed, context } = state;
    if (!element) return;
    if (path !== before?.path || context !== before.context || typed !== before.typed) {
      const name = postedName(field, state, this.inputType, options.name);
      if (name !== element.name) setAttribute(element, 'name', name);
    }
    if (violations !== before?.violations || warnings !== before.warnings || required !== before.required) {
      const aria = ariaOf(field, state, this.type, options);
      setAttribute(element, 'aria-invalid', aria['aria-invalid']);
      setAttribute(element, 'aria-describedby', aria['aria-describedby']);
      if (required !== before?.required) setAttribute(element, 'aria-required', aria['aria-required']);
    }
    // Renaming a radio may have unchecked it.
    if (context !== before?.context || value !== before.value || typed !== before.typed || this.inputType) {
      kind.paint(element, this, state);
      this.known = kind.content(element, this);
    }
  }
}
