import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { list, map, model, nested, property, size, string } from 'bound-form';
import { Inspector } from 'bound-form/inspector';
import { Input, useBoundForm, useField } from 'bound-form/react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { panelHtml, rulesOf, valuesOf } from './panel.js';

const MASKED = ['••••••', '••••••', '••••••'];
const Door = model({ word: string(size({ max: 6, message: '${validatedValue} is too long' })) });

function Form({ of = Door, initial = { word: 'sesame' }, input, mask, panelKey }) {
  const form = useBoundForm(of, { initial });
  return (
    <>
      {input?.(form)}
      <Inspector key={panelKey} form={form} mask={mask} />
    </>
  );
}

const word = (props) => (form) => <Input of={form.fields.word} aria-label="Word" {...props} />;
const password = word({ type: 'password' });

test('masks the values of a password input, also where its message quotes it', async () => {
  render(<Form input={password} />);
  expect(valuesOf('word')).toEqual(MASKED);
  await userEvent.type(screen.getByLabelText('Word'), '42{Tab}');
  expect(rulesOf('word')).toEqual(['Size(min: 0, max: 6) · broken']);
  expect(panelHtml()).not.toContain('sesame');
});

test('shows that a password is empty', () => {
  render(<Form input={password} initial={{}} />);
  expect(valuesOf('word')).toEqual(['""', 'null', 'null']);
});

test.each([
  ['is switched to text', { input: word({ type: 'text' }) }],
  ['has unmounted', {}],
  ['has unmounted, in a new panel', { panelKey: 'new' }],
])('keeps the mask once the input %s', async (_, props) => {
  const { rerender } = render(<Form input={password} />);
  await act(async () => rerender(<Form {...props} />));
  expect(valuesOf('word')).toEqual(MASKED);
});

test('notices a password input that comes with no change to the form', async () => {
  let form;
  render(<Form input={(given) => void (form = given)} />);
  expect(valuesOf('word')[2]).toBe('"sesame"');
  await act(async () => void render(password(form)));
  expect(valuesOf('word')).toEqual(MASKED);
});

function KitInput({ of }) {
  const { ref, ...props } = useField(of).inputProps;
  return (
    <div ref={ref}>
      <input {...props} type="password" />
    </div>
  );
}

test.each([
  ['a wrapper around a password input', (form) => <KitInput of={form.fields.word} />],
  ['a text input that autocompletes a password', word({ autoComplete: 'new-password' })],
])('masks %s', (_, input) => {
  render(<Form input={input} />);
  expect(valuesOf('word')).toEqual(MASKED);
});

test('masks a password in all rows, and leaves it out of the objects that hold it', () => {
  const initial = { doors: [{ word: 'sesame' }, { word: 'sesam2' }] };
  const input = (form) => <Input of={form.field('doors[0].word')} type="password" />;
  render(<Form of={model({ doors: list(nested(Door)) })} initial={initial} input={input} />);
  expect(valuesOf('doors[1].word')).toEqual(MASKED);
  expect(panelHtml()).not.toContain('sesam');
});

test.each(['password', 'newPassword2', 'user_pwd', 'PASSWD', 'cardPIN', 'apiKey', 'API_KEY', 'accessToken'])(
  'masks %s by its name',
  (name) => {
    render(<Form of={model({ [name]: string() })} initial={{ [name]: 'sesame' }} />);
    expect(valuesOf(name)).toEqual(MASKED);
  },
);

test.each(['shipping', 'secretary', 'passport', 'passengers'])('does not mask %s', (name) => {
  render(<Form of={model({ [name]: string() })} initial={{ [name]: 'plain' }} />);
  expect(valuesOf(name)[2]).toBe('"plain"');
});

test('masks by name inside a value, in the text made of that value, and below a secret', () => {
  const json = property({ parse: (text) => ({ ok: true, value: JSON.parse(text) }), format: JSON.stringify });
  const initial = {
    login: { user: 'anna', more: new Map([['pin', 'sesame']]), password: 'sesame' },
    secrets: { a: 'sesame' },
  };
  render(<Form of={model({ login: json, secrets: map(string(), string()) })} initial={initial} />);
  expect(valuesOf('login')[2]).toBe('{ user: "anna", more: Map { pin: •••••• }, password: •••••• }');
  expect(panelHtml()).not.toContain('sesame');
});

test('masks the paths that it is given, and no path that only starts alike', () => {
  const Bank = model({ accounts: list(nested(model({ iban: string(), ibanNote: string() }))) });
  render(<Form of={Bank} initial={{ accounts: [{ iban: 'DE02', ibanNote: 'old' }] }} mask={['accounts[].iban']} />);
  expect(valuesOf('accounts[0].iban')).toEqual(MASKED);
  expect(valuesOf('accounts[0].ibanNote')[2]).toBe('"old"');
});

test("puts no value in a server's HTML", () => {
  const html = renderToString(<Form />);
  expect(html).toContain('Inspector');
  expect(html).not.toContain('sesame');
});
