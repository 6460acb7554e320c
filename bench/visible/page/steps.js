// Each step opens its own form, returns its times in milliseconds, and throws if the page or the data is wrong.
import { check } from '../../forms/page/stage.js';
import { TOO_SHORT } from '../../forms/workload.js';
import { COLUMNS, fieldsOf, pick } from '../workload.js';
import { click, key, perform, sample, settle } from './clock.js';
import { cells, errorIn, inputIn, stage, submitButton, submitValid } from './stage.js';

/** Defines the flat form once, as an application does, and returns a function that stages it. */
function flatStages(adapter, size, start) {
  const fields = fieldsOf(size);
  const Form = adapter.flatForm(fields);
  return () => stage(Form, pick(fields, start), size);
}

async function open(staged) {
  const opening = await staged;
  await perform(opening);
  return opening;
}

/** Puts the caret at the end of a field's text. */
async function enter(cell) {
  const input = inputIn(cell);
  input.focus();
  input.setSelectionRange(input.value.length, input.value.length);
  await settle();
  return input;
}

export async function mount(adapter, size) {
  const result = await sample(3, flatStages(adapter, size, 'valid'));
  check(inputIn(cells()[0]).value === 'ok' && !cells().some(errorIn), 'a new form shows its values and no error');
  return result;
}

export async function keystroke(adapter, size) {
  const opening = await open(flatStages(adapter, size, 'valid')());
  const input = await enter(cells()[10]);
  let text = input.value;
  const result = await sample(15, () => {
    text += 'x';
    return { gesture: key('x'), outcome: () => input.value === text };
  });
  const value = await submitValid(opening);
  check(value.f10 === text && Object.keys(value).length === size, 'the typed text is submitted');
  return result;
}

export async function blur(adapter, size) {
  await open(flatStages(adapter, size, 'valid')());
  // Tab leads from each of these to another text field, which is on the screen too.
  const left = [0, 2, 4, 10, 12, 14, 20, 22].map((index) => cells()[index]);
  const result = await sample(left.length - 1, async (index) => {
    const input = await enter(left[index]);
    await perform({ gesture: key('Backspace'), outcome: () => input.value === 'o' });
    check(!errorIn(left[index]), 'no error shows before the blur');
    return { gesture: key('Tab'), outcome: () => errorIn(left[index]) === TOO_SHORT };
  });
  check(cells().filter(errorIn).length === result.times.length + 1, 'only fields that were left show errors');
  return result;
}

export async function submit(adapter, size) {
  const newStage = flatStages(adapter, size, 'empty');
  let opening;
  const result = await sample(3, async () => {
    opening = await open(newStage());
    return { gesture: click(submitButton()), outcome: () => cells().every(errorIn) };
  });
  check(!opening.submitted, 'an invalid form is held back');
  return result;
}

export async function remove(adapter, size) {
  const articles = Array.from({ length: size }, (_, index) => `a${index}`);
  const rows = articles.map((article) => ({ ...pick(COLUMNS, 'valid'), article }));
  const opening = await open(stage(adapter.tableForm(), { rows }, size * COLUMNS.length));
  const shown = () => [...document.querySelectorAll('td:first-child input')].map(({ value }) => value);
  const result = await sample(5, () => {
    articles.shift();
    return { gesture: click(document.querySelector('td button')), outcome: () => `${shown()}` === `${articles}` };
  });
  const value = await submitValid(opening);
  check(`${value.rows.map(({ article }) => article)}` === `${articles}`, 'the remaining rows are submitted');
  return result;
}
