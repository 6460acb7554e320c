// Each step mounts its own form, returns its times in milliseconds, and throws if the page or the data is wrong.
import { byName, COLUMNS, fieldNames, REQUIRED, TOO_SHORT } from '../workload.js';
import { pause, perform, sample, sampleWithRenders } from './clock.js';
import { check, Stage } from './stage.js';
import { enter, errorOf, leave, type } from './user.js';

const EDITS = 12;

/** Defines a flat form once, as an application does, and returns a function that sets a stage for it. */
function flatStages(adapter, size, textAt) {
  const names = fieldNames(size);
  const Form = adapter.flatForm(names);
  const texts = names.map((_, index) => textAt(index));
  const values = () => byName(names, (_, index) => texts[index]);
  return () => new Stage(Form, values(), texts);
}

export async function mount(adapter, size) {
  const newStage = flatStages(adapter, size, () => 'ok');
  let stage;
  const times = await sample(5, () => (stage = newStage()).mounting);
  check(!stage.inputs.some(errorOf), 'a new form shows no error');
  return { times };
}

export async function keystroke(adapter, size) {
  const stage = await flatStages(adapter, size, () => 'ok')().mount();
  const middle = size >> 1;
  const input = stage.inputs[middle];
  let text = 'ok';
  await enter(input);
  const result = await sampleWithRenders(20, () => {
    text += 'x';
    return { act: () => type(input, text), outcome: () => input.value === text && !errorOf(input) };
  });
  const value = await stage.submitValid();
  check(value[`f${middle}`] === text && Object.keys(value).length === size, 'the typed text is submitted');
  return result;
}

export async function clear(adapter, size) {
  const stage = await flatStages(adapter, size, (index) => (index <= EDITS ? 'a' : 'ok'))().mount();
  const errorCount = () => stage.inputs.filter(errorOf).length;
  // Some peers check at each keystroke only after a submit has failed.
  await perform({ act: () => stage.submit(), outcome: () => errorCount() === EDITS + 1 });
  const result = await sampleWithRenders(EDITS, async (index) => {
    const input = stage.inputs[index];
    await enter(input);
    check(errorOf(input) === TOO_SHORT, 'the error shows before the keystroke');
    return { act: () => type(input, 'ab'), outcome: () => input.value === 'ab' && !errorOf(input) };
  });
  check(errorCount() === EDITS - result.times.length, 'the other errors stay');
  return result;
}

export async function blur(adapter, size) {
  const stage = await flatStages(adapter, size, () => 'ok')().mount();
  const result = await sampleWithRenders(EDITS, async (index) => {
    const input = stage.inputs[index];
    await enter(input);
    await perform({ act: () => type(input, 'a'), outcome: () => input.value === 'a' });
    check(!errorOf(input), 'no error shows before the blur');
    return { act: leave, outcome: () => errorOf(input) === TOO_SHORT };
  });
  check(stage.inputs.filter(errorOf).length === result.times.length + 1, 'only fields that were left show errors');
  return result;
}

export async function submit(adapter, size) {
  const newStage = flatStages(adapter, size, () => '');
  // To a model, as in Java, a start value of '' is there but too short.
  const isRefused = (input) => [REQUIRED, TOO_SHORT].includes(errorOf(input));
  let stage;
  const times = await sample(5, async () => {
    stage = await newStage().mount();
    return { act: () => stage.submit(), outcome: () => stage.inputs.every(isRefused) };
  });
  await pause(10);
  check(!stage.submitted, 'an invalid form is held back');
  return { times };
}

export async function remove(adapter, size) {
  const textsOf = (rows) => rows.flatMap((row) => COLUMNS.map((column) => row[column]));
  let rows = Array.from({ length: size }, (_, index) => byName(COLUMNS, (column) => `${column}${index}`));
  const stage = await new Stage(adapter.listForm(), structuredClone({ rows }), textsOf(rows)).mount();
  const result = await sampleWithRenders(5, () => {
    rows = rows.slice(1);
    const [button, texts] = [stage.host.querySelector('button'), textsOf(rows)];
    return { act: () => button.click(), outcome: () => stage.shows(texts) };
  });
  const value = await stage.submitValid();
  check(`${textsOf(value.rows)}` === `${textsOf(rows)}`, 'the remaining rows are submitted');
  return result;
}
