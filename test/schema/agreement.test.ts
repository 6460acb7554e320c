import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formOn } from './forms.js';
import { builders, descriptions, valuesOf } from './random-schemas.js';

const cases = descriptions.chain((description) => fc.tuple(fc.constant(description), valuesOf(description)));

const isContainer = (value) => typeof value === 'object' && value !== null && !(value instanceof Date);

/** The rows, entries and variants of a value, with nothing typed into them. */
function outlineOf(value) {
  if (!isContainer(value)) return undefined;
  if (Array.isArray(value)) return value.map(outlineOf);
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, key === 'tag' ? each : outlineOf(each)]));
}

/** What a German user types into each input. */
function textsOf(value, path = '') {
  if (isContainer(value)) return Object.entries(value).flatMap(([key, each]) => textsOf(each, `${path}[${key}]`));
  if (value instanceof Date) return [[path, value.toLocaleDateString('de', { timeZone: 'UTC' })]];
  return value == null ? [] : [[path, value.toLocaleString('de')]];
}

test.each(Object.entries(builders))('a form submits exactly what %s accepts, with its output', async (_, build) => {
  const verdicts = { accepted: 0, refused: 0 };
  const agrees = fc.asyncProperty(cases, fc.boolean(), async ([description, value], isTyped) => {
    const schema = build(description);
    const expected = schema['~standard'].validate(structuredClone(value));
    const { enter, errors, submit } = formOn(schema, { locale: 'de', initial: isTyped ? outlineOf(value) : value });
    if (isTyped) enter(Object.fromEntries(textsOf(value)));
    expect(await submit()).toStrictEqual(expected.issues ? undefined : expected.value);
    expect(errors().length > 0).toBe(!!expected.issues);
    expect(errors().join()).not.toMatch(/undefined|null|could not be checked/i);
    verdicts[expected.issues ? 'refused' : 'accepted']++;
  });
  await fc.assert(agrees, { seed: 20261224, numRuns: 100 });
  expect(Math.min(verdicts.accepted, verdicts.refused)).toBeGreaterThan(20);
});
