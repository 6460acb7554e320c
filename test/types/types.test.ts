import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compile, errorsIn, root } from './compiler.js';

const folder = `${root}test/types/cases/`;
const names = readdirSync(folder).filter((name) => name !== 'same.ts');
const sources = Object.fromEntries(names.map((name) => [folder + name, readFileSync(folder + name, 'utf8')]));
const program = compile(sources);

/** The comment "error at `code`: text" says that the next line fails at that code, with that text in its message. */
function announced(source) {
  return source.split('\n').flatMap((text, index) => {
    const [, at, message = ''] = /\/\/ error at `(.+?)`(?:: (.+))?$/.exec(text.trimEnd()) ?? [];
    return at ? [{ line: index + 2, at, message: expect.stringContaining(message) }] : [];
  });
}

test.each(names)('%s has the errors that it announces, and no other', (name) => {
  const errors = errorsIn(program, folder + name).sort((a, b) => a.line - b.line);
  expect(errors).toEqual(announced(sources[folder + name]));
});
