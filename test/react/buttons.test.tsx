import { act, screen } from '@testing-library/react';
import * as b from 'bound-form';
import { FieldWarning, useField } from 'bound-form/react';
import { describe, expect, it, vi } from 'vitest';
import { bindings, errorOf, fakeServer, input, showForm } from './forms.js';

const Publish = b.group('Publish', { extends: b.Default });
const Article = b.model({
  title: b.string(b.notNull()),
  body: b.string(b.notNull({ groups: [Publish] })),
  words: b.integer(),
});
const press = (user, name) => user.click(screen.getByRole('button', { name }));

describe.each(bindings)('buttons, with %s', (_, Field) => {
  const content = ({ fields }) => (
    <>
      {['title', 'body', 'words'].map((name) => (
        <Field key={name} name={name} of={fields[name]} />
      ))}
      <button value="publish">Publish</button>
      <button formNoValidate>Draft</button>
    </>
  );

  it('tell onSubmit which was pressed', async () => {
    const { form, user, onSubmit } = showForm(Article, { initial: { title: 'a' } }, content);
    await press(user, 'Publish');
    await act(() => form.submit());
    expect(onSubmit.mock.calls.map(([, { submitter }]) => submitter && submitter.value)).toEqual(['publish', null]);
  });

  it('with formNoValidate hand over the draft, and show no error', async () => {
    const onSaveDraft = vi.fn();
    const { user, onSubmit, enter, form } = showForm(Article, { onSaveDraft }, content);
    await enter('words', '12');
    await press(user, 'Draft');
    expect(onSaveDraft.mock.calls).toMatchObject([
      [{ title: null, body: null, words: 12 }, { submitter: { formNoValidate: true } }],
    ]);
    expect([onSubmit.mock.calls, form.getState()]).toMatchObject([
      [],
      { violations: [], submitCount: 0, submitting: false },
    ]);
  });

  it("check their own groups, and one's refusal does not block the other", async () => {
    const groups = (_, { submitter }) => [submitter?.value === 'publish' ? Publish : b.Default];
    const { form, user, save, sent, type } = showForm(Article, { initial: { title: 'a' }, groups }, content);
    await press(user, 'Publish');
    expect([errorOf('body'), document.activeElement, form.getState().valid]).toEqual([
      'must not be null',
      input('body'),
      true,
    ]);
    await save();
    expect([errorOf('body'), sent().length]).toEqual(['', 1]);
    await press(user, 'Publish');
    await type('body', 'x');
    expect(errorOf('body')).toBe('');
    await press(user, 'Publish');
    expect(sent()).toHaveLength(2);
  });

  it('can be code, with groups that are stricter or laxer than the form’s', async () => {
    const { form } = showForm(Article, { initial: { title: 'a' }, groups: [Publish] }, content);
    expect(await act(() => form.submit({ groups: [b.Default] }))).toBe(true);
    expect(await act(() => form.submit())).toBe(false);
  });
});

describe.each(bindings)('a warning, with %s', (_, Field) => {
  const short = b.size({ max: 3, severity: 'warning', message: 'is long' });
  const Hooked = ({ of }) => <output>{useField(of).warning}</output>;
  const show = (title) =>
    showForm(b.model({ title }), {}, ({ fields }) => (
      <>
        <Field name="title" of={fields.title} />
        <FieldWarning of={fields.title} data-testid="warning" />
        <Hooked of={fields.title} />
      </>
    ));
  const warning = () => screen.getByTestId('warning').textContent;

  it('shows after the blur, holds nothing back, and goes on the keystroke that mends it', async () => {
    const { form, user, type, save, sent } = show(b.string(short));
    await type('title', 'long');
    expect(warning()).toBe('');
    await user.tab();
    expect([warning(), screen.getByRole('status').textContent, errorOf('title')]).toEqual(['is long', 'is long', '']);
    expect([form.getValue().title, form.getState().valid]).toEqual(['long', true]);
    expect(input('title')).toBeValid();
    expect(input('title')).toHaveAccessibleDescription('is long');
    await save();
    expect([sent(), warning()]).toEqual([[{ title: 'long' }], 'is long']);
    await user.type(input('title'), '{Backspace}');
    expect(warning()).toBe('');
  });

  it('does not make an error show early, nor mark its field required', async () => {
    const { user, enter } = show(b.string(short, b.size({ max: 4 }), b.notNull({ severity: 'warning' })));
    await enter('title', 'long');
    await user.type(input('title'), 'er');
    expect([warning(), errorOf('title')]).toEqual(['is long', '']);
    expect(input('title')).not.toBeRequired();
  });

  it('that is async keeps neither the value nor the submit waiting', async () => {
    const server = fakeServer();
    const { enter, save, sent } = show(b.string(b.check('Rare', server.checker, { async: true, severity: 'warning' })));
    await enter('title', 'a');
    await save();
    expect(sent()).toEqual([{ title: 'a' }]);
    await server.calls[0].answer(false);
    expect(warning()).toBe('is not valid');
  });
});
