import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { compile } from '@tailwindcss/node';
import { inBench, inProject } from '../locations.mjs';
import { KITS } from '../options.mjs';

const inSets = (...parts) => inBench('dist/sets', ...parts);

/** Has the built command add each set of controls, as it does for an application, and compiles the classes of one. */
export async function addSets() {
  rmSync(inSets(), { recursive: true, force: true });
  for (const kit of Object.keys(KITS)) {
    execFileSync(process.execPath, [inProject('dist/cli/main.js'), 'add', kit, '--out', inSets(kit), '--quiet']);
  }
  const theme = readFileSync(inProject('test/browser/ui-kits/app/themes/tailwind.css'), 'utf8');
  const tailwind = await compile(theme, { base: inBench(), onDependency() {} });
  const source = readdirSync(inSets('shadcn')).map((file) => readFileSync(inSets('shadcn', file), 'utf8'));
  writeFileSync(inSets('tailwind.css'), tailwind.build(source.join(' ').split(/[\s'"`]+/)));
}
