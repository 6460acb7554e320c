import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { pause, perform } from './clock.js';
import { dropFocus } from './user.js';

export function check(isTrue, claim) {
  if (!isTrue) throw new Error(`It is not true that ${claim}.`);
}

let current;

/** Unmounts the form that is on the page, if any. */
export function clearStage() {
  dropFocus();
  current?.root.unmount();
  current?.host.remove();
  current = undefined;
}

/** One form, in a hidden element so that there is no layout or paint. `texts` are what its inputs must show. */
export class Stage {
  inputs = [];
  submitted;

  constructor(Form, values, texts) {
    clearStage();
    this.host = document.body.appendChild(Object.assign(document.createElement('div'), { hidden: true }));
    this.root = createRoot(this.host);
    current = { root: this.root, host: this.host };
    this.props = { values, onValid: (value) => void (this.submitted = value) };
    this.mounting = {
      act: () => flushSync(() => this.root.render(createElement(Form, this.props))),
      outcome: () => this.shows(texts),
    };
  }

  async mount() {
    await perform(this.mounting);
    await pause(10);
    return this;
  }

  shows(texts) {
    this.inputs = [...this.host.querySelectorAll('input:not([type=hidden])')];
    return this.inputs.length === texts.length && this.inputs.every((input, index) => input.value === texts[index]);
  }

  /** An event alone: `requestSubmit` would add the browser's own work to every contender. */
  submit() {
    this.host.querySelector('form').dispatchEvent(new SubmitEvent('submit', { bubbles: true, cancelable: true }));
  }

  /** Submits a valid form, and returns what its handler got. */
  async submitValid() {
    await perform({ act: () => this.submit(), outcome: () => this.submitted });
    return this.submitted;
  }
}
