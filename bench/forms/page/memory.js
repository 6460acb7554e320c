// `window.collectedHeap()` comes from the runner. It forces a collection, and gives the bytes of JavaScript heap.
import { createElement } from 'react';
import { byName, fieldNames } from '../workload.js';
import { pause, perform } from './clock.js';
import { check, clearStage, Stage } from './stage.js';
import { enter, leave, type } from './user.js';

const MOUNTS = 100;
const WARM_UP_MOUNTS = 20;

function mountFilled(Form, names) {
  const values = byName(names, () => 'ok');
  return new Stage(Form, values, Object.values(values)).mount();
}

async function edit(input, text) {
  await enter(input);
  await perform({ act: () => (type(input, text), leave()) });
}

/** React holds on to the target of the last event, and so to its form. It is given a bare input to hold instead. */
async function heapOfEmptyPage() {
  const [decoy] = (await new Stage(() => createElement('input'), {}, ['']).mount()).inputs;
  await edit(decoy, 'decoy');
  clearStage();
  await pause(50);
  return window.collectedHeap();
}

/** The bytes that a mounted form takes, with its model, schema or rules, and the share of those. */
export async function heap(adapter, size) {
  const empty = await heapOfEmptyPage();
  const names = fieldNames(size);
  const Form = adapter.flatForm(names);
  const defined = await window.collectedHeap();
  await mountFilled(Form, names);
  return { heap: (await window.collectedHeap()) - empty, definition: defined - empty };
}

/** Mounts a form and edits it. Whatever holds on to the form holds one of the objects that this points at. */
async function visit(Form, names) {
  const stage = await mountFilled(Form, names);
  const [input] = stage.inputs;
  await edit(input, 'edited');
  check((await stage.submitValid()).f0 === 'edited', 'the edit is submitted');
  await edit(input, 'ok');
  return [input, stage.props.values, stage.props.onValid].map((object) => new WeakRef(object));
}

const isAlive = (references) => references.some((reference) => reference.deref());

/** How many of 100 unmounted forms can still be reached, and how many bytes they leave behind. */
export async function retention(adapter, size) {
  const names = fieldNames(size);
  const Form = adapter.flatForm(names);
  for (let count = 0; count < WARM_UP_MOUNTS; count++) await visit(Form, names);
  const before = await heapOfEmptyPage();
  const visits = [];
  while (visits.length < MOUNTS) visits.push(await visit(Form, names));
  await window.collectedHeap();
  check(isAlive(visits.at(-1)), 'a form that is still mounted counts as retained');
  const after = await heapOfEmptyPage();
  return { retainedForms: visits.filter(isAlive).length, leftBytes: after - before };
}
