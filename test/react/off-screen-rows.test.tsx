import { screen, waitFor } from '@testing-library/react';
import * as b from 'bound-form';
import { useFieldArray, useOffScreenRows } from 'bound-form/react';
import { useState } from 'react';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { bindings, input, showForm, summary } from './forms.js';

const Line = b.model(
  { sku: b.string(b.notBlank()), count: b.integer(b.min(1)) },
  { constraints: [b.check('Known', ({ sku }) => sku !== 'unknown')] },
);
const Stock = b.model({ title: b.string(b.notBlank()), lines: b.list(b.nested(Line)), note: b.string(b.notBlank()) });

const linesWith = (faults) => Array.from({ length: 50 }, (_, index) => ({ sku: 's', count: 1, ...faults[index] }));

describe.each(bindings)('a paged list of %s', (_, Field) => {
  /** Ten rows a page. The page turns a little later, as a virtual list scrolls. */
  function Pages({ of, first, onShow }) {
    const { rows } = useFieldArray(of);
    const [page, setPage] = useState(first);
    useOffScreenRows(of, (index) => {
      onShow(index);
      setTimeout(() => setPage(Math.floor(index / 10)), 5);
    });
    return rows.slice(page * 10, page * 10 + 10).map(({ key, field }, index) => (
      <div key={key}>
        <Field of={field.sku} name={`sku ${page * 10 + index}`} />
        <Field of={field.count} name={`count ${page * 10 + index}`} />
      </div>
    ));
  }

  function open(faults, { page = 0, withSummary = false, ...values } = {}) {
    const onShow = vi.fn();
    const initial = { title: 't', lines: linesWith(faults), note: 'n', ...values };
    const content = ({ fields }) => (
      <>
        <Field of={fields.title} name="title" />
        <Pages of={fields.lines} first={page} onShow={onShow} />
        <Field of={fields.note} name="note" />
      </>
    );
    return { ...showForm(Stock, { initial }, content, { withSummary }), onShow };
  }

  const focusOn = (name) => waitFor(() => expect(input(name)).toHaveFocus());

  it('refuses a submit for a row that is not on the page, and takes the user there', async () => {
    const { save, sent, onShow } = open({ 34: { count: 0 }, 41: { sku: '' } });
    await save();
    await focusOn('count 34');
    expect(input('count 34')).toBeInvalid();
    expect([sent(), onShow.mock.calls]).toEqual([[], [[34]]]);
  });

  it('goes to an earlier row before an error that is on the page', async () => {
    await open({ 3: { sku: '' }, 22: { sku: '' } }, { page: 2, note: '' }).save();
    await focusOn('sku 3');
  });

  it('goes to a row before a field below the list', async () => {
    await open({ 49: { sku: '' } }, { note: '' }).save();
    await focusOn('sku 49');
  });

  it('leaves the list alone for an error above it', async () => {
    const { save, onShow } = open({ 34: { count: 0 } }, { title: '' });
    await save();
    expect(input('title')).toHaveFocus();
    expect(onShow).not.toHaveBeenCalled();
  });

  it('counts the rows as they stand now', async () => {
    const { form, save, onShow } = open({ 12: { sku: '' }, 45: { count: 0 } });
    const { lines } = form.getValue();
    form.setValue(form.fields.lines, [lines[45], ...lines.filter((_, index) => index !== 45)].reverse());
    await save();
    await focusOn('sku 36');
    expect(onShow.mock.calls).toEqual([[36]]);
  });

  it("focuses a row's first input for an error on the whole row", async () => {
    await open({ 27: { sku: 'unknown' } }).save();
    await focusOn('sku 27');
  });

  it('links each error in the summary to its row', async () => {
    const { save, user } = open({ 4: { sku: '' }, 34: { count: 0 } }, { page: 3, withSummary: true });
    await save();
    expect(summary()).toEqual(['lines[4].sku: must not be blank', 'count 34: must be greater than or equal to 1']);
    const [first, second] = screen.getAllByRole('link');
    await user.click(first);
    await focusOn('sku 4');
    await user.click(second);
    await focusOn('count 34');
  });

  it('keeps refused text in a row that leaves the page', async () => {
    const { enter, save, user, sent } = open({ 34: { count: 0 } }, { withSummary: true });
    await enter('count 2', '2x');
    await save();
    await user.click(screen.getAllByRole('link')[1]);
    await focusOn('count 34');
    await enter('count 34', '5');
    await user.click(screen.getByRole('link'));
    await focusOn('count 2');
    expect([input('count 2').value, sent()]).toEqual(['2x', []]);
  });
});

it('names the mistake of a field that is no list', () => {
  const spy = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  const Wrong = ({ of }) => useOffScreenRows(of, () => {});
  expect(() => showForm(Stock, {}, ({ fields }) => <Wrong of={fields.title} />)).toThrow(
    'useOffScreenRows needs a list or a set, but "title" is a string.',
  );
});
