import * as b from 'bound-form';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { enter, errorsIn } from './forms.js';
import { edit, models } from './random-models.js';

const Line = b.model({ id: b.integer(), sku: b.string(), quantity: b.integer(b.min(1)) });
const properties = {
  title: b.string(b.size({ max: 5 })),
  price: b.number(),
  big: b.bigint(),
  at: b.jsDate(),
  password: b.string(),
  scan: b.file(),
  tags: b.list(b.string(b.size({ max: 2 }))),
  lines: b.list(b.nested(Line)),
};
const Order = b.model(properties);
const line = (id, sku) => ({ id, sku, quantity: 1 });
const initial = { title: 'Old', lines: [line(1, 'a'), line(2, 'b')] };
const throughJson = (form) => JSON.parse(JSON.stringify(b.takeSnapshot(form)));

function reopen(form, model = Order, options = { initial }) {
  const next = b.createBoundForm(model, options);
  return { next, ...b.restoreSnapshot(next, throughJson(form)) };
}

describe('a snapshot', () => {
  it('brings back values and refused text as edits over the start, without passwords and files', () => {
    const form = b.createBoundForm(Order, { initial });
    for (const [path, text] of Object.entries({
      title: 'Too long',
      price: '1,5',
      password: 'hunter2',
      'lines[1].quantity': '0',
    })) {
      enter(form, path, text);
    }
    for (const [path, value] of Object.entries({
      big: 2n ** 70n,
      at: new Date(1234),
      scan: new File([], 'a'),
      tags: ['ok', 'long'],
    })) {
      form.setValue(form.field(path), value);
    }
    expect(JSON.stringify(b.takeSnapshot(form))).not.toContain('hunter2');
    // In German, 1,5 would be a number.
    const { next, skipped } = reopen(form, Order, { initial, locale: 'de' });
    expect([skipped, next.getDraft()]).toEqual([[], { ...form.getDraft(), password: null, scan: null }]);
    expect(
      next
        .getState()
        .violations.map(({ invalidValue }) => invalidValue)
        .sort(),
    ).toEqual([0, '1,5', 'Too long', 'long']);
    expect(next.getValue()).toMatchObject({ title: 'Old', tags: null, lines: initial.lines });
    next.reset();
    expect([next.getValue(), next.getState().dirty]).toMatchObject([initial, false]);
  });

  it('finds its rows in a start that has changed, and names those that are gone', () => {
    const form = b.createBoundForm(Order, { initial: { lines: [line(1, 'a'), line(2, 'b'), line(3, 'c')] } });
    const [first, , third] = form.getValue().lines;
    form.setValue(form.fields.lines, [third, first, { sku: 'new', note: 'extra' }]);
    enter(form, 'lines[0].sku', 'C');
    enter(form, 'lines[1].quantity', '5');
    const { next, skipped } = reopen(form, Order, { initial: { lines: [line(4, 'd'), line(2, 'b'), line(1, 'A')] } });
    expect(skipped).toEqual(['lines[0]']);
    expect(next.getValue().lines).toEqual([
      { id: 1, sku: 'A', quantity: 5 },
      { id: null, sku: 'new', quantity: null, note: 'extra' },
      line(4, 'd'),
    ]);
  });

  it('adds no row twice to a domain that kept it', () => {
    const data = structuredClone(initial);
    const form = b.createBoundForm(Order, { domain: b.fromObject(data) });
    form.setValue(form.fields.lines, [line(null, 'new'), ...data.lines]);
    enter(form, 'lines[0].quantity', 'x');
    const { next } = reopen(form, Order, { initial: structuredClone({ ...data }) });
    expect([next.getValue().lines.map(({ sku }) => sku), errorsIn(next).length]).toEqual([['new', 'a', 'b'], 1]);
  });

  it('of an older model restores what still fits, and names the rest', () => {
    const form = b.createBoundForm(Order, { initial });
    for (const [path, text] of Object.entries({ title: 'New', price: '2.5', big: '7', 'lines[0].sku': 'z' }))
      enter(form, path, text);
    const { next, skipped } = reopen(form, b.model({ title: b.string(), price: b.date(), lines: b.string() }), {});
    expect([next.getChanges(), skipped]).toEqual([{ title: 'New' }, ['price', 'big', 'lines']]);
  });

  it('of version 1 opens', () => {
    const stored =
      '{"format":"bound-form-snapshot","version":1,"edits":{"fields":{"title":{"value":"New"},"big":{"encoded":"7"},' +
      '"price":{"typed":{"text":"much","locale":"en","timeZone":"UTC"}},"tags":{"rows":[{"value":"a"}]},' +
      '"lines":{"rows":[{"from":1},{"mark":{"hash":"0"},"fields":{"sku":{"value":"c"}},"whole":{}}],' +
      '"start":[{"id":1,"hash":"0"},{"id":2,"hash":"0"}]}}}}';
    const form = b.createBoundForm(Order, { initial });
    expect(b.restoreSnapshot(form, stored)).toEqual({ skipped: [] });
    expect(form.getDraft()).toMatchObject({ title: 'New', big: 7n, tags: ['a'], lines: [line(2, 'b'), { sku: 'c' }] });
    expect(form.getState().violations).toMatchObject([{ path: 'price', invalidValue: 'much' }]);
  });

  it('gives the same draft after any edits of any model', () => {
    const steps = fc.array(fc.tuple(fc.nat(200), fc.nat(200)), { maxLength: 15 });
    /** Empty values look alike on screen, so they are no edit. */
    const shown = (value) => {
      if (Array.isArray(value)) return value.length ? value.map(shown) : undefined;
      if (typeof value !== 'object' || value === null) return value ?? undefined;
      const entries = Object.entries(value).map(([key, item]) => [key, shown(item)]);
      return entries.some(([, item]) => item !== undefined) ? Object.fromEntries(entries) : undefined;
    };
    const roundTrip = fc.property(models, steps, steps, (model, before, after) => {
      const maker = b.createBoundForm(model);
      for (const step of before) edit(maker, model, step);
      const options = { initial: maker.getDraft() };
      const form = b.createBoundForm(model, options);
      for (const step of after) edit(form, model, step);
      const { next } = reopen(form, model, options);
      expect(shown(next.getDraft())).toEqual(shown(form.getDraft()));
    });
    fc.assert(roundTrip, { seed: 20261224, numRuns: Number(process.env.RUNS ?? 200) });
  });
});

