import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { codeBlocksOf } from './markdown.js';

// Inside the project, so that imports resolve, and under a name that git and the linters pass over.
const folder = resolve('test/docs/dist');
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** Writes the named blocks of a page as a reader would, and returns a function that imports one. */
function follow(page) {
  mkdirSync(folder, { recursive: true });
  // Under its own name, a test that is left behind would run twice.
  const pathOf = (name) => `${folder}/${name.replace('.test.', '.example.')}`;
  for (const { code } of codeBlocksOf(readFileSync(page, 'utf8'))) {
    const name = /^\/\/ (\S+)/.exec(code)?.[1];
    if (name) writeFileSync(pathOf(name), code);
  }
  return (name) => import(/* @vite-ignore */ pathOf(name));
}

test("the tutorial's form does what the page says", async () => {
  const { default: App } = await follow('docs/tutorial.md')('App.tsx');
  render(<App />);
  const [handle, age] = [screen.getByLabelText('Handle'), screen.getByLabelText('Age')];
  const eventually = (check) => waitFor(check, { timeout: 10_000 });
  const enter = async (input, text) => {
    await userEvent.clear(input);
    await userEvent.type(input, text);
    await userEvent.tab();
  };
  await eventually(() => expect(handle).toHaveValue('ann'));

  await enter(age, '3o');
  expect(age).toHaveAccessibleDescription('Enter a whole number, such as 1234');
  await enter(age, '30');
  await enter(handle, 'ann b');
  expect(handle).toHaveAccessibleDescription('Leave out the spaces');

  await enter(handle, 'admin');
  await userEvent.click(screen.getByRole('button'));
  await eventually(() => expect(handle).toHaveAccessibleDescription('That handle is taken'));
  expect(screen.getByRole('status')).toHaveTextContent('Unsaved changes');

  await enter(handle, 'annb');
  await userEvent.click(screen.getByRole('button'));
  await eventually(() => expect(screen.getByRole('status')).toHaveTextContent('Up to date'));
});

describe('the tests in the guide to testing', async () => {
  const load = follow('docs/guides/testing.md');
  await load('sign-up.test.tsx');
  await load('user.test.ts');
});
