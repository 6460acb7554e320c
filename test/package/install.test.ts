import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { preview } from 'vite';
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { entryPoints } from '../../entry-points.js';
import { launch } from '../browser/browser.js';
import { tabOf } from '../browser/tab.js';
import { manifest, root, runIn } from './user-shell.js';

const sources = {
  'the packed tarball': () => inject('tarball'),
  /** This installs the last commit, and npm builds it. */
  async 'a git URL'() {
    const { stdout } = await runIn(root, 'git', 'rev-parse', 'HEAD');
    return `git+${pathToFileURL(root)}#${stdout.trim()}`;
  },
};

describe.each(Object.keys(sources))('installed from %s', (source) => {
  const app = mkdtempSync(join(tmpdir(), 'bound-form-app-'));
  const installed = join(app, 'node_modules/bound-form');
  const run = (...args) => runIn(app, ...args);
  const npx = (...args) => run('npx', '--no', '--', ...args);

  beforeAll(async () => {
    cpSync(new URL('app', import.meta.url), app, { recursive: true });
    writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }');
    const others = ['react', 'react-dom', '@types/react', '@types/react-dom', 'typescript', 'vite'];
    const pinned = others.map((name) => `${name}@${manifest.devDependencies[name]}`);
    await run('npm', 'install', '--prefer-offline', '--no-audit', await sources[source](), ...pinned);
  }, 600_000);

  afterAll(() => rmSync(app, { recursive: true }));

  test('an app compiles against its types, builds with Vite, and runs its form', async ({ onTestFinished }) => {
    await npx('tsc');
    await npx('vite', 'build');
    const server = await preview({ root: app, configFile: false, preview: { host: '127.0.0.1', port: 0 } });
    onTestFinished(() => server.close());
    const browser = await launch();
    onTestFinished(() => browser.close());

    const tab = tabOf(await browser.newPage());
    await tab.page.goto(server.resolvedUrls.local[0]);
    await tab.page.waitForSelector('form');
    await tab.type('userName', 'Ann');
    await tab.enter('age', '17');
    expect(await tab.error('age')).toBe('must be greater than or equal to 18');
    await tab.type('age', '41');
    await tab.push('Sign up');
    await expect.poll(() => tab.read('#greeting', 'textContent'), { timeout: 5_000 }).toBe('Ann turns 42');
  });

  test('every entry point loads in Node', async () => {
    const paths = entryPoints.map(({ name }) => name);
    const script = paths.map((path) => `if (Object.keys(await import('${path}')).length) console.log('${path}');`);
    const { stdout } = await run('node', '--input-type=module', '-e', script.join('\n'));
    expect(stdout.trim().split('\n')).toEqual(paths);
  });

  test("the React entry is marked 'use client', and the core is not", () => {
    const codeOf = (subpath) => readFileSync(join(installed, manifest.exports[subpath].default), 'utf8');
    expect(codeOf('./react')).toMatch(/^["']use client["']/);
    expect(codeOf('.')).not.toContain('use client');
  });

  test('it holds only the build, the kits and its papers', () => {
    const others = readdirSync(installed).filter((name) => !name.endsWith('.md'));
    expect(others.sort()).toEqual(['LICENSE', 'dist', 'kits', 'package.json']);
  });

  test('the command generates models that run', async () => {
    expect((await npx('bound-form', '--version')).stdout).toContain(manifest.version);
    const pet = 'Pet: { type: object, properties: { name: { type: string, maxLength: 3 } } }';
    writeFileSync(join(app, 'api.yaml'), `openapi: 3.1.0\ncomponents:\n  schemas:\n    ${pet}\n`);
    await npx('bound-form', 'generate', 'api.yaml', '--out', 'rules.json');
    const script = `
      import { readFileSync } from 'node:fs';
      import { validate } from 'bound-form';
      import { loadRules } from 'bound-form/rules';
      const { Pet } = loadRules(JSON.parse(readFileSync('rules.json', 'utf8'))).models;
      console.log(['Rex', 'Bello'].map((name) => validate(Pet, { name }).length).join());`;
    expect((await run('node', '--input-type=module', '-e', script)).stdout).toBe('0,1\n');
  });

  test('java-parser does not come with it, and the command says in one line how to add it', async () => {
    expect(existsSync(join(app, 'node_modules/java-parser'))).toBe(false);
    writeFileSync(join(app, 'Pet.java'), 'record Pet(@jakarta.validation.constraints.NotNull String name) {}');
    await expect(npx('bound-form', 'generate', 'Pet.java', '--out', 'pet.json')).rejects.toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^[^\n]*npm install -D java-parser\n$/),
    });
  });
});
