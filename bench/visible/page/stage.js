import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { REQUIRED, TOO_SHORT } from '../../forms/workload.js';
import { click, perform, settle } from './clock.js';

const opener = document.getElementById('open');
const host = document.body.appendChild(document.createElement('main'));
let root;

/** The element around each field. */
export const cells = () => [...host.querySelectorAll('.cell')];

export const inputIn = (cell) => cell.querySelector('input');

export const errorIn = (cell) => [REQUIRED, TOO_SHORT].find((message) => cell.textContent.includes(message));

export const submitButton = () => host.querySelector('[type=submit]');

/** Empties the page, and gives the action that opens a form there. Its `submitted` is what the form's handler gets. */
export async function stage(Form, values, cellCount) {
  root?.unmount();
  root = createRoot(host);
  const opening = { gesture: click(opener), outcome: () => cells().length === cellCount };
  opener.onclick = () => root.render(createElement(Form, { values, onValid: (value) => (opening.submitted = value) }));
  await settle();
  return opening;
}

/** Submits a valid form, and returns what its handler got. */
export async function submitValid(opening) {
  scrollTo(0, 0);
  await perform({ gesture: click(submitButton()), outcome: () => opening.submitted });
  return opening.submitted;
}
