import { act, fireEvent, screen } from '@testing-library/react';
import * as b from 'bound-form';
import { useAutoSave } from 'bound-form/react';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { catchLogs, slowServer } from '../binding/forms.js';
import { bindings, errorOf, fakeServer, input, showForm } from './forms.js';

catchLogs();
beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const Note = b.model({ title: b.string(b.notNull(), b.size({ min: 2 })), price: b.number() });
const wait = (time) => act(() => vi.advanceTimersByTimeAsync(time));
const status = () => screen.getByRole('status').textContent;

function key(name, value) {
  act(() => input(name).focus());
  fireEvent.input(input(name), { target: { value } });
}

function Status({ form }) {
  const { status, error, save } = useAutoSave(form, { delay: 100 });
  return <output onClick={save}>{error ? `${status}: ${error.message}` : status}</output>;
}

describe.each(bindings)('useAutoSave, with %s', (_, Field) => {
  function open(model = Note, options = {}) {
    const server = slowServer();
    const view = showForm(model, { initial: { title: 'Old' }, onSubmit: server.onSubmit, ...options }, (form) => (
      <>
        <Field name="title" of={form.fields.title} />
        <Field name="price" of={form.fields.price} />
        <Status form={form} />
      </>
    ));
    return { ...view, ...server, finish: () => act(async () => server.calls.at(-1).resolve()) };
  }

  it.each(['blur', 'submit'])(
    'saves after a pause, and leaves the text and the focus, with commitOn %s',
    async (commitOn) => {
      const { form, sent, finish } = open(Note, { commitOn });
      await wait(500);
      expect(status()).toBe('idle');
      key('price', '2');
      await wait(90);
      key('price', '1.');
      await wait(90);
      expect([status(), sent()]).toEqual(['pending', []]);
      await wait(10);
      expect([status(), sent(), form.getState().submitting]).toEqual(['saving', [{ title: 'Old', price: 1 }], false]);
      await finish();
      await wait(500);
      expect([status(), sent().length, input('price').value, document.activeElement]).toEqual([
        'saved',
        1,
        '1.',
        input('price'),
      ]);
      expect(form.getState()).toMatchObject({ dirty: false, submitCount: 0 });
    },
  );

  it('neither saves an invalid form nor shows its error early', async () => {
    const { sent } = open();
    key('title', 'a');
    await wait(500);
    expect([status(), sent(), errorOf('title')]).toEqual(['invalid', [], '']);
  });

  it('runs one save at a time, and saves next what was typed meanwhile', async () => {
    const { sent, finish } = open();
    key('title', 'New');
    await wait(100);
    key('title', 'Old');
    await wait(500);
    expect(sent()).toHaveLength(1);
    await finish();
    await wait(100);
    expect(sent().map(({ title }) => title)).toEqual(['New', 'Old']);
  });

  it('keeps a failed save, and tries again on request or at the next edit', async () => {
    const { calls, sent, finish } = open();
    const fail = () => act(async () => calls.at(-1).reject(new Error('offline')));
    key('title', 'New');
    await wait(100);
    await fail();
    await wait(500);
    expect([status(), sent().length, input('title').value]).toEqual(['failed: offline', 1, 'New']);
    fireEvent.click(screen.getByRole('status'));
    await fail();
    key('title', 'Newer');
    await wait(100);
    await finish();
    expect([status(), sent().map(({ title }) => title)]).toEqual(['saved', ['New', 'New', 'Newer']]);
  });

  it("does not rewrite or resend text that the server's answer has tidied", async () => {
    const { form, sent, finish } = open();
    key('title', 'New ');
    await wait(100);
    act(() => form.reset({ title: 'New' }, { keepEdits: true }));
    await finish();
    await wait(500);
    expect([input('title').value, sent().length, status()]).toEqual(['New ', 1, 'saved']);
  });

  it('lets a submit that comes meanwhile run next', async () => {
    const { form, calls, finish } = open();
    key('title', 'New');
    await wait(100);
    fireEvent.click(screen.getByText('Save'));
    expect([calls.length, form.getState().submitting]).toEqual([1, true]);
    await finish();
    expect(calls.map(({ submitter }) => submitter?.textContent)).toEqual([undefined, 'Save']);
  });

  it('waits for an async check, and shows its refusal only after the blur', async () => {
    const server = fakeServer();
    const { sent } = open(
      b.model({ title: b.string(b.check('Free', server.checker, { async: true })), price: b.number() }),
    );
    key('title', 'Taken');
    await wait(100);
    await server.calls[0].answer(false);
    expect([sent(), errorOf('title'), status()]).toEqual([[], '', 'invalid']);
    key('title', 'Free');
    await wait(100);
    await server.calls[1].answer(true);
    expect(sent()).toMatchObject([{ title: 'Free' }]);
  });

  it('stops at an unmount', async () => {
    const { sent, unmount } = open();
    key('title', 'New');
    unmount();
    await wait(500);
    expect(sent()).toEqual([]);
  });
});
