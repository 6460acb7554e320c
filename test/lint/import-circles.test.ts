import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';

it('fails lint on a circle of type imports, and names only the files in it', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'circles-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  mkdirSync(join(cwd, 'src'));
  const files = {
    'order.ts': "import type { Line } from './line.js'; export interface Order { lines: Line[] }",
    'line.ts': "import { type View } from './view.js'; export interface Line { view: View }",
    'view.tsx': "export type View = import('./order.js').Order;",
    'index.ts': "export type { Order } from './order.js';",
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, 'src', name), text);

  const args = ['src', '--config', resolve('.dependency-cruiser.js')];
  const { status, stdout } = spawnSync(resolve('node_modules/.bin/depcruise'), args, { cwd, encoding: 'utf8' });

  expect(status).toBe(1);
  expect(new Set(stdout.match(/(?<=src\/)\w+\.tsx?/g))).toEqual(new Set(['order.ts', 'line.ts', 'view.tsx']));
});
