import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { inProject } from '../../bench/locations.mjs';
import { budgetFaults } from '../../bench/size/budget.mjs';
import { weighBundle } from '../../bench/size/bundle.mjs';

const folder = mkdtempSync(join(tmpdir(), 'size-'));
afterAll(() => rmSync(folder, { recursive: true }));

function weighExport(name, from) {
  const entry = join(folder, `${name}.js`);
  writeFileSync(entry, `export { ${name} } from ${JSON.stringify(inProject('src', from))};`);
  return weighBundle(entry);
}

describe('the size check', { timeout: 60_000 }, () => {
  it('allows 12,000 gzipped bytes and no more', () => {
    expect(budgetFaults({ gzipped: 12_000, modules: [] })).toEqual([]);
    expect(budgetFaults({ gzipped: 12_001, modules: [] })).toEqual(['12001 gzipped bytes are 1 more than 12000']);
  });

  it.each([
    ['Java regexp', 'javaPattern', 'index.ts'],
    ['date', 'date', 'index.ts'],
    ['date', 'past', 'index.ts'],
    ['expression', 'javaInterpolator', 'rules/index.ts'],
    ['rules', 'parseProperties', 'rules/index.ts'],
  ])('finds %s code in a bundle that uses %s', async (kind, name, from) => {
    expect(budgetFaults(await weighExport(name, from))).toContainEqual(expect.stringContaining(`is ${kind} code`));
  });

  it('passes a bundle without such code, and accounts for its bytes by module', async () => {
    const bundle = await weighExport('notNull', 'index.ts');
    expect(budgetFaults(bundle)).toEqual([]);
    expect(bundle.modules.find(({ id }) => id === 'src/constraints/presence.ts').minified).toBeGreaterThan(20);
    expect(bundle.modules.reduce((sum, { minified }) => sum + minified, 0) / bundle.minified).toBeCloseTo(1, 1);
  });
});
