import type { FormController } from '../binding/controller/index.js';

const EVENTS = 'pointerdown mousedown pointerup mouseup pointercancel contextmenu keydown input submit';

/**
 * Pressing a button blurs the input, and an error that then appears would move the button from under the pointer.
 * So errors stay as they are until the pointer rises. It returns the function that stops this.
 */
export function holdErrorsUnderPointer(form: FormController): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const release = (): void => form.freezeMessages(false);
  const listener = ({ type }: Event): void => {
    clearTimeout(timer);
    // A tap sends its mouse events after pointerup, and a disabled button sends none.
    if (type === 'pointerup') timer = setTimeout(release, 400);
    else form.freezeMessages(type === 'pointerdown' || type === 'mousedown');
  };
  const types = EVENTS.split(' ');
  for (const type of types) document.addEventListener(type, listener, true);
  return () => {
    for (const type of types) document.removeEventListener(type, listener, true);
    clearTimeout(timer);
    release();
  };
}
