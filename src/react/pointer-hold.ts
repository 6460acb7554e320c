import { batch } from '../binding/batch.js';
import type { Core } from '../binding/core.js';

/**
 * Pressing a button blurs the input, and an error that then appears would move the button from under the pointer.
 * So errors stay as they are until the pointer rises. It returns the function that stops this.
 */
export function holdErrorsUnderPointer(form: Core): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const release = (): void => {
    const { deferred } = form;
    form.deferred = undefined;
    if (deferred?.size) batch(form, () => deferred.forEach((node) => form.changed.add(node)));
  };
  const listener = ({ type }: Event): void => {
    clearTimeout(timer);
    // A tap sends its mouse events after pointerup, and a disabled button sends none.
    if (type === 'pointerup') timer = setTimeout(release, 400);
    else if (/^(pointer|mouse)down/.test(type)) form.deferred ??= new Set();
    else release();
  };
  const types = 'pointerdown mousedown pointerup mouseup pointercancel contextmenu keydown input submit'.split(' ');
  for (const type of types) document.addEventListener(type, listener, true);
  return () => {
    for (const type of types) document.removeEventListener(type, listener, true);
    clearTimeout(timer);
    release();
  };
}
