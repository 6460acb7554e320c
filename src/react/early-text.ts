// Text that was typed into a server's markup before React took it over.
import type { FieldController } from '../binding/controller/index.js';
import { pageOf } from './page.js';

const restorers = /* @__PURE__ */ new WeakMap<Element, (() => void) | undefined>();
const takenOver = /* @__PURE__ */ new WeakSet<Element>();

/** Whether an element may hold such text. It says so once for each element. */
export function isTakenOverNow(field: FieldController, element: Element): boolean {
  if (!pageOf(field.form).isHydrated || takenOver.has(element)) return false;
  takenOver.add(element);
  return true;
}

/** React overwrites what was typed in a textarea when it hydrates that. A render comes first, and can note it. */
export function noteEarlyText(field: FieldController, id: string): void {
  const element = pageOf(field.form).isHydrated && typeof document === 'object' && document.getElementById(id);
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
