import { perform } from './clock.js';

// React ignores an input event whose value came through the setter that it puts on the element.
const { set: writeValue } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');

// A hidden input cannot have the focus, and some libraries take a change without it for autofill.
let focused;
Object.defineProperty(document, 'activeElement', { get: () => focused ?? document.body });

export function type(input, text) {
  writeValue.call(input, text);
  input.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }));
}

/** Blurs the input that has the focus, if any. */
export function leave() {
  const input = focused;
  focused = undefined;
  input?.dispatchEvent(new FocusEvent('blur'));
  input?.dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
}

/** Moves the focus to an input, and waits for whatever that sets off. */
export async function enter(input) {
  if (focused === input) return;
  await perform({
    act() {
      leave();
      focused = input;
      input.dispatchEvent(new FocusEvent('focus'));
      input.dispatchEvent(new FocusEvent('focusin', { bubbles: true }));
    },
  });
}

/** Drops the focus with no event, as the removal of an input does. */
export const dropFocus = () => void (focused = undefined);

/** The message that shows beside an input. */
export const errorOf = (input) => input.nextSibling.textContent;
