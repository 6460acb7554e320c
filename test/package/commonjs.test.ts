import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { entryPoints } from '../../entry-points.js';
import { runIn } from './user-shell.js';

const app = mkdtempSync(join(tmpdir(), 'bound-form-commonjs-'));
const run = (...args) => runIn(app, ...args);
const npx = (...args) => run('npx', '--no', '--', ...args);
const names = entryPoints.map(({ name }) => name);

beforeAll(async () => {
  cpSync(new URL('commonjs', import.meta.url), app, { recursive: true });
  await run('npm', 'install', '--prefer-offline', '--no-audit', '--ignore-scripts', inject('tarball'));
}, 600_000);

afterAll(() => rmSync(app, { recursive: true }));

test('Jest uses it with no configuration, in Node and in jsdom', async () => {
  const { stdout } = await npx('jest', '--json', '--runInBand');
  expect(JSON.parse(stdout)).toMatchObject({ numPassedTestSuites: 2, numPendingTests: 0, success: true });
});

test.each([
  ['node10', 'commonjs', []],
  ['node16', 'node16', ['types/es-module.mts']],
])('the oldest supported TypeScript compiles a program on %s, which then runs', async (resolution, module, more) => {
  const everyEntry = names.map((name, index) => `export * as entry${index} from '${name}';`);
  writeFileSync(join(app, 'types/every-entry.ts'), everyEntry.join('\n'));
  const options = `--strict --declaration --target es2022 --jsx react-jsx --types react --outDir ${resolution}`;
  const files = ['types/form.tsx', 'types/every-entry.ts', ...more];
  await npx('tsc', '--module', module, '--moduleResolution', resolution, ...options.split(' '), ...files);

  const script = `const { SignUp, messages } = require('./${resolution}/models.js');
    require('bound-form').validate(SignUp, { name: 'Ann', age: 17 }, { locale: 'de', messages })[0].message`;
  expect((await run('node', '-p', script)).stdout).toBe('Geben Sie mindestens 18 ein\n');
});

test('every entry point has the same exports in both formats', async () => {
  const exportsWith = async (load) => {
    const script = `Promise.all(${JSON.stringify(names)}.map(${load}))
      .then((all) => console.log(JSON.stringify(all.map((each) => Object.keys(each).sort()))))`;
    return JSON.parse((await run('node', '--no-experimental-require-module', '-e', script)).stdout);
  };
  expect(await exportsWith('(name) => require(name)')).toEqual(await exportsWith('(name) => import(name)'));
});

test("the code is strict, and the React entry is marked 'use client' and the core is not", async () => {
  const codeOf = async (name) =>
    readFileSync((await run('node', '-p', `require.resolve('${name}')`)).stdout.trim(), 'utf8');
  expect(await codeOf('bound-form/react')).toMatch(/^("use strict";\s*)?"use client"/);
  expect(await codeOf('bound-form')).toMatch(/^"use strict"/);
  expect(await codeOf('bound-form')).not.toContain('use client');
});

test('the two formats work together in one process', async () => {
  expect((await run('node', '--test-reporter=tap', 'both-formats.mjs')).stdout).toMatch(/^# pass [1-9]/m);
});
