import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { KITS } from '../../src/cli/add/kits.js';
import { workspace } from './workspace.js';

const tested = JSON.parse(readFileSync('test/browser/ui-kits/package.json', 'utf8')).devDependencies;

describe.each(Object.keys(KITS))('the %s set', (kit) => {
  test('is whole, and the command names each package that it imports, at the tested version', async () => {
    const { run, path, read } = workspace({ 'package.json': {} });
    const { code, stdout } = await run('add', kit, '--out', './form');
    expect(code).toBe(0);
    const files = readdirSync(path('form'));
    const imports = files.flatMap((file) =>
      [...read(`form/${file}`).matchAll(/(?:from|import) '([^']+)';/g)].map(([, name]) => name),
    );
    const stem = (name) => name.replace(/^\.\/|\.tsx?$/g, '');
    const own = new Set(['index', ...imports.filter((name) => name.startsWith('.')).map(stem)]);
    expect([...own].sort()).toEqual(files.map(stem).sort());

    const named = /npm install (.*)/.exec(stdout)[1].split(' ');
    const packages = imports.flatMap((name) => /^(@[\w-]+\/)?[\w-]+/.exec(name)?.[0] ?? []);
    expect(['react', ...named.map((each) => each.replace(/@\d+$/, ''))]).toEqual(expect.arrayContaining(packages));
    for (const each of named.slice(1)) {
      const [, name, major] = /^(.+)@(\d+)$/.exec(each);
      expect(tested[name].split('.')[0], name).toBe(major);
    }
  });
});

test('a changed file stops the command before it writes anything, until --force', async () => {
  const { run, read, write, has, path } = workspace();
  await run('add', 'html', '--out', './form');
  const original = read('form/texts.ts');
  write('form/texts.ts', '// mine\n');
  write('form/mine.ts', '// mine\n');
  rmSync(path('form/row.tsx'));

  const refused = await run('add', 'html', '--out', './form');
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringMatching(/texts\.ts\n.*--force/) });
  expect([read('form/texts.ts'), has('form/row.tsx')]).toEqual(['// mine\n', false]);

  const forced = await run('add', 'html', '--out', './form', '--force');
  expect(forced.stdout).toMatch(/^Replaced form.texts\.ts\nWrote 2 files/);
  expect([read('form/texts.ts'), read('form/mine.ts'), has('form/row.tsx')]).toEqual([original, '// mine\n', true]);
});

test('other line ends are no change', async () => {
  const { run, read, write } = workspace();
  await run('add', 'html', '--out', './form');
  write('form/texts.ts', read('form/texts.ts').replaceAll('\n', '\r\n'));
  expect((await run('add', 'html', '--out', './form')).stdout).toMatch(/^form is up to date/);
});

test('it names only the packages that are missing, for the package manager in use', async () => {
  const manifest = { dependencies: { antd: '6', 'bound-form': '*' } };
  const { run, write } = workspace({ 'pnpm-lock.yaml': '', 'app/package.json': manifest });
  expect((await run('add', 'antd', '--out', './app/form')).stdout).toContain(': pnpm add dayjs@1\n');
  write('app/package.json', `\uFEFF${JSON.stringify({ ...manifest, devDependencies: { dayjs: '1' } })}\r\n`);
  expect((await run('add', 'antd', '--out', './app/form')).stdout).not.toContain('Install');
});

test.each([
  [{ 'src/main.tsx': '' }, 'src/components/form/index.ts'],
  [{}, 'components/form/index.ts'],
])('the default folder is in src where there is one', async (files, expected) => {
  const { run, has, path } = workspace(files);
  const before = process.cwd();
  onTestFinished(() => process.chdir(before));
  process.chdir(path('.'));
  await run('add', 'html');
  expect(has(expected)).toBe(true);
});

test.each([
  [[], 2, /Name one kit: shadcn, mui, antd, mantine, html/],
  [['mui', 'antd'], 2, /Name one kit/],
  [['constructor'], 2, /There is no kit constructor/],
  [['mui', '--check'], 2, /Unknown option '--check'/],
  [['mui', '--out', ''], 2, /Name one folder/],
  [['mui', '--out', './file'], 1, /Cannot write file.*not a folder/],
])('add %j names its fault', async (args, code, message) => {
  const result = await workspace({ file: '' }).run('add', ...args);
  expect(result).toMatchObject({ code, stderr: expect.stringMatching(message) });
});
