import assert from 'node:assert/strict';
import { createBoundForm, fromObject, fromStore } from 'bound-form';
import { createStore } from 'zustand/vanilla';
import { chosen } from './contenders.mjs';
import { modelOf } from './forms/bound-model.js';
import { byName, fieldNames, TOO_SHORT } from './forms/workload.js';
import { interleave, median } from './rounds.mjs';

const EDITS = 2000;
const SAMPLING_MS = 250;
/** The same at every size, so that each works on as much memory. */
const FIELDS_EDITED = 25;

function boundForm(names, options, readDomain) {
  const form = createBoundForm(modelOf(names), options);
  // Whatever draws a form follows its state.
  form.subscribe(() => {});
  return {
    fieldOf: (name) => form.fields[name],
    keystroke: form.setText,
    blur: form.blur,
    read: readDomain ?? form.getValue,
    finish(draft) {
      assert.deepEqual({ ...form.getDraft() }, draft);
      form.setText(form.fields.f0, 'a');
      form.blur(form.fields.f0);
      assert.deepEqual(
        form.getState().violations.map(({ message }) => message),
        [TOO_SHORT],
      );
      form.dispose();
    },
  };
}

const CONTENDERS = {
  floor(_names, values) {
    const store = createStore(() => values);
    return { fieldOf: (name) => name, blur: (name, text) => store.setState({ [name]: text }), read: store.getState };
  },
  'bound-form': (names, values) => boundForm(names, { initial: values }),
  'bound-form-object': (names, values) => boundForm(names, { domain: fromObject(values) }, () => values),
  'bound-form-store'(names, values) {
    const store = createStore(() => values);
    return boundForm(names, { domain: fromStore(store) }, store.getState);
  },
};

/** The median microseconds of an action on one field after another. `prepare` is untimed, and returns the action. */
function sample(names, prepare) {
  const times = [];
  const deadline = performance.now() + SAMPLING_MS;
  for (let count = 0; count < EDITS && (count < 10 || performance.now() < deadline); count++) {
    const act = prepare(names[count % names.length], `text ${count}`);
    const start = performance.now();
    act();
    times.push((performance.now() - start) * 1000);
  }
  return median(times);
}

/** Times blurs that assign a new valid text, and then keystrokes. Mixed, a slow blur would cool the other's caches. */
function edit({ contender, size }) {
  const names = fieldNames(size);
  const expected = byName(names, () => 'ok');
  const form = CONTENDERS[contender](names, { ...expected });
  const spread = Array.from({ length: FIELDS_EDITED }, (_, index) => names[Math.floor((index * size) / FIELDS_EDITED)]);
  const blur = sample(spread, (name, text) => {
    const field = form.fieldOf(name);
    form.keystroke?.(field, text);
    expected[name] = text;
    return () => form.blur(field, text);
  });
  assert.deepEqual({ ...form.read() }, expected, `${contender} assigns each text`);
  if (!form.keystroke) return { blur };

  const keystroke = sample(spread, (name, text) => {
    const [field, longer] = [form.fieldOf(name), (expected[name] = `${text}x`)];
    return () => form.keystroke(field, longer);
  });
  form.finish(expected);
  return { keystroke, blur };
}

/** A keystroke and a blur through `createBoundForm`, for each kind of domain. */
export async function measureHeadless(options) {
  const { sizes = [1000, 10_000], rounds = 5 } = options;
  const contenders = chosen(options, Object.keys(CONTENDERS));
  for (const contender of contenders) for (let count = 0; count < 3; count++) edit({ contender, size: 100 });
  return interleave(
    contenders.flatMap((contender) => sizes.map((size) => ({ contender, size, rounds }))),
    edit,
  );
}
