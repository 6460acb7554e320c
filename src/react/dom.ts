import type { Ref } from 'react';

/** An input, a textarea or a select. Each use asks for what only one of them has. */
export type Native = HTMLInputElement & Pick<HTMLSelectElement, 'options' | 'selectedOptions'>;

/** Sets an attribute, or removes it for an empty value. */
export function setAttribute(element: Element, name: string, value: string | boolean | undefined): void {
  if (value) element.setAttribute(name, value as string);
  else element.removeAttribute(name);
}

/** Lets only a real change of an element's `name` through, and none back to an `outdated` one. */
export function guardName(element: Element, outdated?: string): void {
  const get = (): string => element.getAttribute('name') ?? '';
  const set = (name: string): unknown =>
    name && name !== get() && name !== outdated && setAttribute(element, 'name', name);
  Object.defineProperty(element, 'name', { get, set, configurable: true });
}

/**
 * After each change event React blanks an input's name and sets it again. The browser then indexes the whole form
 * anew, which in a large one takes far longer than the keystroke.
 */
export function steadyName(element: Element): void {
  if (!Object.hasOwn(element, 'name')) guardName(element);
}

/** Whether an element is the one that has the focus in its page, or will have it when the window is back. */
export const isActive = (element: Element): boolean =>
  (element.getRootNode?.() as Document | undefined)?.activeElement === element;

/** Whether a blur comes from a switch to another window or tab, which does not leave the field. */
export const isWindowBlur = (target: unknown): boolean =>
  !!target && isActive(target as Element) && !(target as Element).ownerDocument.hasFocus();

/** Hands an element to a caller's ref, and returns the function that takes it back. */
function shareRef<E>(ref: Ref<E> | undefined, element: E | null): () => void {
  const cleanUp = typeof ref === 'function' ? ref(element) : ref && void (ref.current = element);
  return typeof cleanUp === 'function' ? cleanUp : () => void shareRef(ref, null);
}

/** A ref callback that runs `attach` for an element, and what that returns when the element goes. */
export function refTo<E>(outer: Ref<E> | undefined, attach: (element: E) => () => void): (element: E | null) => void {
  let detach: (() => void) | undefined;
  let takeBack: (() => void) | undefined;
  return (element) => {
    detach?.();
    takeBack?.();
    detach = element ? attach(element) : undefined;
    takeBack = element && outer ? shareRef(outer, element) : undefined;
  };
}