describe('bad snapshot data', () => {
  const withEdits = (fields) => ({
    format: 'bound-form-snapshot',
    version: 1,
    edits: { fields: { title: { value: 'New' }, ...fields } },
  });
  const nest = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, {});

  it.each([
    [undefined, 'not what takeSnapshot gives'],
    ['{"format":"bound-form-snap', 'not JSON'],
    [{ ...withEdits({}), version: 2 }, 'it has version 2, and this release of bound-form reads version 1'],
    [withEdits({ lines: { rows: 3 } }), 'edits.fields.lines.rows is not valid'],
    [withEdits({ lines: { rows: [{ from: 0 }] } }), 'rows[0].from is not valid'],
    [withEdits({ price: { typed: { text: '1', locale: 'no such', timeZone: 'UTC' } } }), 'price.typed is not valid'],
    [withEdits({ price: { value: () => 1 } }), 'not JSON'],
    [withEdits({ price: { value: 'x'.repeat(5_000_001) } }), 'more than 5000000 characters'],
    [withEdits({ price: nest(50_000, (inner) => ({ fields: { inner } })) }), 'more than 200 levels'],
    [withEdits({ price: { value: nest(9, (inner) => Array(9).fill(inner)) } }), 'more than 500000 values'],
  ])('is refused, and leaves the form as it was: %#', (snapshot, reason) => {
    const form = b.createBoundForm(Order, { initial });
    expect(() => b.restoreSnapshot(form, snapshot)).toThrow(reason);
    expect([form.getDraft().title, form.getState().dirty]).toEqual(['Old', false]);
  });

  it('reaches no prototype', () => {
    const form = b.createBoundForm(Order, { initial });
    const edits =
      '{"fields":{"__proto__":{"fields":{"polluted":{"value":1}}},"lines":{"rows":[{"fields":{},"whole":{"__proto__":{"polluted":1}}}]}}}';
    const { skipped } = b.restoreSnapshot(form, `{"format":"bound-form-snapshot","version":1,"edits":${edits}}`);
    expect([skipped, {}.polluted, form.getValue().lines[0].polluted]).toEqual([['__proto__'], undefined, undefined]);
  });
});
