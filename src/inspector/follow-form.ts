import { controllerOf } from '../binding/controller/index.js';
import type { Field } from '../binding/index.js';
import { placesOf, type Place } from './read-form.js';
import { noteSecrets } from './secrets.js';

const INPUTS = 'input,select,textarea';

const concernsInput = ({ type, addedNodes }: MutationRecord): boolean =>
  type === 'attributes' ||
  [...addedNodes].some((added) => added instanceof Element && (added.matches(INPUTS) || added.querySelector(INPUTS)));

/** Hands over a form's fields now, and once after each run of changes, until the returned function is called. */
export function followForm(fields: Field<unknown>, take: (places: Place[]) => void): () => void {
  let isDue = true;
  let isStopped = false;
  const look = (): void => {
    isDue = false;
    if (isStopped) return;
    const places = placesOf(fields);
    noteSecrets(fields, places);
    take(places);
  };
  const schedule = (): void => {
    if (!isDue) queueMicrotask(look);
    isDue = true;
  };
  const stopWatching = controllerOf(fields).form.observe(schedule);
  // A password input can come, and be switched to text, without any change to the form.
  const observer = new MutationObserver((records) => records.some(concernsInput) && schedule());
  observer.observe(document, { childList: true, subtree: true, attributeFilter: ['type', 'autocomplete'] });
  look();
  return () => {
    isStopped = true;
    stopWatching();
    observer.disconnect();
  };
}
