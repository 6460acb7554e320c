import type { SyntheticEvent } from 'react';
import { setText, settle, setValue } from '../binding/connector.js';
import { updateControls, type Control, type FieldOptions } from '../binding/controls.js';
import { draftOf } from '../binding/draft.js';
import type { Node } from '../binding/node.js';
import { formatOf, isEditedEarly, readElement } from './control.js';
import type { Kind } from './element-control.js';
import { clearFile, kindOf, selectKind, textareaKind } from './element-kinds.js';
import type { Native } from './elements.js';
import type { FieldBinding } from './use-field.js';

export type Actions = Pick<FieldBinding<unknown>, 'setText' | 'setValue' | 'blur'>;

type Handlers = Pick<
  FieldBinding<unknown>['inputProps'],
  'onChange' | 'onFocus' | 'onBlur' | 'onCompositionEnd' | 'ref'
>;

const FOCUSABLE = 'input:not([type=hidden],[aria-hidden]),select,textarea,button,[tabindex="0"]';

/** The control's element, if it is a native one that holds a value. A UI kit may give the ref to something else. */
const nativeOf = ({ element }: Control): Native | undefined =>
  element?.matches?.('input,textarea,select') ? (element as Native) : undefined;

const kindOfElement = ({ options, type }: Native): Kind =>
  options ? selectKind : type === 'textarea' ? textareaKind : kindOf(type);

/** React copies a controlled value to `defaultValue`. When that empties, Firefox wipes every part of a half-typed date. */
function keepDateParts(element: Native | undefined): void {
  if (element)
    Object.defineProperty(element, 'defaultValue', { value: element.defaultValue, writable: true, configurable: true });
}

/** Joins a controlled input to its node. */
export function connect(
  node: Node,
  type: string | undefined,
  options: FieldOptions<never>,
): [Control, Actions, Handlers] {
  const control: Control = { options, converter: options.converter, ...formatOf(node, type), pull };

  function read(element: Native, isComposing?: boolean): void {
    // An element says itself what it is, where the `type` option was left out.
    readElement(
      node,
      type || !element.type ? control : { ...control, ...formatOf(node, element.type) },
      element,
      isComposing,
    );
  }

  function pull(): void {
    const { typed, edit } = node;
    const element = nativeOf(control);
    if (typed?.composing) setText(node, control, typed.text);
    // Junk in a native input leaves its value empty, and React reports no change from empty to empty.
    else if (element && element.validity.badInput !== (!!edit?.failure && typed?.text === '')) read(element);
  }

  function leave(): void {
    pull();
    control.isFocused = false;
    settle(node, true);
  }

  const handlers: Handlers = {
    onChange(change) {
      if (typeof change !== 'string') {
        const { target, nativeEvent } = change as Partial<SyntheticEvent>;
        read(target as Native, (nativeEvent as InputEvent | undefined)?.isComposing);
      } else if (control.inputType === 'choice') read({ value: change } as Native);
      else setText(node, control, change);
    },
    onFocus: () => void (control.isFocused = true),
    onBlur: leave,
    onCompositionEnd: pull,
    ref(given) {
      // A UI kit may put the ref on a wrapper around its input.
      control.element =
        (given?.firstElementChild && !given.matches(FOCUSABLE) && given.querySelector<HTMLElement>(FOCUSABLE)) || given;
      if (/^(date|time|month)/.test(type ?? '')) keepDateParts(nativeOf(control));
      const element = node.form.hydrated && nativeOf(control);
      if (element && isEditedEarly(node, element, kindOfElement(element))) read(element);
    },
  };
  const actions: Actions = {
    setText: (text) => setText(node, control, text),
    setValue: (value) => setValue(node, value),
    blur: leave,
  };
  return [control, actions, handlers];
}

/** Follows a render. It also clears what React cannot control: a chosen file, and junk in a native input. */
export function update(node: Node, control: Control, options: FieldOptions<never>): void {
  control.options = options;
  control.converter = options.converter;
  updateControls(node);
  const element = control.inputType && nativeOf(control);
  if (!element) return;
  if (element.type === 'file') clearFile(element, draftOf(node));
  else if (element.validity.badInput && !node.typed && !control.isFocused) element.value = '';
}
