import type { SyntheticEvent } from 'react';
import type { FieldController, FieldOptions } from '../binding/controller/index.js';
import { elementOf, formatOf, takesSecret, type Control, type Focusable } from './control.js';
import { isActive, isWindowBlur, type Native } from './dom.js';
import { isTakenOverNow } from './early-text.js';
import { clearFile, clearJunk, kindOf, selectKind, textareaKind, type Kind } from './element-kinds.js';
import { followChoices, watchOptions } from './lost-choices.js';
import { warnOfMissingFormProps, warnOfOwnFormat } from './mistakes.js';
import { idOf } from './page.js';
import { readElement } from './read-element.js';

const FOCUSABLE = 'input:not([type=hidden],[aria-hidden]),select,textarea,button,[tabindex="0"]';

const kindOfElement = ({ options, type }: Native): Kind =>
  options ? selectKind : type === 'textarea' ? textareaKind : kindOf(type);

/** React copies a controlled value to `defaultValue`. When that empties, Firefox wipes every part of a half-typed date. */
function keepDateParts(element: Native): void {
  Object.defineProperty(element, 'defaultValue', { value: element.defaultValue, writable: true, configurable: true });
}

/** A UI kit may put the ref on a wrapper around its input. */
const inputIn = (given: HTMLElement): HTMLElement =>
  (given.firstElementChild && !given.matches(FOCUSABLE) && given.querySelector<HTMLElement>(FOCUSABLE)) || given;

/** Joins a controlled input to its field. Its handlers need no `this`. */
export class HookControl implements Control {
  readonly inputType: string | undefined;
  readonly blank: unknown;
  element: HTMLElement | undefined;
  handle: Focusable | undefined;
  isFocused = false;
  /** Its element, if that is a native one that holds a value. */
  private native: Native | undefined;
  private unwatch: (() => void) | undefined;

  constructor(
    private readonly field: FieldController,
    private readonly type: string | undefined,
    public options: FieldOptions<never>,
  ) {
    ({ inputType: this.inputType, blank: this.blank } = formatOf(field, type));
  }

  get converter(): Control['converter'] {
    return this.options.converter;
  }

  get id(): string {
    return this.options.id ?? idOf(this.field);
  }

  isSecret(): boolean {
    const element = elementOf(this);
    return takesSecret(element?.getAttribute('type') ?? this.type, element?.getAttribute('autocomplete'));
  }

  private read(element: Native, isComposing?: boolean): void {
    const { field, options, converter, isFocused } = this;
    // An element says itself what it is, where the `type` option was left out.
    const isTyped = this.type || !element.type;
    const control = isTyped ? this : { options, converter, isFocused, ...formatOf(field, element.type) };
    readElement(field, control, element, isComposing);
  }

  readonly pull = (): void => {
    const { typed } = this.field.store.getState();
    const { native } = this;
    if (typed?.isComposing) this.setText(typed.text);
    // Junk in a native input leaves its value empty, and React reports no change from empty to empty.
    else if (native && native.type !== 'text' && native.validity.badInput !== !!typed?.isJunk) this.read(native);
  };

  readonly setText = (text: string): void => this.field.typeText(text, this);

  readonly setValue = (value: unknown): void => this.field.setValue(value);

  readonly leave = (): void => {
    this.pull();
    this.isFocused = false;
    this.field.leave();
  };

  readonly onChange = (change: { readonly target: unknown } | string): void => {
    if (typeof change !== 'string') {
      const { target, nativeEvent } = change as Partial<SyntheticEvent>;
      this.read(target as Native, (nativeEvent as InputEvent | undefined)?.isComposing);
    } else if (this.inputType === 'choice') this.read({ value: change } as Native);
    else this.setText(change);
  };

  readonly onValueChange = (value: unknown): void => {
    const element = elementOf(this);
    if (this.isFocused || (element && isActive(element))) this.field.typeValue(value);
    else this.field.setValue(value);
  };

  readonly onFocus = (): void => {
    this.isFocused = true;
  };

  readonly onBlur = (event?: { readonly target?: unknown }): void => {
    if (!isWindowBlur(event?.target ?? elementOf(this))) this.leave();
  };

  readonly ref = (given: Focusable | null): void => {
    const isElement = !!(given as Partial<Node> | null)?.nodeType;
    this.element = isElement ? inputIn(given as HTMLElement) : undefined;
    this.handle = (!isElement && given) || undefined;
    this.native = /^(input|textarea|select)$/.test(this.element?.localName ?? '')
      ? (this.element as Native)
      : undefined;
    const { field, native } = this;
    this.unwatch?.();
    this.unwatch = native?.options && watchOptions(field, native, () => followChoices(field));
    if (!native) return;
    if (process.env.NODE_ENV !== 'production') warnOfMissingFormProps(field, native);
    if (/^(date|time|month)/.test(this.type ?? '')) keepDateParts(native);
    if (isTakenOverNow(field, native) && kindOfElement(native).wasEdited(native)) this.read(native);
  };

  /** Whether `update` has work after a change of the field's state. Plain text has it only after one of the options. */
  get followsState(): boolean {
    return !!(this.inputType ?? this.unwatch);
  }

  /** Follows a render. It also clears what React cannot control: a chosen file, and junk in a native input. */
  update(options: FieldOptions<never>): void {
    const { field } = this;
    if (process.env.NODE_ENV !== 'production') warnOfOwnFormat(field, options.converter, this.inputType);
    this.options = options;
    field.update();
    if (this.unwatch) followChoices(field);
    const native = this.inputType && this.native;
    if (!native) return;
    const { value, typed } = field.valueStore.getState();
    if (native.type === 'file') clearFile(native, value);
    else if (native.validity.badInput && !typed && !this.isFocused) clearJunk(native);
  }
}
