import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import ts from 'typescript';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { sourceAlias } from '../../source-alias.ts';

/** The plugin as the manual prints it. */
function documentedPlugin() {
  const page = readFileSync(new URL('../../docs/reference/decorators.md', import.meta.url), 'utf8');
  const [source] = /const standardDecorators[^]*?\n};/.exec(page);
  return runInNewContext(`${ts.transpile(source, { target: 'es2022' })}; standardDecorators`, { ts });
}

async function bundle(source, { plugins = [], compilerOptions = {} } = {}) {
  const root = mkdtempSync(join(tmpdir(), 'decorators-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  writeFileSync(join(root, 'main.ts'), source);
  writeFileSync(
    join(root, 'tsconfig.json'),
    JSON.stringify({ compilerOptions: { target: 'es2022', ...compilerOptions } }),
  );
  const [{ output }] = await build({
    root,
    plugins,
    configFile: false,
    logLevel: 'silent',
    define: { 'process.env.NODE_ENV': '"production"' },
    resolve: { alias: sourceAlias },
    build: { write: false, lib: { entry: 'main.ts', formats: ['iife'], name: 'app' } },
  });
  return output[0].code;
}

const app = `
  import { validate } from 'bound-form';
  import { modelOf, NotNull, Size } from 'bound-form/decorators';
  class User { @NotNull() @Size({ max: 3 }) userName = 'abcd'; }
  export const message = validate(modelOf(User), new User())[0].message;
`;

test.each([
  ['standard decorators, with the plugin of the manual', () => ({ plugins: [documentedPlugin()] })],
  ['legacy decorators', () => ({ compilerOptions: { experimentalDecorators: true } })],
])('Vite builds %s, and leaves out the unused ones', async (_, setup) => {
  const code = await bundle(app, setup());
  // A new context has no Symbol.metadata.
  expect(runInNewContext(`${code}; app.message`, { AbortController })).toBe('size must be between 0 and 3');
  expect(code).not.toMatch(/well-formed email|past date|checksum failed|@Valid needs/);
});

test('an import that is not used leaves nothing behind', async () => {
  expect(await bundle("import 'bound-form/decorators'; export const a = 1;")).not.toContain('metadata');
});
