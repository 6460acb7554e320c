import type { KeyboardEvent, SyntheticEvent } from 'react';
import type { FormController } from '../binding/controller/index.js';
import { pageOf } from './page.js';

/** What to spread on `<form>`. */
export interface FormProps {
  readonly noValidate: true;
  readonly onSubmit: (event: SyntheticEvent) => void;
  readonly onReset: (event: SyntheticEvent) => void;
  readonly onKeyDown: (event: KeyboardEvent) => void;
}

const prevent = (event: Event): void => event.preventDefault();

export function createFormProps(form: FormController): FormProps {
  let isPassing = false;

  function onSubmit(event: SyntheticEvent): void {
    const element = event.currentTarget as HTMLFormElement;
    const submitter = (event.nativeEvent as SubmitEvent).submitter as HTMLButtonElement | null | undefined;
    if (process.env.NODE_ENV !== 'production') pageOf(form).handledEvent = event.nativeEvent;
    // A form in a portal bubbles its events through this one.
    if (event.target !== element || isPassing) return;
    if (submitter?.formNoValidate && form.options.onSaveDraft) {
      event.preventDefault();
      return void form.api.saveDraft({ submitter });
    }
    const action = submitter?.getAttribute('formaction') ?? element.getAttribute('action');
    // With `onSubmit`, a URL is for browsers without JavaScript. React writes a function as a script URL, or as ''.
    const isFunction = action === '' || /^javascript:/.test(action!);
    const proceeds = action !== null && (isFunction || !form.options.onSubmit);
    if (proceeds && submitter?.formNoValidate) return;

    let isNow = false;
    const done = form.submit({ submitter }, () => (isNow = proceeds && !form.options.onSubmit));
    // React resets the form after an action, to defaults that the model has left behind.
    const keepValues = (): void => void (isFunction && element.addEventListener('reset', prevent, { once: true }));
    if (isNow) return keepValues();
    event.preventDefault();
    void done.then((isSaved) => {
      if (!isSaved || !proceeds) return;
      // A browser ignores requestSubmit until the first submit event is over.
      setTimeout(() => {
        keepValues();
        isPassing = true;
        element.requestSubmit(submitter?.form === element ? submitter : undefined);
        isPassing = false;
      });
    });
  }

  return {
    noValidate: true,
    onSubmit,
    onReset(event) {
      if (event.defaultPrevented || event.target !== event.currentTarget) return;
      event.preventDefault();
      form.api.reset();
    },
    onKeyDown(event) {
      // Safari ends the composition before the keydown of the Enter that confirms it, and marks that with 229.
      const isComposing = event.nativeEvent.isComposing || event.keyCode === 229;
      if (isComposing && event.key === 'Enter' && (event.target as Element).matches('input')) event.preventDefault();
    },
  };
}
