import type { Node } from '../binding/node.js';

const restorers = /* @__PURE__ */ new WeakMap<Element, (() => void) | undefined>();

/** React overwrites what was typed in a textarea when it hydrates that. A render comes first, and can note it. */
export function noteEarlyText(node: Node, id: string): void {
  const element = node.form.hydrated && typeof document === 'object' && document.getElementById(id);
  if (!element || !(element instanceof HTMLTextAreaElement) || restorers.has(element)) return;
  const { value, defaultValue, selectionStart, selectionEnd } = element;
  const restore = (): void => {
    element.value = value;
    element.setSelectionRange(selectionStart, selectionEnd);
  };
  restorers.set(element, value === defaultValue ? undefined : restore);
}

/** Puts that text back, once. */
export function restoreEarlyText(element: Element): void {
  restorers.get(element)?.();
  restorers.set(element, undefined);
}
