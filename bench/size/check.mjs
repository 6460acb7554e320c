// Holds the login bundle, or the entry given as an argument, to its budget. Needs `dist`, and none of the peers.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { inBench, inProject } from '../locations.mjs';
import { BUDGET, budgetFaults } from './budget.mjs';
import { weighBundle } from './bundle.mjs';

if (!existsSync(inProject('dist/index.js'))) {
  console.error('There is no build to weigh. Run `npm run build` first.');
  process.exit(1);
}

const bundle = await weighBundle(resolve(process.argv[2] ?? inBench('size/logins/bound-form.jsx')));
for (const { id, minified } of bundle.modules) console.log(`${String(minified).padStart(7)}  ${id}`);
console.log(`\n${bundle.minified} bytes minified, ${bundle.gzipped} gzipped; the budget is ${BUDGET}.`);

for (const fault of budgetFaults(bundle)) {
  console.error(`Failed: ${fault}`);
  process.exitCode = 1;
}
