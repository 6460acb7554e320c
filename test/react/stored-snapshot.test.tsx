import { screen } from '@testing-library/react';
import * as b from 'bound-form';
import { useStoredSnapshot } from 'bound-form/react';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { catchLogs } from '../binding/forms.js';
import { bindings, errorOf, input, showForm } from './forms.js';

const logs = catchLogs();
afterEach(() => sessionStorage.clear());

const Account = b.model({
  name: b.string(),
  age: b.integer(),
  phrase: b.string(),
  tags: b.list(b.nested(b.model({ id: b.integer(), text: b.string() }))),
});
const kept = () => JSON.parse(screen.getByRole('status').textContent);

function Keeper({ form, storage }) {
  const { restored, skipped, error } = useStoredSnapshot(form, { key: 'account', storage });
  return <output>{JSON.stringify({ restored, skipped, error: error?.message })}</output>;
}

describe.each(bindings)('useStoredSnapshot, with %s', (_, Field) => {
  const open = (options = {}, storage = undefined) =>
    showForm(Account, options, (form, { reveal }) => (
      <>
        <Field name="name" of={form.fields.name} />
        <Field name="age" of={form.fields.age} />
        <Field name="phrase" of={form.fields.phrase} type={reveal ? 'text' : 'password'} />
        <Keeper form={form} storage={storage} />
      </>
    ));

  it('brings back text after a reload, but no password, and is cleared by a save', async () => {
    const before = open();
    before.update({ reveal: true });
    await before.enter('phrase', 'hunter2');
    await before.enter('age', 'old');
    await before.type('name', 'An');
    before.unmount();
    expect(sessionStorage.getItem('account')).not.toContain('hunter2');
    const { enter, save, form } = open();
    expect(['name', 'age', 'phrase'].map((name) => input(name).value)).toEqual(['An', 'old', '']);
    expect([errorOf('age') !== '', form.getState().dirty, kept().restored]).toEqual([true, true, true]);
    await enter('age', '30');
    await save();
    expect([sessionStorage.getItem('account'), kept().restored]).toEqual([null, false]);
  });

  it('waits for values, so that it finds its rows', async () => {
    const values = { tags: [{ id: 1, text: 'a' }] };
    const before = open({ values });
    before.form.setValue(before.form.field('tags[0].text'), 'b');
    await vi.waitUntil(() => sessionStorage.getItem('account'));
    before.unmount();
    const { form, update } = open({ values: undefined });
    update({ values });
    await screen.findByText(/"restored":true/);
    expect([form.getValue().tags, kept().skipped]).toEqual([[{ id: 1, text: 'b' }], []]);
  });

  it.each(['getItem', 'setItem'])('goes on, and says why, when %s throws', async (method) => {
    const storage = { getItem: () => null, setItem() {}, removeItem() {} };
    const fail = () => {
      throw new Error('denied');
    };
    const { type, save, sent } = open(
      {},
      method === 'getItem' ? { getItem: fail, setItem: fail, removeItem: fail } : { ...storage, setItem: fail },
    );
    await type('name', 'Ann');
    expect([kept().error, logs().length]).toEqual(['denied', 1]);
    await save();
    expect(sent()).toMatchObject([{ name: 'Ann' }]);
  });

  it('leaves what it cannot read until there is an edit to keep', async () => {
    sessionStorage.setItem('account', '{"format":"bound-form-snapshot","version":9}');
    const { user, type } = open();
    await user.tab();
    await user.tab();
    expect([kept().error, sessionStorage.getItem('account')]).toEqual([
      expect.stringContaining('version 9'),
      expect.stringContaining('"version":9'),
    ]);
    await type('name', 'A');
    expect([kept().error, sessionStorage.getItem('account')]).toEqual([
      undefined,
      expect.stringContaining('"version":1'),
    ]);
  });
});
