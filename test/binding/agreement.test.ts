import * as b from 'bound-form';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { createStore } from 'zustand/vanilla';
import { A, B, edit, models } from './random-models.js';

const numRuns = Number(process.env.RUNS ?? 150);
const edits = fc.array(fc.tuple(fc.nat(200), fc.nat(200)), { minLength: 4, maxLength: 25 });
const groupLists = fc.constantFrom(undefined, [A], [b.Default, B], [b.group('AB', { extends: [A, B, b.Default] })]);
const domains = {
  initial: () => ({}),
  fromObject: () => ({ domain: b.fromObject({}) }),
  fromStore: () => ({ domain: b.fromStore(createStore(() => ({}))) }),
};

const lines = (violations) =>
  violations.map(({ path, constraint, message }) => `${path} ${constraint}: ${message}`).sort();
const answered = () => new Promise((resolve) => setImmediate(resolve));

async function shownBy(form) {
  await form.submit();
  await answered();
  return form.getState().violations;
}

/** By design, a form asks no async check about a value that its other rules refuse. */
function withoutUnasked(violations) {
  const isRefused = ({ path, invalidValue }) =>
    violations.some(
      (other) =>
        other.path === path &&
        (other.invalidValue === invalidValue || path.endsWith(']')) &&
        !['Remote', 'Differ'].includes(other.constraint),
    );
  return violations.filter((each) => each.constraint !== 'Remote' || !isRefused(each));
}

describe("a form's violations are those of validateAsync on its draft", () => {
  it.each(Object.keys(domains))('after random edits of a random model, with %s', async (domain) => {
    let refused = 0;
    const moments = fc.constantFrom('blur', 'change', 'submit');
    const agree = fc.asyncProperty(models, edits, groupLists, moments, async (model, steps, groups, commitOn) => {
      const form = b.createBoundForm(model, { ...domains[domain](), groups, commitOn });
      for (const [index, step] of steps.entries()) {
        edit(form, model, step);
        if (index % 4 < 3 && index < steps.length - 1) continue;
        const shown = await shownBy(form);
        const expected = await b.validateAsync(model, form.getDraft(), { groups });
        expect(lines(shown)).toEqual(lines(withoutUnasked(expected)));
        expect(form.getState().valid).toBe(expected.length === 0);
        if (expected.length) refused++;
      }
    });
    await fc.assert(agree, { seed: 20261224, numRuns });
    expect(refused).toBeGreaterThan(numRuns / 2);
  });

  it('for data of the wrong type, which keeps the rules around it from running', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const Stock = b.model(
      { counts: b.list(b.integer(), b.size({ max: 0 })), byYear: b.map(b.integer(), b.string()) },
      { constraints: [b.check('Never', () => false)] },
    );
    const initial = { counts: ['1'], byYear: { soon: 'x' } };
    const expected = ['byYear[soon] typeMismatch: has the wrong type', 'counts[0] typeMismatch: has the wrong type'];
    expect(lines(await shownBy(b.createBoundForm(Stock, { initial })))).toEqual(expected);
    expect(lines(b.validate(Stock, initial))).toEqual(expected);
  });
});

describe('by design, a form differs', () => {
  it('in that a sequence orders the rules of each field on their own, as validateProperty does', async () => {
    const text = () => b.string(b.size({ min: 2 }), b.pattern(/a*/, { groups: [A] }), b.notNull({ groups: [B] }));
    const Pair = b.model({ p: text(), q: text() });
    const values = fc.constantFrom(null, 'a', 'b', 'aa', 'bb');
    const orders = fc.shuffledSubarray([b.Default, A, B], { minLength: 2 });
    const agree = fc.asyncProperty(values, values, orders, async (p, q, order) => {
      const settings = { groups: [b.groupSequence('Ordered', order)] };
      const expected = ['p', 'q'].flatMap((path) => b.validateProperty(Pair, { p, q }, path, settings));
      expect(lines(await shownBy(b.createBoundForm(Pair, { initial: { p, q }, ...settings })))).toEqual(
        lines(expected),
      );
    });
    await fc.assert(agree, { seed: 20261224 });
  });

  it('in that a required object which is missing has the errors of an empty one', async () => {
    const Letter = b.model({ to: b.nested(b.model({ city: b.string(b.notNull()) }), b.notNull()) });
    expect(lines(await shownBy(b.createBoundForm(Letter)))).toEqual(lines(b.validate(Letter, { to: {} })));
  });

  it('in that text which does not parse has that one error, whatever the draft holds', async () => {
    const Person = b.model({ age: b.integer(b.notNull()) });
    const form = b.createBoundForm(Person);
    form.setText(form.fields.age, 'old');
    expect((await shownBy(form)).map(({ constraint }) => constraint)).toEqual(['typeMismatch']);
    expect(b.validate(Person, form.getDraft()).map(({ constraint }) => constraint)).toEqual(['NotNull']);
  });
});
