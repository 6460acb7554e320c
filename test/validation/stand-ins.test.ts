import * as b from 'bound-form';
import { expect, test } from 'vitest';

const inValidation = (M, object) => b.validate(M, object).map(({ constraint }) => constraint);

async function inForm(M, object) {
  const form = b.createBoundForm(M, { domain: b.fromObject(object) });
  await form.validate();
  return form.getState().violations.map(({ constraint }) => constraint);
}

test.each([
  ['nullAs', b.int32(b.nullAs(0), b.notNull(), b.min(1)), ['Min'], ['Min']],
  ['missingAs', b.int32(b.notNull(), b.missingAs(1)), [], ['NotNull']],
  ['both', b.int32(b.min(1), b.nullAs(0), b.missingAs(20)), [], ['Min']],
  ['a composed constraint', b.int32(b.compose('Count', [b.notNull(), b.min(1)]), b.nullAs(0)), ['Min'], ['Min']],
  ['filledByServer', b.string(b.notNull(), b.filledByServer()), [], ['NotNull']],
  ["filledByServer('null')", b.string(b.notNull(), b.filledByServer('null')), ['NotNull'], []],
  ['initially alone', b.int32(b.notNull(), b.initially(1)), ['NotNull'], ['NotNull']],
])('%s decides what a missing value and null give, in a form too', async (_, p, missing, empty) => {
  const M = b.model({ p });
  for (const check of [inValidation, inForm]) {
    expect([await check(M, {}), await check(M, { p: null })]).toEqual([missing, empty]);
  }
});

test('a given value is checked itself', () => {
  const M = b.model({ p: b.int32(b.max(5), b.nullAs(9), b.filledByServer()) });
  expect([inValidation(M, { p: 0 }), inValidation(M, { p: 6 })]).toEqual([[], ['Max']]);
});

test('a new form starts with the initial value, and leaves out what the server fills in', async () => {
  const M = b.model({
    page: b.int32(b.notNull(), b.initially(1)),
    id: b.string(b.notNull(), b.emptyAs(undefined), b.filledByServer()),
  });
  const form = b.createBoundForm(M);
  expect([JSON.stringify(form.getValue()), await form.validate()]).toEqual(['{"page":1}', true]);
});
