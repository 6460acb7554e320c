// Holds the forms to their budgets, or weighs the entries given as arguments. Needs `dist`, and none of the peers.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { inBench, inProject } from '../locations.mjs';
import { table } from '../report/markdown.mjs';
import { budgetFaults, FORMS } from './budget.mjs';
import { BUNDLER_NAMES, weighWithEachBundler } from './bundle.mjs';

function moduleTable({ name, bundles }) {
  const ids = new Set(bundles.flatMap(({ modules }) => modules.map(({ id }) => id)));
  const bytesOf = (id) => bundles.map(({ modules }) => modules.find((module) => module.id === id)?.minified ?? 0);
  const rows = [...ids].map((id) => [id, ...bytesOf(id)]);
  return table([`Minified bytes in ${name}`, ...BUNDLER_NAMES], rows);
}

function summaryTable(forms) {
  const rows = forms.map(({ name, bundles, budget, goal }) => {
    const weights = bundles.map(({ gzipped }) => gzipped);
    return [name, ...weights, budget, goal, goal && (Math.max(...weights) <= goal ? 'met' : 'MISSED')];
  });
  return table(['Gzipped bytes', ...BUNDLER_NAMES, 'Budget', 'Goal', 'Verdict'], rows);
}

if (!existsSync(inProject('dist/index.js'))) {
  console.error('There is no build to weigh. Run `npm run build` first.');
  process.exit(1);
}

const { values, positionals } = parseArgs({ allowPositionals: true, options: { modules: { type: 'boolean' } } });
const forms =
  positionals.length > 0
    ? positionals.map((name) => ({ name, entry: resolve(name) }))
    : Object.entries(FORMS).map(([name, form]) => ({ ...form, name, entry: inBench(form.entry) }));

for (const form of forms) {
  form.bundles = await weighWithEachBundler(form.entry);
  if (values.modules) console.log(`${moduleTable(form)}\n`);
}
console.log(summaryTable(forms));

for (const { name, bundles, budget } of forms.filter(({ budget }) => budget)) {
  for (const bundle of bundles) {
    for (const fault of budgetFaults(bundle, budget)) {
      console.error(`Failed: ${name} with ${bundle.bundler}: ${fault}`);
      process.exitCode = 1;
    }
  }
}
