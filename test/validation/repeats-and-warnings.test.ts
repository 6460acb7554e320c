import * as b from 'bound-form';
import en from 'bound-form/locales/en';
import { describe, expect, it } from 'vitest';

const count = (...constraints) => b.validate(b.model({ text: b.string(...constraints) }), { text: 'ab' }).length;

describe('a constraint that is written twice', () => {
  it('reports once, also with a default spelt out or as a part of another', () => {
    expect(count(b.size({ max: 1 }), b.size({ max: 1 }))).toBe(1);
    expect(count(b.size({ max: 1 }), b.size({ min: 0, max: 1 }))).toBe(1);
    expect(count(b.pattern(/x/), b.pattern(/x/))).toBe(1);
    expect(count(b.size({ max: 1 }), b.compose('Short', [b.size({ max: 1 })]))).toBe(1);
  });

  it('reports once when a submodel repeats it', () => {
    const Base = b.model({ text: b.string(b.notNull()) });
    expect(b.validate(b.model({ text: b.string(b.notNull()) }, { extends: Base }), {})).toHaveLength(1);
  });

  it('reports twice when anything differs', () => {
    expect(count(b.size({ max: 1 }), b.size({ max: 0 }))).toBe(2);
    expect(count(b.size({ max: 1 }), b.size({ max: 1, message: 'other' }))).toBe(2);
    expect(count(b.size({ max: 1 }), b.size({ max: 1, groups: [b.Default, b.group('A')] }))).toBe(2);
    expect(count(b.size({ max: 1, payload: 1 }), b.size({ max: 1, payload: 2 }))).toBe(2);
    expect(count(b.pattern(/x/), b.pattern(/x/i))).toBe(2);
    expect(count(...[1, 2].map(() => b.check('Own', () => false)))).toBe(2);
  });
});

describe('a warning', () => {
  const Note = b.model({
    title: b.string(b.notNull({ severity: 'warning' })),
    text: b.string(b.check('Slow', async () => false, { async: true, severity: 'warning' })),
  });

  it('fails nothing outside a form', async () => {
    const note = { title: null, text: 'a' };
    expect(b.validate(Note, note)).toEqual([]);
    expect(b.toStandardSchema(Note)['~standard'].validate(note)).toEqual({ value: note });
    expect(await b.parseFormData(Note, new URLSearchParams('text=a'))).toEqual({ value: note, violations: [] });
  });

  it('is described as one, and requires nothing', () => {
    expect(b.describeConstraints(Note, 'title')).toMatchObject([
      { severity: 'warning', required: false, attributes: {} },
    ]);
  });

  it('is not what an attribute called severity makes', () => {
    const level = b.defineConstraint({ constraint: 'Level', attributes: ['severity'], checker: () => () => false });
    expect(count(level({ severity: 'warning' }))).toBe(1);
  });
});

it('takes one bundle as the messages of every locale', () => {
  const say = (messages) =>
    b.validate(b.model({ name: b.string(b.notNull()) }), {}, { messages, locale: 'fr' })[0].message;
  expect(say(en)).toBe(say({ root: en }));
  expect(say(en)).not.toBe(say(undefined));
});
