import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { inProject } from '../../bench/locations.mjs';
import { budgetFaults, FORMS } from '../../bench/size/budget.mjs';
import { BUNDLER_NAMES, weighBundle } from '../../bench/size/bundle.mjs';

const folder = mkdtempSync(join(tmpdir(), 'size-'));
afterAll(() => rmSync(folder, { recursive: true }));

function weighExport(name, from, bundler) {
  const entry = join(folder, `${name}.js`);
  writeFileSync(entry, `export { ${name} } from ${JSON.stringify(inProject('src', from))};`);
  return weighBundle(entry, bundler);
}

describe('the size check', { timeout: 60_000 }, () => {
  it.each([
    ['login', 26_000],
    ['order', 30_000],
  ])('allows the %s form %i gzipped bytes and no more', (form, most) => {
    const faults = (gzipped) => budgetFaults({ gzipped, modules: [] }, FORMS[form].budget);
    expect(faults(most)).toEqual([]);
    expect(faults(most + 1)).toEqual([`${most + 1} gzipped bytes are 1 more than ${most}`]);
  });

  it.each([
    ['Java regexp', 'javaPattern', 'esbuild', 'index.ts'],
    ['date', 'date', 'Vite', 'index.ts'],
    ['date', 'past', 'webpack', 'constraints/temporal.ts'],
    ['expression', 'javaInterpolator', 'esbuild', 'rules/index.ts'],
    ['rules', 'parseProperties', 'Vite', 'rules/index.ts'],
  ])('finds %s code in a bundle of %s from %s', async (kind, name, bundler, from) => {
    const faults = budgetFaults(await weighExport(name, from, bundler), Infinity);
    expect(faults).toContainEqual(expect.stringContaining(`is ${kind} code`));
  });

  it.each(BUNDLER_NAMES)('passes a bundle from %s without such code, and accounts for its bytes', async (bundler) => {
    const bundle = await weighExport('notNull', 'index.ts', bundler);
    expect(budgetFaults(bundle, Infinity)).toEqual([]);
    expect(bundle.modules.find(({ id }) => id === 'src/constraints/presence.ts').minified).toBeGreaterThan(20);
    expect(bundle.modules.reduce((sum, { minified }) => sum + minified, 0) / bundle.minified).toBeCloseTo(1, 1);
  });
});
