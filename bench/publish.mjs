// Writes the saved results into docs/, or into the folder given as an argument.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inProject } from './locations.mjs';
import { drawChart } from './report/chart.mjs';
import { PART_NAMES, partTables } from './report/tables.mjs';
import { loadResults } from './results.mjs';

const [START, END] = ['<!-- bench:start -->', '<!-- bench:end -->'];

function refuse(message) {
  console.error(message);
  process.exit(1);
}

const results = loadResults();
const missing = PART_NAMES.filter((name) => !results[name]);
if (missing.length > 0) refuse(`Some results are missing. Run \`npm run bench -- ${missing.join(' ')}\` first.`);

const folder = process.argv[2] ?? inProject('docs');
const [page, chart] = [join(folder, 'performance.md'), join(folder, 'images/performance.svg')];
const text = existsSync(page) ? readFileSync(page, 'utf8') : `# Performance\n\n## Results\n\n${START}\n${END}\n`;
const [from, to] = [text.indexOf(START), text.indexOf(END)];
if (from < 0 || to < from) refuse(`${page} needs the lines ${START} and ${END} around the place for the tables.`);

const sections = [
  START,
  '![Bar charts of the figures in the tables below](images/performance.svg)',
  // The verdicts on targets are for contributors, who see them in the benchmark's own output.
  ...PART_NAMES.map((name) => partTables(name, results[name]).replace(/^(met|MISSED) .*\n/gm, '')),
];
mkdirSync(join(folder, 'images'), { recursive: true });
writeFileSync(chart, drawChart(results));
writeFileSync(page, `${text.slice(0, from)}${sections.join('\n\n')}\n\n${text.slice(to)}`);
console.log(`Wrote ${page} and ${chart}`);
